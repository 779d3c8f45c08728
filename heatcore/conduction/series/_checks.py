"""Checks of the arguments that the series functions share."""

import math
from collections.abc import Mapping

from heatcore._errors import InputError
from heatcore.conduction.series._formulas import Body

MOST_TERMS = 10_000


def choose(bodies: Mapping[str, Body], shape: str) -> Body:
    """The body called `shape`."""
    if shape not in bodies:
        raise InputError("shape", f"must be wall, cylinder or sphere, not {shape!r}")
    return bodies[shape]


def check_range(name: str, value: float, most: float = math.inf) -> None:
    """Refuse a value that is negative, above `most` or not a number."""
    if not 0 <= value <= most:
        allowed = "0 or more" if most == math.inf else f"from 0 to {most:g}"
        raise InputError(name, f"must be {allowed}, not {value:.15g}")


def check_count(count: int) -> None:
    """Refuse a number of terms that is not a whole number within the limit."""
    if not (hasattr(count, "__index__") and 1 <= count <= MOST_TERMS):
        raise InputError("count", f"must be a whole number from 1 to {MOST_TERMS}, not {count}")
