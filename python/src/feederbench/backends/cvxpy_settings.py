"""Our options, under the names that each of CVXPY's solvers has for them."""

import math
from importlib import metadata
from typing import Any, NamedTuple

from feederbench import Options


class Names(NamedTuple):
    """Each field but the package holds settings' names, separated by spaces."""

    package: str
    tolerance: str = ""
    time_limit: str = ""
    iteration_limit: str = ""
    threads: str = ""
    finest: float = 0
    """The least tolerance that it accepts."""


SOLVERS = {
    "CLARABEL": Names(
        "clarabel", "tol_feas tol_gap_abs tol_gap_rel", "time_limit", "max_iter", "max_threads"
    ),
    "COPT": Names(
        "coptpy", "FeasTol DualTol RelGap AbsGap", "TimeLimit", "BarIterLimit", "Threads", 1e-9
    ),
    "ECOS": Names("ecos", "feastol abstol reltol", "", "max_iters"),
    "GUROBI": Names(
        "gurobipy",
        "FeasibilityTol OptimalityTol BarConvTol BarQCPConvTol MIPGap MIPGapAbs",
        "TimeLimit",
        "BarIterLimit",
        "Threads",
        1e-9,
    ),
    "HIGHS": Names(
        "highspy",
        "primal_feasibility_tolerance dual_feasibility_tolerance mip_feasibility_tolerance"
        " mip_rel_gap mip_abs_gap",
        "time_limit",
        "",
        "threads",
        1e-10,
    ),
    "MOSEK": Names(
        "Mosek",
        "MSK_DPAR_INTPNT_CO_TOL_PFEAS MSK_DPAR_INTPNT_CO_TOL_DFEAS MSK_DPAR_INTPNT_CO_TOL_REL_GAP"
        " MSK_DPAR_MIO_TOL_REL_GAP",
        "MSK_DPAR_OPTIMIZER_MAX_TIME",
        "MSK_IPAR_INTPNT_MAX_ITERATIONS",
        "MSK_IPAR_NUM_THREADS",
    ),
    "OSQP": Names("osqp", "eps_abs eps_rel", "time_limit", "max_iter"),
    "QOCO": Names("qoco", "abstol reltol", "", "max_iters"),
    "SCIP": Names(
        "PySCIPOpt", "numerics/feastol limits/gap limits/absgap", "limits/time", finest=1e-9
    ),
    "SCS": Names("scs", "eps_abs eps_rel", "time_limit_secs", "max_iters"),
}


def version_of(solver: str) -> str:
    package = _names(solver).package
    try:
        return f"{package} {metadata.version(package)}"
    except metadata.PackageNotFoundError:
        return solver


def settings_for(solver: str, options: Options) -> dict[str, Any]:
    """A solver that isn't in the table gets only the user's native options."""
    names = _names(solver)
    settings: dict[str, Any] = {}
    for keys, value in (
        (names.tolerance, max(names.finest, options.tolerance)),
        (names.time_limit, options.time_limit if math.isfinite(options.time_limit) else None),
        (names.iteration_limit, options.iteration_limit),
        (names.threads, options.threads),
    ):
        if value is not None:
            settings |= dict.fromkeys(keys.split(), value)
    settings |= {key: _parse(text) for key, text in options.native.items() if key != "verbose"}
    if solver == "MOSEK":
        own = {key: settings.pop(key) for key in list(settings) if key.startswith("MSK_")}
        settings["mosek_params"] = own
    return settings


def _names(solver: str) -> Names:
    return SOLVERS.get(solver, Names(solver.lower()))


def _parse(text: str) -> object:
    for kind in int, float:
        try:
            return kind(text)
        except ValueError:
            continue
    return {"true": True, "false": False}.get(text.lower(), text)
