"""Progress of long work, for whoever is listening."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[float], None]
_listener: ContextVar[Listener | None] = ContextVar("progress", default=None)


def report(fraction: float) -> None:
    if listener := _listener.get():
        listener(fraction)


@contextmanager
def reporting(listener: Listener | None) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


@contextmanager
def stretch(start: float, stop: float) -> Iterator[None]:
    """Count what is reported inside as the part of the whole from `start` to `stop`."""
    outer = _listener.get()
    report(start)
    with reporting(outer and (lambda fraction: outer(start + (stop - start) * fraction))):
        yield
