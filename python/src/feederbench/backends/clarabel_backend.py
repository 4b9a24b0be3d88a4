"""The backends `clarabel` and, with the argument "defaults", `clarabel-defaults`."""

import sys
from typing import Any

import clarabel
import numpy as np

from feederbench import Answer, Options, Problem, serve

# What the search in docs/fairness.md chose. With a quadratic objective it kept the defaults.
TUNED_FOR_LINEAR = {
    "equilibrate_enable": "false",
    "iterative_refinement_enable": "false",
    "max_step_fraction": "0.999",
}

# "Almost infeasible" is a guess, and so is left to count as a failure.
STATUSES = {
    "Solved": "optimal",
    "AlmostSolved": "inaccurate",
    "PrimalInfeasible": "infeasible",
    "DualInfeasible": "infeasible_or_unbounded",
    "MaxIterations": "iteration_limit",
    "MaxTime": "time_limit",
}


def solve(problem: Problem, options: Options, tuned: bool = True) -> Answer:
    ours = TUNED_FOR_LINEAR if tuned and not problem.P.nnz else {}
    try:
        settings = _settings(options, ours | options.native)
    except ValueError as error:
        return Answer("unsupported", message=str(error))
    result = _solver(problem, options, settings).solve()
    name = str(result.status)
    status = STATUSES.get(name, "failed")
    x, y = (
        (None, None) if name.endswith("Infeasible") and status == "failed" else (result.x, result.z)
    )
    message = "" if status == "optimal" else f"Clarabel's status is {name}"
    return Answer(status, x, y, result.iterations, message)


def _settings(options: Options, native: dict[str, str]) -> Any:
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.tol_feas = settings.tol_gap_abs = settings.tol_gap_rel = options.tolerance
    settings.time_limit = options.time_limit
    settings.max_threads = options.threads
    settings.max_iter = options.iteration_limit or settings.max_iter
    for name, text in native.items():
        default = getattr(settings, name, None)
        if name.startswith("_") or not isinstance(default, bool | int | float | str):
            raise ValueError(f"there is no native option '{name}'; see Clarabel's DefaultSettings")
        try:
            setattr(settings, name, _parse(text, type(default)))
        except (KeyError, ValueError, OverflowError):
            raise ValueError(f"the native option '{name}' can't be '{text}'") from None
    return settings


def _parse(text: str, kind: type) -> Any:
    if kind is bool:
        return {"1": True, "true": True, "0": False, "false": False}[text.lower()]
    return kind(text)


def _solver(problem: Problem, options: Options, settings: Any) -> Any:
    """The last solver with new data, if the start is warm and only the numbers differ."""
    last, native, solver = options.kept.get("last", (None, None, None))
    if (
        native == options.native
        and _same_pattern(last, problem)
        and solver.is_data_update_allowed()
    ):
        data = {"q": problem.q, "b": problem.b}
        for name, old, new in ("P", last.P, problem.P), ("A", last.A, problem.A):
            if not np.array_equal(old.data, new.data):
                data[name] = new.data
        solver.update(settings=settings, **data)
    else:
        cone_of = {size: clarabel.SecondOrderConeT(size) for size in set(problem.cones)}
        cones = [clarabel.ZeroConeT(problem.zero), clarabel.NonnegativeConeT(problem.nonnegative)]
        cones += [cone_of[size] for size in problem.cones]
        solver = clarabel.DefaultSolver(problem.P, problem.q, problem.A, problem.b, cones, settings)
    if options.warm_start:
        options.kept["last"] = problem, options.native, solver
    return solver


def _same_pattern(old: Problem, new: Problem) -> bool:
    return (old.zero, old.nonnegative, old.cones) == (new.zero, new.nonnegative, new.cones) and all(
        np.array_equal(first.indptr, second.indptr)
        and np.array_equal(first.indices, second.indices)
        for first, second in ((old.P, new.P), (old.A, new.A))
    )


if __name__ == "__main__":
    defaults = sys.argv[1:] == ["defaults"]
    serve(
        lambda problem, options: solve(problem, options, tuned=not defaults),
        version=clarabel.__version__,
        variant_of="clarabel" if defaults else "",
    )
