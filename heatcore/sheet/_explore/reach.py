"""A range worth sweeping, for a reader who has not yet chosen one."""

import math

from heatcore._errors import InputError
from heatcore._progress import stretch
from heatcore.sheet._explore.curve import middle
from heatcore.sheet._explore.survey import Survey
from heatcore.sheet._explore.trials import Setting
from heatcore.sheet._figures import spaced
from heatcore.sheet._inputs import Number

_KELVIN = 100
_HALVINGS = 12


def usual_range(
    setting: Setting, spec: Number, log: bool, shown: list[float]
) -> tuple[float, float]:
    """Around the value in use and those to be `shown`, less any ends that are refused."""
    survey = Survey(setting, spec)
    usual, size = survey.usual, survey.size
    if spec.kind == "temperature":
        low, high = max(usual - _KELVIN, usual / 2), usual + _KELVIN
    elif spec.kind == "fraction":
        low, high = 0.01 * (log or spec.sign == "positive"), 1.0
    elif log:
        low, high = size / 10, size * 10
    elif usual < 0:
        low, high = 3 * usual, 0.0
    else:
        low, high = size / 4 * (spec.sign == "positive"), 3 * size
    for x in shown:
        if 0 < x < math.inf and not low <= x <= high:
            low, high = min(low, x / 1.5), max(high, x * 1.5)
    low, high = max(low, spec.at_least), min(high, spec.at_most)
    if spec.whole:
        return math.ceil(low), math.ceil(high)

    def works(x: float) -> bool:
        try:
            with stretch(0, 0):
                setting.at(spec.name, x).run()
        except InputError:
            return False
        return True

    def edge(inside: float, outside: float) -> float:
        if works(outside):
            return outside
        for _ in range(_HALVINGS):
            x = middle(inside, outside)
            inside, outside = (x, outside) if works(x) else (inside, x)
        marks = [x for x in survey.landmarks if min(inside, outside) <= x <= max(inside, outside)]
        return next(filter(works, marks), inside)

    candidates = [x for x in (usual, *spaced(low, high, 7)) if low <= x <= high]
    inside = next(filter(works, candidates), None)
    if inside is None:
        return low, high
    ends = edge(inside, low), edge(inside, high)
    return ends if ends[0] < ends[1] else (low, high)
