"""Guards for arguments, called with their names: `positive(k=k, alpha=alpha)`.

Each comparison is written so that NaN fails it.
"""

from math import inf, isfinite, isnan
from typing import NoReturn

from heatcore._errors import InputError


def finite(**values: float) -> None:
    """Refuse an infinite value."""
    for name, value in values.items():
        if not isfinite(value):
            _refuse(name, value, "finite")


def positive(**values: float) -> None:
    """Refuse all but finite values above 0."""
    for name, value in values.items():
        if not 0 < value < inf:
            _refuse(name, value, "finite" if value == inf else "above 0")


def non_negative(**values: float) -> None:
    """Refuse all but finite values of 0 or more."""
    for name, value in values.items():
        if not 0 <= value < inf:
            _refuse(name, value, "finite" if value == inf else "0 or more")


def positive_or_infinite(**values: float) -> None:
    """Refuse all but values above 0, infinity among them."""
    for name, value in values.items():
        if not value > 0:
            _refuse(name, value, "above 0")


def non_negative_or_infinite(**values: float) -> None:
    """Refuse all but values of 0 or more, infinity among them."""
    for name, value in values.items():
        if not value >= 0:
            _refuse(name, value, "0 or more")


def absolute_temperature(**values: float) -> None:
    """Refuse all but finite temperatures of 0 K or more."""
    for name, value in values.items():
        if not 0 <= value < inf:
            _refuse(name, value, "finite" if value == inf else "0 K or more")


def between(low: float, high: float, /, **values: float) -> None:
    """Refuse values outside `low` to `high`; the ends are allowed."""
    for name, value in values.items():
        if not low <= value <= high:
            _refuse(name, value, f"between {low:g} and {high:g}")


def one_of(choices: tuple[str, ...], /, **values: str) -> None:
    """Refuse a word that is not among `choices`."""
    for name, value in values.items():
        if value not in choices:
            raise InputError(name, f"must be one of {', '.join(choices)}, not {value!r}")


def _refuse(name: str, value: float, requirement: str) -> NoReturn:
    if isnan(value):
        raise InputError(name, "must be a number")
    raise InputError(name, f"must be {requirement}, not {value:g}")
