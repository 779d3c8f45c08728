"""What a student may get in place of an answer: by a sound hand method, or by a known slip."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from heatcore._errors import InputError
from heatcore._practice.exercise import Exercise
from heatcore._practice.tolerance import tolerance
from heatcore.sheet._expr import Quantity
from heatcore.sheet._inputs import Value
from heatcore.sheet._verdicts import Check, Comparison, Slip

# A shortcut further off than this many tolerances is on the page as a warning, not as a method.
_SOUND = 2.5


class _OtherBody(NamedTuple):
    """A slip that comes to solving for another body, and so needs no formula of its own."""

    givens: tuple[str, ...]
    kind: str
    factor: float
    title: str
    why: str


_OTHER_BODIES = (
    _OtherBody(
        ("D", "D_core"),
        "length",
        2,
        "The diameter in place of the radius",
        "Look at each place where the size enters.",
    ),
    _OtherBody(
        ("thickness", "width", "height"),
        "length",
        2,
        "The whole thickness in place of half",
        "Where both faces are alike, $L$ runs from the mid-plane to a face.",
    ),
    # A lump is a body that conducts perfectly. This counts only where the check `lumped` fails.
    _OtherBody(
        ("k",),
        "conductivity",
        1e8,
        "Treating the body as a lump",
        "The Biot number is too large for that: the inside lags behind the surface.",
    ),
)


class Other(NamedTuple):
    value: float
    sound: bool
    title: str
    why: str = ""


def other_values(exercise: Exercise, answer: Quantity) -> list[Other]:
    slips = [
        Other(value, False, block.title, block.why)
        for block in exercise.sheet._blocks.values()
        if isinstance(block, Slip)
        and _same(block.right, answer)
        and (value := block.value()) is not None
    ]
    methods = [
        method
        for method in _methods(exercise, answer)
        if not any(math.isclose(method.value, slip.value) for slip in slips)
    ]
    return [*slips, *_reworked(exercise, answer), *methods]


def _same(first: Quantity, second: Quantity) -> bool:
    return first.kind == second.kind and math.isclose(first.value, second.value)


def _methods(exercise: Exercise, answer: Quantity) -> Iterator[Other]:
    sheet = exercise.sheet
    reach = _SOUND * tolerance(sheet, answer)
    # A check's key names the method that it licenses: `lumped`, `one_term`.
    failed = {
        key.replace("_", " "): block.verdict
        for key, block in sheet._blocks.items()
        if isinstance(block, Check) and not block.passed
    }
    other_parts = [q.value for q in exercise.asked.values() if q is not answer]
    for block in sheet._blocks.values():
        if not isinstance(block, Comparison) or block.exact.kind != answer.kind:
            continue
        values = {label: float(v) for label, v in block.shortcuts.items() if v is not None}
        values[block.label] = block.exact.value
        if not any(math.isclose(value, answer.value) for value in values.values()):
            continue
        for label, value in values.items():
            verdict = next((text for key, text in failed.items() if key in label.lower()), "")
            asked_apart = any(math.isclose(value, other) for other in other_parts)
            if verdict:
                yield Other(value, False, f"“{label}”, where that does not hold", verdict)
            elif abs(value - answer.value) > reach or asked_apart:
                yield Other(value, False, f"Another method, “{label}”", "It will not do here.")
            else:
                yield Other(value, True, label)


def _reworked(exercise: Exercise, answer: Quantity) -> Iterator[Other]:
    sheet = exercise.sheet
    for slip in _OTHER_BODIES:
        changed = {
            name: Value(slip.factor * given.value)
            for name in slip.givens
            if (given := sheet._quantities.get(name)) and given._typed and given.kind == slip.kind
        }
        if not changed or (slip.kind == "conductivity" and sheet._flags.get("lumped", True)):
            continue
        try:
            wrong = exercise.problem.run({n: Value(v) for n, v in sheet.inputs.items()} | changed)
        except InputError:
            continue
        if answer._key in wrong.results:
            yield Other(wrong.results[answer._key], False, slip.title, slip.why)
