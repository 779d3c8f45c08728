"""Showing how far long work has come, on a terminal."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from heatcore._progress import reporting

_QUIET_SECONDS = 1.0


@contextmanager
def progress_line() -> Iterator[None]:
    began, shown = time.monotonic(), ""

    def show(fraction: float) -> None:
        nonlocal shown
        line = f"Working, {100 * fraction:3.0f} % (Ctrl+C cancels)"
        if line != shown and time.monotonic() - began > _QUIET_SECONDS:
            shown = line
            print(line, end="\r", file=sys.stderr, flush=True)

    try:
        with reporting(show if sys.stderr.isatty() else None):
            yield
    finally:
        if shown:
            print(" " * len(shown), end="\r", file=sys.stderr, flush=True)
