"""What a solver is given, and what it gives back."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csc_matrix

STATUSES = (
    "optimal",
    "inaccurate",
    "infeasible",
    "unbounded",
    "infeasible_or_unbounded",
    "time_limit",
    "iteration_limit",
    "failed",
    "unsupported",
)


@dataclass(frozen=True, eq=False)
class Problem:
    """Minimise x'Px/2 + q'x subject to Ax + s = b, with s in the cones.

    The rows of A are `zero` equalities, `nonnegative` inequalities, and then a second-order cone
    s[0] >= norm(s[1:]) for each size in `cones`.
    """

    P: csc_matrix
    """The upper triangle."""
    q: NDArray[np.float64]
    A: csc_matrix
    b: NDArray[np.float64]
    zero: int
    nonnegative: int
    cones: list[int]
    integers: list[int] = field(default_factory=list)
    """The variables that must be whole numbers; none unless the solver says that it takes them."""


@dataclass(frozen=True)
class Options:
    """The settings of one solve."""

    tolerance: float = 1e-8
    time_limit: float = math.inf
    """In seconds. A solver that runs well past it is killed."""
    iteration_limit: int | None = None
    threads: int = 1
    native: dict[str, str] = field(default_factory=dict)
    """The user's settings, under the solver's own names."""
    warm_start: bool = False
    """Whether this solve belongs to a sequence that may reuse earlier work."""
    kept: dict[str, Any] = field(default_factory=dict)
    """What is put here comes back in the next solve of a warm sequence, and in no other."""


@dataclass(frozen=True, eq=False)
class Answer:
    """How a solve ended.

    `x` is the point, whatever the status; with "unbounded" it is a ray of descent. `y` is optional,
    lies in the dual cone, and has Px + q + A'y = 0; with "infeasible" it is the Farkas ray.
    """

    status: str
    x: ArrayLike | None = None
    y: ArrayLike | None = None
    iterations: int = 0
    message: str = ""

    def __post_init__(self) -> None:
        if self.status not in STATUSES:
            raise ValueError(f"the status {self.status!r} is none of {', '.join(STATUSES)}")
