"""Settling what a unit means for a kind of quantity, and converting to and from it."""

from functools import lru_cache
from math import isclose
from typing import NamedTuple

from heatcore.units._atoms import ZERO_IN_KELVIN, Dimension
from heatcore.units._kinds import KINDS
from heatcore.units._meanings import Meaning, meanings
from heatcore.units._text import UnitError, quote

_NOISE = 1e-15


class Unit(NamedTuple):
    """A unit as it is printed, and its scale: si = value * factor + offset."""

    pretty: str
    factor: float
    offset: float

    def same_scale(self, other: "Unit") -> bool:
        return self.offset == other.offset and isclose(self.factor, other.factor, rel_tol=1e-12)


def _dimension(kind: str) -> Dimension:
    return meanings(KINDS[kind].si)[0].dimension


@lru_cache(maxsize=512)
def resolve(unit: str, kind: str) -> Unit:
    """Return the likeliest meaning of the unit that has the kind's dimension."""
    if unit == KINDS[kind].si:
        return Unit(unit, 1.0, 0.0)
    wanted = _dimension(kind)
    candidates = meanings(unit)
    fitting = [meaning for meaning in candidates if meaning.dimension == wanted]
    if kind == "temperature":
        # In a compound unit a degree is a difference, and has no zero.
        fitting = [meaning for meaning in fitting if len(meaning.terms) == 1]
    if not fitting:
        raise _mismatch(unit, kind, candidates[0])
    best = fitting[0]
    for rival in fitting[1:]:
        if rival.cost == best.cost and not isclose(rival.factor, best.factor):
            raise UnitError(
                f"cannot tell whether {quote(unit)} is {rival.pretty} or {best.pretty}: "
                "the capitals matter"
            )
    offset = ZERO_IN_KELVIN.get(best.pretty, 0.0) if kind == "temperature" else 0.0
    return Unit(best.pretty, _tidy(best.factor), offset)


def _mismatch(unit: str, kind: str, likeliest: Meaning) -> UnitError:
    found = likeliest.dimension
    others = (other for other in KINDS if found != _dimension(kind) and found == _dimension(other))
    other = next(others, None)
    needs = f"needs {KINDS[kind].noun}"
    if other is None:
        example = f", in a unit such as {KINDS[kind].si}" if KINDS[kind].si else ""
        return UnitError(f"{needs}{example}, not {quote(unit)}")
    hint = "; for minutes write min" if (unit, kind) == ("m", "time") else ""
    return UnitError(f"{needs}, but {quote(unit)} is {KINDS[other].noun}{hint}")


def _tidy(value: float) -> float:
    """Return the short decimal that is within rounding error of the value, if there is one."""
    short = float(f"{value:.12g}")
    return short if abs(short - value) <= _NOISE * abs(value) else value


def _tidy_shifted(value: float) -> float:
    """Do the same for a temperature, whose rounding error is that of its scale's zero."""
    short = round(value, 9) + 0.0
    return short if abs(short - value) <= _NOISE * (abs(value) + 500) else value


def unit_scale(unit: str, kind: str) -> tuple[float, float]:
    """Return (factor, offset), such that si = value * factor + offset.

    Examples:
        >>> unit_scale("°C", "temperature"), unit_scale("°C", "temperature_difference")
        ((1.0, 273.15), (1.0, 0.0))
    """
    _, factor, offset = resolve(unit, kind)
    return factor, offset


def from_unit(value: float, unit: str, kind: str) -> float:
    """Convert a value in the unit to SI.

    Examples:
        >>> from_unit(932, "°F", "temperature")
        773.15
    """
    _, factor, offset = resolve(unit, kind)
    if offset:
        return _tidy_shifted(value * factor + offset)
    return float(value) if factor == 1 else _tidy(value * factor)


def to_unit(si_value: float, unit: str, kind: str) -> float:
    """Convert an SI value to the unit.

    Examples:
        >>> to_unit(0.0127, "in", "length")
        0.5
    """
    _, factor, offset = resolve(unit, kind)
    if offset:
        return _tidy_shifted((si_value - offset) / factor)
    return float(si_value) if factor == 1 else _tidy(si_value / factor)
