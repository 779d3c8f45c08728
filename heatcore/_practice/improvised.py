"""Exercises for a problem that has no recipe, made by varying its defaults.

These hold for as long as the author leaves the problem alone, so the method here is frozen too.
"""

import math
from collections.abc import Iterator
from itertools import combinations

from heatcore._errors import InputError
from heatcore._practice.chance import rounded, share, written
from heatcore.sheet._definition import Definition
from heatcore.sheet._inputs import PROPERTIES, Number, Value
from heatcore.sheet._sheet import Sheet
from heatcore.sheet._verdicts import Check
from heatcore.units import KINDS, to_unit

# How far the givens stray. It narrows for a problem whose checks leave little room.
_SPREADS = (0.5,) * 20 + (0.25,) * 20 + (0.1,) * 20
_LEAST_CHANGE = 0.0517


def improvise(problem: Definition, seed: int) -> dict[str, str]:
    original = problem.run({})
    numbers = {
        name: spec
        for name, spec in sorted(problem.inputs.items())
        if isinstance(spec, Number) and name in original._quantities
    }
    fixed = {name: str(value) for name, value in sorted(original.inputs.items())}
    fixed |= {name: written(float(fixed[name]), KINDS[n.kind].si) for name, n in numbers.items()}
    for varied in _draws(problem.id, seed, numbers):
        try:
            given = problem.read(varied)
            sheet = problem.run(given)
        except InputError:
            continue
        if _in_order(numbers, given) and _as_valid(sheet, original) and _differs(sheet, original):
            return fixed | varied
    raise InputError(
        "seed", "no other givens were found that change the answer and pass the checks"
    )


def _draws(id: str, seed: int, numbers: dict[str, Number]) -> Iterator[dict[str, str]]:
    free = [
        spec
        for spec in numbers.values()
        if spec.group != PROPERTIES and spec.default and math.isfinite(spec.default)
    ]
    temperatures = [spec.default or 0 for spec in numbers.values() if spec.kind == "temperature"]
    # Last, a few givens at a time, in case one of them cannot move at all.
    rounds = [(spread, 1.0) for spread in _SPREADS] + [(spread, 0.4) for spread in _SPREADS]
    for attempt, (spread, moving) in enumerate(rounds):
        varied = {}
        for spec in free:
            # Temperatures that were equal, such as the air's and the room's, stay so.
            word = spec.default if spec.kind == "temperature" else spec.name
            if share(id, seed, attempt, word, "moves") < moving:
                swing = spread * (2 * share(id, seed, attempt, word) - 1)
                varied[spec.name] = _varied(spec, swing, temperatures)
        yield varied


def _varied(spec: Number, swing: float, temperatures: list[float]) -> str:
    assert spec.default
    unit = KINDS[spec.kind].si if spec._unit is None else spec._unit
    if spec.kind == "temperature":
        # Half the way to its nearest neighbour at most, and never far enough to freeze a room.
        gaps = [abs(other - spec.default) for other in temperatures if other != spec.default]
        room = min(*gaps, max(abs(spec.default - 273.15), 10), spec.default) if gaps else 40
        step = 10 if room > 150 else 5 if room > 40 else 1 if room > 4 else 0.1
        number = to_unit(spec.default + swing * room, unit, spec.kind)
        return written(step * round(number / step), unit)
    factor = 1 + swing if swing > 0 else 1 / (1 - swing)
    number = rounded(to_unit(spec.default, unit, spec.kind) * factor, 2)
    return written(round(number) if spec.whole else number, unit)


def _in_order(numbers: dict[str, Number], given: dict[str, Value]) -> bool:
    """Whether givens of one kind rank as they did: a core inside its shell, a target on the way."""
    pairs = [
        (spec.kind, spec.default or 0, float(given[name].value) if name in given else spec.default)
        for name, spec in numbers.items()
    ]
    return all(
        (new or 0) < (other_new or 0) if old < other_old else (new or 0) > (other_new or 0)
        for (kind, old, new), (other_kind, other_old, other_new) in combinations(pairs, 2)
        if kind == other_kind != "dimensionless" and old != other_old
    )


def _as_valid(sheet: Sheet, original: Sheet) -> bool:
    checks = [key for key, block in original._blocks.items() if isinstance(block, Check)]
    return (
        sheet._answers == original._answers
        and len(sheet.warnings) <= len(original.warnings)
        and all(sheet._flags.get(key) == original._flags[key] for key in checks)
    )


def _differs(sheet: Sheet, original: Sheet) -> bool:
    temperatures = [q.value for q in sheet._quantities.values() if q.kind == "temperature"]
    for name in original._answers or original.results:
        old, new = original._results[name], sheet.results.get(name, math.nan)
        size = max(temperatures) - min(temperatures) if old.kind == "temperature" else old.value
        if abs(new - old.value) > _LEAST_CHANGE * abs(size):
            return True
    return False
