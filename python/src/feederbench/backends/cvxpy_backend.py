"""The backends `cvxpy-NAME`. The argument is the name, or "--list" to greet for every solver."""

import sys
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import cvxpy as cp
from cvxpy.reductions.solvers.defines import SOLVER_MAP_CONIC, SOLVER_MAP_QP

from feederbench import Answer, Clock, Options, Problem
from feederbench._protocol import Channel, Greeting
from feederbench._server import answer_problems
from feederbench.backends.cvxpy_model import Model
from feederbench.backends.cvxpy_settings import settings_for, version_of

# "infeasible_inaccurate" and its like are guesses, and so are left to count as failures.
STATUSES = {
    "optimal": "optimal",
    "optimal_inaccurate": "inaccurate",
    "infeasible": "infeasible",
    "unbounded": "infeasible_or_unbounded",
    "infeasible_or_unbounded": "infeasible_or_unbounded",
    "user_limit": "iteration_limit",
}

ALSO_BUILT_IN = ("CLARABEL", "ECOS", "GUROBI", "QOCO", "SCS")


def installed() -> list[str]:
    return [name for name in cp.installed_solvers() if name in SOLVER_MAP_CONIC | SOLVER_MAP_QP]


def describe(name: str) -> Greeting:
    conic = SOLVER_MAP_CONIC.get(name)
    cones = conic is not None and cp.SOC in conic.SUPPORTED_CONSTRAINTS
    integers = conic is not None and bool(conic.MIP_CAPABLE)
    if cones:
        integers = integers and cp.SOC in conic.MI_SUPPORTED_CONSTRAINTS
        quadratic = bool(conic.supports_quad_obj())
    else:
        # Few take both at once, and plug and play needs the integers.
        quadratic = name in SOLVER_MAP_QP and not integers
    return Greeting(
        f"{version_of(name)} (CVXPY {cp.__version__})",
        cones,
        quadratic,
        integers,
        certificates=name != "QOCO",
        variant_of=name.lower() if name in ALSO_BUILT_IN else "",
        name=name.lower(),
    )


def solve(name: str, problem: Problem, options: Options, clock: Clock) -> Answer:
    started = time.monotonic()
    model = Model(problem)
    data, chain, inverse = model.problem.get_problem_data(
        name, solver_opts=settings_for(name, options)
    )
    left = max(1e-3, options.time_limit - (time.monotonic() - started))
    verbose = options.native.get("verbose", "0").lower() not in ("0", "false")
    settings = settings_for(name, replace(options, time_limit=left))
    try:
        raw = _timed(
            chain.solver,
            clock,
            lambda: chain.solve_via_data(model.problem, data, False, verbose, settings),
        )
    except Exception as error:
        if any(key in str(error) for key in options.native):
            return Answer("unsupported", message=str(error))
        raise
    result = chain.invert(raw, inverse)
    status = STATUSES.get(result.status, "failed")
    if name == "SCIP" and raw.get("scip_status") == "gaplimit":
        # The gap that it stopped at is the tolerance that we asked for.
        status = "optimal"
    stopped = status in ("inaccurate", "iteration_limit", "failed")
    if stopped and time.monotonic() - started >= options.time_limit:
        status = "time_limit"
    x, y = model.values(result) if result.status in cp.settings.SOLUTION_PRESENT else (None, None)
    message = "" if status == "optimal" else f"CVXPY's status is {result.status}"
    return Answer(status, x, y, max(0, result.attr.get("num_iters") or 0), message)


def _timed(interface: Any, clock: Clock, call: Callable[[], Any]) -> Any:
    if interface.name() != "SCIP":
        with clock:
            return call()
    # CVXPY fills SCIP's model term by term inside this call, which can take longer than the solve.
    optimise = interface._solve

    def timed_optimise(*arguments: Any) -> Any:
        with clock:
            return optimise(*arguments)

    interface._solve = timed_optimise
    try:
        return call()
    finally:
        interface._solve = optimise


def main(argument: str) -> None:
    channel = Channel.take_standard_streams()
    name = argument.upper()
    if argument == "--list":
        for each in installed():
            channel.greet(describe(each))
    elif name in installed():
        answer_problems(channel, describe(name), partial(solve, name))
    else:
        known = ", ".join(installed()).lower()
        channel.refuse(f"the CVXPY of {sys.executable} has no solver {argument}, only {known}")


if __name__ == "__main__":
    main(sys.argv[1])
