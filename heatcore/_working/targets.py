"""Refusing a temperature that a body never reaches."""

from heatcore.sheet import Quantity, Sheet


def require_on_the_way(s: Sheet, target: Quantity, start: Quantity, end: Quantity) -> bool:
    """`target` must be a given from `start` up to, but not at, `end`. Sets the flag `heating`."""
    heating = s.flag("heating", end.value > start.value)
    first, last = f"{{{start._key}}}", f"{{{end._key}}}"
    course = f"{'heats' if heating else 'cools'} from {first} towards {last}"
    s.require(
        start.value != end.value,
        target._key,
        f"is never reached, as nothing drives the temperature away from {first}",
    )
    s.require(
        target.value != end.value,
        target._key,
        f"is never quite reached: the body {course} ever more slowly",
    )
    s.require(
        min(start.value, end.value) <= target.value <= max(start.value, end.value),
        target._key,
        f"is never reached: the body {course}, so choose a value between the two",
    )
    return heating
