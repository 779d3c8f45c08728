"""Judging a typed answer, in words that do not give the right one away."""

from typing import Literal, NamedTuple

from heatcore._errors import InputError
from heatcore._practice.concealing import Discreet
from heatcore._practice.exercise import Exercise
from heatcore._practice.other_values import Other, other_values
from heatcore._practice.tolerance import tolerance
from heatcore.sheet._expr import Quantity
from heatcore.units import KINDS, UnitError, from_unit, read_quantity, to_unit

_CLOSE = 3


class Mark(NamedTuple):
    verdict: Literal["right", "slip", "wrong"]
    message: str = ""


def mark(exercise: Exercise, name: str, typed: str, unit: str | None = None) -> Mark:
    """`unit` is that of a bare number. Raises InputError for what is no such quantity."""
    answer = exercise.asked[name]
    try:
        reading = read_quantity(typed, answer.kind, bare_unit=unit)
    except UnitError as error:
        raise InputError(name, str(error)) from None
    value, allowed = reading.value, tolerance(exercise.sheet, answer)
    if abs(value - answer.value) <= allowed:
        return Mark("right")
    if other := _nearest(other_values(exercise, answer), value, answer, allowed):
        title, why = map(Discreet(exercise).plain, (other.title, other.why))
        if other.sound:
            return Mark("right", f"It agrees with the method “{title}”.")
        return Mark("slip", f"{title}. {why}".strip())
    if abs(value - answer.value) <= _CLOSE * allowed:
        return Mark("wrong", "Close, but not close enough. Carry more digits, and interpolate.")
    if answer.kind != "temperature" and abs(value + answer.value) <= allowed:
        return Mark("wrong", "Check the sign.")
    if _right_in_another_unit(
        value, unit if reading.unit is None else reading.unit, answer, allowed
    ):
        return Mark("wrong", "Check the unit.")
    return Mark("wrong", "That is not the answer. Go over your working, or open a hint.")


def _nearest(others: list[Other], value: float, answer: Quantity, allowed: float) -> Other | None:
    def matches(other: Other) -> bool:
        scale = 1 if answer.kind == "temperature" or not allowed else other.value / answer.value
        # A shortcut has used up some of the tolerance already.
        return abs(value - other.value) <= allowed * abs(scale) / (2 if other.sound else 1)

    # Rounded, so that of two routes to one value the sheet's own slip, listed first, is named.
    return min(
        filter(matches, others),
        key=lambda other: round(abs(value - other.value) / (allowed or 1), 4),
        default=None,
    )


def _right_in_another_unit(
    value: float, unit: str | None, answer: Quantity, allowed: float
) -> bool:
    kind = KINDS[answer.kind]
    number = to_unit(value, kind.si if unit is None else unit, kind.name)
    return any(
        abs(from_unit(number, other, kind.name) - answer.value) <= allowed
        for other in (*kind.choices_si, *kind.choices_us)
    )
