"""Reads a file of frozen instances, as Java's InstanceFile and ProblemCodec write it."""

import gzip
import hashlib
import math
import struct
import zlib
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csc_matrix

from feederbench._types import Problem

_MAGIC = "feederbench instances"
_FORMAT = 1

_Terms = list[tuple[int, float]]
_Expression = tuple[_Terms, float]


@dataclass(frozen=True, eq=False)
class Instance:
    """A problem with its proven answer. Its objective is x'Px/2 + q'x + constant, minimised."""

    name: str
    problem: Problem
    constant: float
    status: str | None
    """One of "optimal", "infeasible" and "unbounded"; None if nothing is proven."""
    objective: float | None
    """The optimum. If the original was maximised, it is negated, as the problem's objective is."""
    sha256: str
    variables: list[str]
    """Their names, such as p_bus18_step3."""


class _Cursor:
    """Big-endian values, one after another."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.at = 0

    def values(self, layout: str) -> tuple[Any, ...]:
        values = struct.unpack_from(">" + layout, self.data, self.at)
        self.at += struct.calcsize(">" + layout)
        return values

    def count(self) -> int:
        return int(self.values("I")[0])

    def take(self, size: int) -> bytes:
        self.at += size
        if self.at > len(self.data):
            raise EOFError("it ends too soon")
        return self.data[self.at - size : self.at]

    def text(self) -> str:
        # Java writes a zero as two bytes, and each half of a surrogate pair by itself.
        raw = self.take(self.values("H")[0]).replace(b"\xc0\x80", b"\0")
        halves = raw.decode("utf-8", "surrogatepass")
        return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def expression(self) -> _Expression:
        terms = list(struct.iter_unpack(">id", self.take(12 * self.count())))
        return terms, self.values("d")[0]


class _Slacks:
    """Rows of s = b - Ax, each given as the expression that s equals."""

    def __init__(self) -> None:
        self.zero: list[_Expression] = []
        self.nonnegative: list[_Expression] = []
        self.in_cones: list[_Expression] = []
        self.cones: list[int] = []

    def add_limits(self, terms: _Terms, lower: float, upper: float) -> None:
        if lower == upper:
            self.zero.append((_times(-1, terms), upper))
            return
        if math.isfinite(lower):
            self.nonnegative.append((terms, -lower))
        if math.isfinite(upper):
            self.nonnegative.append((_times(-1, terms), upper))

    def add_cone(self, rotated: bool, entries: list[_Expression]) -> None:
        if rotated:
            # ab >= |w|^2 is (a + b) / 2 >= |((a - b) / 2, w)|.
            (a, a0), (b, b0) = entries[:2]
            entries[0] = _times(0.5, a + b), (a0 + b0) / 2
            entries[1] = _times(0.5, a + _times(-1, b)), (a0 - b0) / 2
        self.in_cones += entries
        self.cones.append(len(entries))


def _times(factor: float, terms: _Terms) -> _Terms:
    return [(j, factor * value) for j, value in terms]


def _matrix(rows: list[_Terms], columns: int) -> csc_matrix:
    places = np.repeat(np.arange(len(rows)), np.array([len(row) for row in rows], dtype=int))
    variables = np.array([j for row in rows for j, _ in row], dtype=int)
    values = np.array([value for row in rows for _, value in row], dtype=float)
    return csc_matrix((values, (places, variables)), shape=(len(rows), columns))


def _problem(cursor: _Cursor) -> tuple[Problem, float, float]:
    """With the objective's constant, and the factor that made it one to minimise."""
    size = cursor.count()
    bounds = list(struct.iter_unpack(">?dd", cursor.take(17 * size)))
    slacks = _Slacks()
    for _ in range(cursor.count()):
        terms, constant = cursor.expression()
        lower, upper = cursor.values("dd")
        slacks.add_limits(terms, lower - constant, upper - constant)
    for j, (_, lower, upper) in enumerate(bounds):
        slacks.add_limits([(j, 1.0)], lower, upper)
    for _ in range(cursor.count()):
        rotated, entries = cursor.values("?I")
        slacks.add_cone(rotated, [cursor.expression() for _ in range(entries)])
    sense = -1.0 if cursor.values("?")[0] else 1.0
    linear, constant = cursor.expression()
    # Row i holds the coefficients of x_i x_j for j >= i, and P has twice that of a square.
    products = [
        [(j, sense * value * (2 if j == i else 1)) for j, value in cursor.expression()[0]]
        for i in range(size)
    ]
    rows = slacks.zero + slacks.nonnegative + slacks.in_cones
    problem = Problem(
        P=_matrix(products, size),
        q=sense * _matrix([linear], size).toarray()[0],
        A=-_matrix([terms for terms, _ in rows], size),
        b=np.array([value for _, value in rows], dtype=float),
        zero=len(slacks.zero),
        nonnegative=len(slacks.nonnegative),
        cones=slacks.cones,
        integers=[j for j, (integer, _, _) in enumerate(bounds) if integer],
    )
    return problem, sense * constant, sense


def _instance(cursor: _Cursor) -> Instance:
    name, status = cursor.text(), cursor.text().lower()
    objective = cursor.values("d")[0]
    sha256 = cursor.text()
    start = cursor.at
    problem, constant, sense = _problem(cursor)
    if hashlib.sha256(cursor.data[start : cursor.at]).hexdigest() != sha256:
        raise ValueError(f"the instance {name!r} doesn't match its checksum")
    return Instance(
        name,
        problem,
        constant,
        status if status in ("optimal", "infeasible", "unbounded") else None,
        sense * objective if status == "optimal" else None,
        sha256,
        [f"x{j}" for j in range(len(problem.q))],
    )


def read_file(file: Path) -> list[Instance]:
    """Raises ValueError if the file is damaged, or of another kind."""
    try:
        cursor = _Cursor(gzip.decompress(file.read_bytes()))
        if cursor.text() != _MAGIC or cursor.count() != _FORMAT:
            raise ValueError(f"this is not a file of instances in format {_FORMAT}")
        instances = [_instance(cursor) for _ in range(cursor.count())]
        # The files of release 0.1.0 end here, without names.
        if cursor.at == len(cursor.data):
            return instances
        return [
            replace(each, variables=[cursor.text() for _ in each.variables]) for each in instances
        ]
    except (ValueError, EOFError, struct.error, zlib.error, gzip.BadGzipFile) as error:
        raise ValueError(f"{file}: {error}") from error
