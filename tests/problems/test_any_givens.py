"""Whatever the givens, a sheet has finite results or the givens are refused by name."""

import json
import math
import re

import pytest

import heatcore
from heatcore._catalogue import definition, modules
from heatcore.sheet._view import sheet_view
from tests.problems.givens import extreme, near

NOT_A_NUMBER = re.compile(r"\bnan\b|NaN")


def attempt(id, case):
    try:
        sheet = heatcore.solve(id, **case)
    except heatcore.InputError as error:
        assert error.name in definition(id).inputs, case  # noqa: PT017
        assert not NOT_A_NUMBER.search(error.cause), case  # noqa: PT017
        return error
    # Infinity is handed on, as from h to Bi, only where the user gave it.
    bounded = math.inf not in sheet.inputs.values()
    for name, value in sheet.results.items():
        assert type(value) is float, (case, name)
        assert math.isfinite(value) or (value == math.inf and not bounded), (case, name)
    return sheet


@pytest.mark.parametrize("id", modules())
def test_plausible_givens_are_worked_or_refused_for_a_foreseen_reason(id):
    worked = 0
    for case in near(id, 40, factor=30):
        outcome = attempt(id, case)
        if isinstance(outcome, heatcore.InputError):
            assert outcome.__cause__ is None, (case, outcome.__cause__)
            continue
        worked += 1
        for block in outcome._blocks.values():
            view = block.view(outcome._display)
            assert not NOT_A_NUMBER.search(json.dumps(view)), (case, view)
        assert outcome.title in str(outcome)
    assert worked >= 8


@pytest.mark.parametrize("id", modules())
def test_absurd_givens_are_worked_or_refused(id):
    for case in extreme(id):
        outcome = attempt(id, case)
        if isinstance(outcome, heatcore.Sheet):
            page = json.dumps(sheet_view(definition(id), outcome), allow_nan=False)
            assert not NOT_A_NUMBER.search(page), case


@pytest.mark.parametrize("id", modules())
def test_every_listed_case_is_worked(id):
    for case in [{}, *definition(id).cases]:
        assert heatcore.solve(id, **case).results
