"""Loads the instances of feederbench's library, and those of any run of `bench`."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from feederbench._instance_file import Instance, read_file

__all__ = ["Instance", "load", "read"]

_ENDING = ".bin.gz"


def load(
    name: str, *more: str, command: str | os.PathLike[str] = "feederbench"
) -> Iterator[Instance]:
    """The instances of these sets, series or names, in the order of their names.

    `command` is the program, which states the problems. A name that it doesn't know is a
    ValueError.
    """
    program = shutil.which(command)
    if program is None:
        raise FileNotFoundError(
            f"there is no program {os.fspath(command)!r}; pass command='…/feederbench', or save "
            "the sets with 'feederbench library SET --export bin --out DIR' and call read(DIR)"
        )
    with tempfile.TemporaryDirectory(prefix="feederbench-") as folder:
        done = subprocess.run(
            [program, "library", "--export", "bin", "--out", folder, "--", name, *more],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            check=False,
        )
        if done.returncode != 0:
            raise (ValueError if done.returncode == 2 else RuntimeError)(done.stderr.strip())
        yield from read(folder)


def read(path: str | os.PathLike[str]) -> Iterator[Instance]:
    """The instances in a file that ends in .bin.gz, or in all such files of a folder."""
    place = Path(path)
    files = sorted(place.glob("*" + _ENDING)) if place.is_dir() else [place]
    if not files:
        raise FileNotFoundError(f"{place} has no {_ENDING} file; export with the format bin")
    for file in files:
        yield from read_file(file)
