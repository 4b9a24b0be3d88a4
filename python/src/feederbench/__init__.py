"""Makes a Python function a solver that feederbench can test, time and rank."""

from feederbench._server import Clock, serve, serve_with_clock
from feederbench._types import Answer, Options, Problem

__all__ = ["Answer", "Clock", "Options", "Problem", "serve", "serve_with_clock"]
