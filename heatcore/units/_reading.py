"""Reading a quantity: a number, or a text with a number and perhaps a unit."""

import re
from math import isinf, isnan
from numbers import Real
from typing import NamedTuple

from heatcore.units._convert import from_unit, resolve
from heatcore.units._format import number_text
from heatcore.units._kinds import KINDS
from heatcore.units._numerals import split_number
from heatcore.units._text import UnitError, normalise, quote

_LONGEST_TEXT = 200
_COLDEST_LIKELY_KELVIN = 200
_UNNAMED_DEGREES = ("°", "deg", "degree", "degrees")


class Reading(NamedTuple):
    """What was read.

    Attributes:
        value: The quantity in SI.
        unit: The unit typed, as it is printed; None for a bare number.
        warning: A doubt about what was meant, worded to follow the input's name.
    """

    value: float
    unit: str | None = None
    warning: str | None = None


def read_quantity(
    value: object, kind: str, *, bare_unit: str | None = None, allow_infinite: bool = False
) -> Reading:
    """Read a real number, or a text such as ``"1/2 in"``, as a quantity of the given kind.

    Args:
        value: The number or text.
        kind: A key of ``KINDS``.
        bare_unit: The unit of a bare number; SI if None.
        allow_infinite: Whether to accept positive infinity.

    Raises:
        UnitError: If it cannot be read, is of another kind, or is below absolute zero.

    Examples:
        >>> read_quantity("932 F", "temperature")
        Reading(value=773.15, unit='°F', warning=None)
        >>> read_quantity("2,4", "length", bare_unit="cm").value
        0.024
    """
    number, typed = _split(value) if isinstance(value, str) else (_real(value), "")
    if isinf(number) and not (allow_infinite and number > 0):
        raise UnitError("cannot be minus infinity" if allow_infinite else "must be finite")
    if typed.lower() in _UNNAMED_DEGREES and kind in ("temperature", "temperature_difference"):
        if bare_unit is None:
            raise UnitError("needs to say which degrees: °C, °F or K")
        typed = ""
    if typed:
        reading = _with_unit(number, typed, kind)
    elif bare_unit is None:
        reading = _in_si(number, kind)
    else:
        reading = Reading(from_unit(number, bare_unit, kind))
    if isinf(reading.value) and not isinf(number):
        raise UnitError("is too large to work with")
    if kind == "temperature" and reading.value < 0:
        cause = "is below absolute zero"
        if not typed and bare_unit is None:
            cause += f": a bare number is in kelvin, so for Celsius write {number:g} °C"
        raise UnitError(cause)
    return reading if reading.value else reading._replace(value=0.0)


def _real(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, Real):
        given = repr(value) if value is None or isinstance(value, bool) else type(value).__name__
        raise UnitError(f"needs a number or a text, not {given}")
    try:
        number = float(value)
    except OverflowError:
        raise UnitError("is too large to work with") from None
    if isnan(number):
        raise UnitError("needs a number, not “nan”")
    return number


def _split(text: str) -> tuple[float, str]:
    if len(text) > _LONGEST_TEXT:
        raise UnitError(f"is longer than {_LONGEST_TEXT} characters")
    plain = normalise(text)
    # Normalising can lengthen a text, and a fraction of this many digits could overflow.
    if len(plain) > 1.5 * _LONGEST_TEXT:
        raise UnitError(f"cannot read {quote(text)}")
    if not plain:
        raise UnitError("needs a value")
    return split_number(plain)


def _in_si(number: float, kind: str) -> Reading:
    if KINDS[kind].name == "temperature" and 0 < number < _COLDEST_LIKELY_KELVIN:
        shown = number_text(number, 6)
        return Reading(
            number, None, f"was read as {shown} K; if Celsius was meant, write {shown} °C"
        )
    return Reading(number)


def _with_unit(number: float, typed: str, kind: str) -> Reading:
    if kind in ("length", "time") and (parts := re.fullmatch(r"(\D+?)[ -]?(\d.*\D)", typed)):
        return _in_two_units(number, parts[1], parts[2], kind)
    unit = _offered(typed, kind)
    # A phone's keyboard readily turns mm into Mm.
    warning = "was read in megametres (Mm); for millimetres write mm" if "Mm" in unit else None
    return Reading(from_unit(number, typed, kind), unit, warning)


def _in_two_units(number: float, large: str, remainder: str, kind: str) -> Reading:
    """Read such as 5 ft 3 in and 1 h 30 min."""
    part, small = split_number(remainder)
    one_large = from_unit(1, large, kind)
    if not small or number < 0 or from_unit(part, small, kind) >= one_large:
        raise UnitError(f"cannot read the unit {quote(f'{large} {remainder}')}")
    total = number * one_large / from_unit(1, small, kind) + part
    return _with_unit(total, resolve(small, kind).pretty, kind)


def _offered(typed: str, kind: str) -> str:
    """Return the kind's own choice that is the same unit, or else the unit tidily written."""
    unit = resolve(typed, kind)
    choices = KINDS[kind].choices_si + KINDS[kind].choices_us
    if unit.pretty in choices:
        return unit.pretty
    return next((one for one in choices if resolve(one, kind).same_scale(unit)), unit.pretty)
