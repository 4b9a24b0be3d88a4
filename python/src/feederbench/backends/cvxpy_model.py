"""A problem in CVXPY's terms, and its answer in ours."""

from typing import Any

import cvxpy as cp
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import triu

from feederbench import Problem

Vector = NDArray[np.float64]


class Model:
    """All cones of one size form one constraint, since CVXPY is slow with many."""

    def __init__(self, source: Problem) -> None:
        a, b = source.A.tocsr(), source.b
        self._rows = len(b)
        x = cp.Variable(len(source.q), integer=(source.integers,) if source.integers else False)
        self._x = x
        # Each constraint, with the rows that each part of its dual value belongs to.
        self._constraints: list[tuple[Any, list[NDArray[Any]]]] = []
        linear = source.zero + source.nonnegative
        sizes = np.array(source.cones, dtype=int)
        heads = linear + np.cumsum(sizes) - sizes
        equal = np.arange(source.zero)
        unequal = np.concatenate([np.arange(source.zero, linear), heads[sizes == 1]])
        if equal.size:
            self._constraints.append((a[equal] @ x == b[equal], [equal]))
        if unequal.size:
            self._constraints.append((a[unequal] @ x <= b[unequal], [unequal]))
        for size in sorted(set(source.cones) - {1}):
            head = heads[sizes == size]
            tail = (head[:, None] + np.arange(1, size)).ravel()
            columns = cp.reshape(b[tail] - a[tail] @ x, (size - 1, len(head)), order="F")
            self._constraints.append((cp.SOC(b[head] - a[head] @ x, columns), [head, tail]))
        objective = source.q @ x
        if source.P.nnz:
            objective += cp.quad_form(x, cp.psd_wrap(source.P + triu(source.P, 1).T)) / 2
        self.problem = cp.Problem(cp.Minimize(objective), [each for each, _ in self._constraints])

    def values(self, solution: Any) -> tuple[Vector | None, Vector | None]:
        """The point, and the multipliers if the solver gave them all."""
        self.problem.unpack(solution)
        y = np.zeros(self._rows)
        for constraint, parts in self._constraints:
            duals = constraint.dual_value if len(parts) > 1 else [constraint.dual_value]
            for rows, dual in zip(parts, duals, strict=True):
                if dual is None:
                    return self._x.value, None
                y[rows] = np.ravel(dual, order="F")
        return self._x.value, y
