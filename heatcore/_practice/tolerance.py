"""How near to an answer a careful hand calculation comes."""

from heatcore.sheet._expr import Quantity
from heatcore.sheet._sheet import Sheet

_SHARE = 0.02
# Near an end of the span, 2 % of it would let the fluid's own temperature pass for the answer.
_SHARE_OF_GAP = 0.1
_LEAST_SHARE = 0.0025
_LEAST_KELVIN = 0.05


def tolerance(sheet: Sheet, answer: Quantity) -> float:
    """In SI. A temperature is judged against the problem's span, as its zero is arbitrary."""
    if answer.kind != "temperature":
        return _SHARE * abs(answer.value)
    given = [q.value for q in sheet._quantities.values() if q._typed and q.kind == "temperature"]
    low, high = min([*given, answer.value]), max([*given, answer.value])
    gap = min((abs(answer.value - end) for end in (min(given), max(given))) if given else [0.0])
    span = high - low if given else answer.value
    near_an_end = max(_SHARE_OF_GAP * gap, _LEAST_SHARE * span)
    return max(min(_SHARE * span, near_an_end), _LEAST_KELVIN)
