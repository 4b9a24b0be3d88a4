"""Solves problems with each line's cone as an equation, which is the true AC model, by Ipopt.

Reads a JSON list of problems, and writes a list of their local optima.
"""

import json
import sys
from pathlib import Path
from typing import Any

import casadi


def solve(problem: dict[str, Any]) -> dict[str, Any]:
    x = casadi.SX.sym("x", len(problem["start"]))

    def affine(terms: dict[str, Any]) -> Any:
        return terms["constant"] + sum(c * x[j] for j, c in terms["terms"])

    rows = [(affine(r["terms"]), float(r["lower"]), float(r["upper"])) for r in problem["rows"]]
    for cone in problem["cones"]:
        first, *rest = map(affine, cone["entries"])
        if cone["rotated"]:
            rows.append((first * rest[0] - sum(w * w for w in rest[1:]), 0, 0))
        else:  # An inverter's circle stays an inequality.
            rows.append((first * first - sum(w * w for w in rest), 0, casadi.inf))
    objective = affine(problem["linear"]) + sum(
        x[j] * affine(row) for j, row in enumerate(problem["quadratic"])
    )
    ipopt = casadi.nlpsol(
        "ac",
        "ipopt",
        {"x": x, "f": objective, "g": casadi.vertcat(*(row[0] for row in rows))},
        {"print_time": False, "ipopt": {"print_level": 0, "tol": 1e-9, "bound_relax_factor": 0}},
    )
    found = ipopt(
        x0=problem["start"],
        lbx=[float(bound) for bound in problem["lower"]],
        ubx=[float(bound) for bound in problem["upper"]],
        lbg=[row[1] for row in rows],
        ubg=[row[2] for row in rows],
    )
    return {
        "solved": ipopt.stats()["success"],
        "objective": float(found["f"]),
        "point": found["x"].elements(),
    }


if __name__ == "__main__":
    problems = json.loads(Path(sys.argv[1]).read_text())
    Path(sys.argv[2]).write_text(json.dumps([solve(problem) for problem in problems]))
