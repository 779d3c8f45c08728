"""Solve forwards, then find each input again from a result that depends on it."""

import math
import random

import pytest

import heatcore
from heatcore._catalogue import definition, modules
from heatcore.sheet import Number


def questions(id):
    """Each input once, moved from the first listed case in which it matters."""
    problem, chance, asked = definition(id), random.Random(id), set()
    for case in [{}, *problem.cases]:
        # An optional input that was left out, such as k, may have been worked out instead.
        for name, quantity in heatcore.solve(id, **case)._quantities.items():
            spec = problem.inputs.get(name)
            if name in asked or not isinstance(spec, Number) or spec.whole:
                continue
            if question := _question(id, case, spec, quantity.value, chance):
                asked.add(name)
                yield question


def _question(id, case, spec, usual, chance):
    if not 0 < abs(usual) < math.inf:
        return None
    others = {name: value for name, value in case.items() if name != spec.name}
    for reach in (1.03 if spec.kind == "temperature" else 1.6, 1.01):
        value = usual * reach ** chance.uniform(-1, 1)
        try:
            here, beside = (
                heatcore.solve(id, **others, **{spec.name: x}).results
                for x in (value, value * 1.00001)
            )
        except heatcore.InputError:
            continue
        moved = [n for n, y in here.items() if abs(beside.get(n, y) - y) > 1e-7 * abs(y)]
        if moved:
            return spec.name, value, moved[0], here[moved[0]], others
    return None


@pytest.mark.parametrize("id", modules())
def test_each_input_is_recovered(id):
    asked = 0
    for unknown, value, result, target, others in questions(id):
        sheets = heatcore.find(id, unknown, {result: target}, **others)
        found = [sheet.inputs[unknown] for sheet in sheets]
        assert found == sorted(found)
        assert pytest.approx(value, rel=1e-6, abs=0) in found, (unknown, result, others)
        for sheet in sheets:
            assert sheet.results[result] == pytest.approx(target, rel=1e-6, abs=0)
        asked += 1
    assert asked >= (1 if id == "properties" else 2)
