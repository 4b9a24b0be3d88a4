"""The child's side of the protocol in docs/protocol.md."""

import os
import sys
from collections.abc import Iterable
from io import BufferedIOBase
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csc_matrix

from feederbench._types import Answer, Options, Problem

# The line break ends anything that was printed before.
OPENING = "\nfeederbench 1"


class Greeting(NamedTuple):
    version: str
    cones: bool
    quadratic: bool
    integers: bool
    certificates: bool
    variant_of: str
    name: str = ""


class Channel:
    """Reads and writes messages. It raises SystemExit once feederbench has gone."""

    def __init__(self, source: BufferedIOBase, sink: BufferedIOBase) -> None:
        self._source = source
        self._sink = sink

    @classmethod
    def take_standard_streams(cls) -> "Channel":
        """Keeps them for the protocol. Whatever is printed, from C too, goes to standard error."""
        channel = cls(os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb"))
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)
        sys.stdout.flush()
        sys.stdout = sys.stderr
        return channel

    def say(self, word: str) -> None:
        self._write(word.encode() + b"\n")

    def expect(self, word: str) -> None:
        line = self._line()
        if line != word:
            raise SystemExit(f"expected {word!r} from feederbench, not {line!r}")

    def greet(self, greeting: Greeting) -> None:
        takes = [word for word in ("cones", "quadratic", "integers") if getattr(greeting, word)]
        fields = {
            "name": greeting.name,
            "version": greeting.version,
            "takes": " ".join(takes),
            "certificates": "yes" if greeting.certificates else "no",
            "variant_of": greeting.variant_of,
        }
        self._send(OPENING, [field for field in fields.items() if field[1]])

    def refuse(self, reason: str) -> None:
        self._send(OPENING, [("unavailable", reason)])

    def read_problem(self, kept: dict[str, Any]) -> tuple[Problem, Options]:
        """Empties `kept` unless the problem continues a warm sequence."""
        self.expect("problem")
        fields: dict[str, str] = {}
        native: dict[str, str] = {}
        while line := self._line():
            key, _, value = line.partition(" ")
            if key == "option":
                name, _, setting = value.partition("=")
                native[name] = setting
            else:
                fields[key] = value
        if fields["start"] != "warm":
            kept.clear()
        n, m = int(fields["variables"]), int(fields["rows"])
        cones = self._array(int(fields["cones"]), "<i4").tolist()
        integers = self._array(int(fields["integers"]), "<i4").tolist()
        p = self._matrix(n, n, int(fields["p_entries"]))
        q = self._array(n, "<f8")
        a = self._matrix(m, n, int(fields["a_entries"]))
        b = self._array(m, "<f8")
        zero, nonnegative = int(fields["zero"]), int(fields["nonnegative"])
        return Problem(p, q, a, b, zero, nonnegative, cones, integers), Options(
            tolerance=float(fields["tolerance"]),
            time_limit=float(fields["time_limit"]),
            iteration_limit=int(fields["iteration_limit"]) or None,
            threads=int(fields["threads"]),
            native=native,
            warm_start=fields["start"] != "cold",
            kept=kept,
        )

    def send_answer(self, answer: Answer) -> None:
        x, y = _vector(answer.x), _vector(answer.y)
        fields = {
            "status": answer.status,
            "iterations": int(answer.iterations),
            "message": answer.message[:1000],
            "x": x.size,
            "y": y.size,
        }
        self._send("answer", fields.items(), x.tobytes() + y.tobytes())

    def _send(self, kind: str, fields: Iterable[tuple[str, object]], data: bytes = b"") -> None:
        lines = [kind] + [f"{key} {' '.join(str(value).split())}" for key, value in fields]
        self._write("\n".join(lines).encode(errors="replace") + b"\n\n" + data)

    def _write(self, data: bytes) -> None:
        self._sink.write(data)
        self._sink.flush()

    def _line(self) -> str:
        line = self._source.readline()
        if not line:
            raise SystemExit(0)
        return line.decode().removesuffix("\n")

    def _array(self, size: int, kind: str) -> NDArray[Any]:
        values = np.empty(size, kind)
        if size and self._source.readinto(values.data) != values.nbytes:
            raise SystemExit(0)
        return values

    def _matrix(self, rows: int, columns: int, entries: int) -> csc_matrix:
        starts = self._array(columns + 1, "<i4")
        indices = self._array(entries, "<i4")
        return csc_matrix((self._array(entries, "<f8"), indices, starts), shape=(rows, columns))


def _vector(values: ArrayLike | None) -> NDArray[np.float64]:
    return np.asarray([] if values is None else values, "<f8").ravel()
