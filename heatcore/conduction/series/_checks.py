"""Checks of the arguments that the series functions share."""

from collections.abc import Mapping

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction.series._formulas import Body

MOST_TERMS = 10_000


def choose(bodies: Mapping[str, Body], shape: str) -> Body:
    """The body called `shape`."""
    if shape not in bodies:
        checks.one_of(tuple(bodies), shape=shape)
    return bodies[shape]


def check_arguments(Bi: float = 0.0, Fo: float = 0.0, position: float = 0.0) -> None:
    """Refuse values that are out of range or not numbers."""
    if not (Bi >= 0 and Fo >= 0 and 0 <= position <= 1):
        checks.non_negative_or_infinite(Bi=Bi, Fo=Fo)
        checks.between(0, 1, position=position)


def check_count(count: int) -> None:
    """Refuse a number of terms that is not a whole number within the limit."""
    if not (hasattr(count, "__index__") and 1 <= count <= MOST_TERMS):
        raise InputError("count", f"must be a whole number from 1 to {MOST_TERMS}, not {count}")
