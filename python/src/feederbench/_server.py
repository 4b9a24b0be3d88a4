"""The loop that answers feederbench's problems until it goes."""

import gc
import os
import traceback
from collections.abc import Callable
from typing import Any

from feederbench._protocol import Channel, Greeting
from feederbench._types import Answer, Options, Problem


class Clock:
    """`with clock:` is the part of a solve that feederbench times. It runs once for each solve."""

    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self.has_run = False

    def __enter__(self) -> None:
        if self.has_run:
            raise RuntimeError("the clock runs only once for each solve")
        self.has_run = True
        self._channel.say("ready")
        self._channel.expect("go")

    def __exit__(self, *exception: object) -> None:
        self._channel.say("done")
        self._channel.expect("fetch")


def serve(
    solve: Callable[[Problem, Options], Answer],
    version: str,
    *,
    cones: bool = True,
    quadratic: bool = True,
    integers: bool = False,
    certificates: bool = True,
    variant_of: str = "",
) -> None:
    """Makes this program a backend. All of each call to `solve` is timed.

    `cones`, `quadratic` and `integers` say what the solver takes; bridges supply the rest.
    `certificates` is False if it only stalls on an infeasible or unbounded problem.
    `variant_of` names the backend of which this is a variant, which `bench` takes only if asked.
    """

    def timed(problem: Problem, options: Options, clock: Clock) -> Answer:
        with clock:
            return solve(problem, options)

    serve_with_clock(
        timed,
        version,
        cones=cones,
        quadratic=quadratic,
        integers=integers,
        certificates=certificates,
        variant_of=variant_of,
    )


def serve_with_clock(
    solve: Callable[[Problem, Options, Clock], Answer],
    version: str,
    *,
    cones: bool = True,
    quadratic: bool = True,
    integers: bool = False,
    certificates: bool = True,
    variant_of: str = "",
) -> None:
    """As `serve`, for a solver behind a modelling layer: only `with clock:` is timed."""
    if "FEEDERBENCH_PROTOCOL" not in os.environ:
        raise SystemExit(
            "This is a backend, which feederbench starts. Put it on the PATH as"
            " feederbench-solver-NAME, and run: feederbench solvers --test NAME"
        )
    greeting = Greeting(version, cones, quadratic, integers, certificates, variant_of)
    answer_problems(Channel.take_standard_streams(), greeting, solve)


def answer_problems(
    channel: Channel, greeting: Greeting, solve: Callable[[Problem, Options, Clock], Answer]
) -> None:
    # The collector would otherwise go through all that was imported while the clock runs.
    gc.freeze()
    channel.greet(greeting)
    kept: dict[str, Any] = {}
    while True:
        _answer_one(channel, solve, kept)


def _answer_one(
    channel: Channel, solve: Callable[[Problem, Options, Clock], Answer], kept: dict[str, Any]
) -> None:
    problem, options = channel.read_problem(kept)
    clock = Clock(channel)
    try:
        answer = solve(problem, options, clock)
        if not isinstance(answer, Answer):
            raise TypeError(f"solve must return an Answer, not {type(answer).__name__}")
        if not clock.has_run and answer.status not in ("unsupported", "failed"):
            raise RuntimeError("the solve must run inside 'with clock:'")
        _run_unless_run(clock)
        channel.send_answer(answer)
    except Exception as error:
        traceback.print_exc()
        kept.clear()
        _run_unless_run(clock)
        channel.send_answer(Answer("failed", message=_describe(error)))
    if not options.warm_start:
        kept.clear()


def _run_unless_run(clock: Clock) -> None:
    if not clock.has_run:
        with clock:
            pass


def _describe(error: Exception) -> str:
    place = traceback.extract_tb(error.__traceback__)[-1]
    file = os.path.basename(place.filename)
    return f"{type(error).__name__}: {error} ({file}, line {place.lineno})"
