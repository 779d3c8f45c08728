"""What a march may be asked to do."""

from typing import NamedTuple

from heatcore._checks import between, positive
from heatcore._errors import InputError


class Limits(NamedTuple):
    """The most nodes, time steps, and nodes times steps that one march accepts."""

    nodes: int
    steps: int
    node_steps: int


LIST_LIMITS = Limits(nodes=20_000, steps=1_000_000, node_steps=20_000_000)
ARRAY_LIMITS = Limits(nodes=2_000_000, steps=10_000_000, node_steps=5_000_000_000)

# Products of numbers within these bounds can neither overflow nor vanish.
TINY, HUGE = 1e-20, 1e20


def within(name: str, value: float, low: float = TINY, high: float = HUGE) -> None:
    """Refuse a value that is not a number from low to high."""
    if low > 0:
        positive(**{name: value})
    between(low, high, **{name: value})


def count(name: str, value: int, low: int, high: int) -> None:
    """Refuse a value that is not a whole number from low to high."""
    if not hasattr(value, "__index__") or not low <= value <= high:
        raise InputError(name, f"must be a whole number from {low} to {high:,}, not {value!r}")
