"""The arithmetic shown is the arithmetic done.

In US units this also shows that every formula is dimensionally sound and every kind is right.
"""

import math

import pytest

from heatcore._catalogue import modules
from heatcore.sheet._expr import evaluate
from heatcore.sheet._steps import FormulaStep, RootStep
from heatcore.units import to_unit
from tests.problems.calculator import work_out
from tests.problems.givens import near, solved


def printed(result):
    return work_out(result.split("\\ ")[0])


@pytest.mark.parametrize("system", ["SI", "US"])
@pytest.mark.parametrize("id", modules())
def test_the_printed_numbers_give_the_printed_result(id, system):
    checked = 0
    for case, sheet in solved(id, near(id, 15, factor=5), system):
        for key, block in sheet._blocks.items():
            if isinstance(block, FormulaStep) and (view := block.view(sheet._display))["numbers"]:
                shown = printed(view["results"][0])
                last_digit = (
                    10 ** (math.floor(math.log10(abs(shown))) - 3)
                    if 0 < abs(shown) < math.inf
                    else 0
                )
                expected = pytest.approx(shown, abs=0.51 * last_digit)
                assert work_out(view["numbers"]) == expected, (case, key, view["numbers"])
                checked += 1
    assert checked


@pytest.mark.parametrize("system", ["SI", "US"])
def test_every_root_shown_satisfies_its_equation(system):
    def side(formula, style, root, nudge):
        def number(q):
            value = q.value * (1 + nudge * (q is root))
            return to_unit(value, style.coherent_unit(q.kind), q.kind)

        return evaluate(formula, number)

    checked = 0
    for id in modules():
        for case, sheet in solved(id, near(id, 5, factor=5), system):
            for key, step in sheet._blocks.items():
                if isinstance(step, RootStep):
                    left, right = (
                        [side(formula, sheet._display, step.result, n) for n in (-1e-7, 0, 1e-7)]
                        for formula in (step.left, step.right)
                    )
                    crosses = (left[0] - right[0]) * (left[2] - right[2]) <= 0
                    assert crosses or math.isclose(left[1], right[1]), (id, case, key)
                    checked += 1
    assert checked


def test_the_calculator_itself():
    assert work_out(r"-\frac{1\,200}{3} + 2 \times (1 - 4)^{2}") == -382
    assert work_out(r"\sqrt{4 \times 10^{-2}} \times \exp\left(\ln(5)\right)") == pytest.approx(1)
