"""Loads instances with the Python package, and solves them with CVXOPT and ECOS.

Its arguments are the program, a scratch folder, and a file of instances that release 0.1.0 wrote.
"""

import gzip
import math
import subprocess
import sys
from pathlib import Path

import cvxopt
import ecos

from feederbench import library


def optimum(instance: library.Instance) -> float:
    problem = instance.problem
    zero = problem.zero
    cones = {"l": problem.nonnegative, "q": problem.cones}
    if problem.integers:
        answer = ecos.solve(
            problem.q,
            problem.A[zero:],
            problem.b[zero:],
            cones,
            problem.A[:zero],
            problem.b[:zero],
            int_vars_idx=problem.integers,
            verbose=False,
            mi_verbose=False,
        )
        return answer["info"]["pcost"] + instance.constant
    rows = problem.A.toarray()
    # CVXOPT reads the lower triangle.
    arrays = (problem.P.T.toarray(), problem.q, rows[zero:], problem.b[zero:])
    answer = cvxopt.solvers.coneqp(
        *map(cvxopt.matrix, arrays),
        {**cones, "s": []},
        cvxopt.matrix(rows[:zero]),
        cvxopt.matrix(problem.b[:zero]),
        options={"show_progress": False},
    )
    return answer["primal objective"] + instance.constant


def complaint(instances) -> str:
    try:
        list(instances)
    except ValueError as error:
        return str(error)
    return ""


def main(program: str, folder: str, released: str) -> None:
    instances = list(library.load("quick-stage2-08", "quick-pnp-06-r5", command=program))
    assert [each.name for each in instances] == ["quick-pnp-06-r5", "quick-stage2-08"]
    assert "battery_busf_step8" in instances[1].variables
    for each in instances:
        assert math.isclose(optimum(each), each.objective, rel_tol=1e-5), each.name

    assert "did you mean 'quick'" in complaint(library.load("quik", command=program))
    assert next(library.read(released)).variables[0] == "x0"

    export = [program, "library", "quick-stage2-08", "--export", "bin", "--out", folder]
    subprocess.run(export, check=True)
    file = Path(folder, "quick-stage2-08.bin.gz")
    data = bytearray(gzip.decompress(file.read_bytes()))
    file.write_bytes(gzip.compress(data[:1000]))
    assert "ends too soon" in complaint(library.read(folder))
    data[1000] ^= 1
    file.write_bytes(gzip.compress(data))
    assert "doesn't match its checksum" in complaint(library.read(folder))


if __name__ == "__main__":
    main(*sys.argv[1:])
