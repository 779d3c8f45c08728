"""What a seed gives: valid, fresh, hidden, and the same for ever."""

import hashlib
import json
import re
from pathlib import Path

import pytest

import heatcore
from heatcore._bridge import handle
from heatcore._catalogue import definition
from heatcore._practice.exercise import exercise
from heatcore._practice.improvised import improvise
from heatcore._practice.marking import mark
from heatcore.sheet._verdicts import Check
from tests.references import REFERENCES

# Released links depend on these. Add to the file for a new problem, and never change an entry.
RELEASED = json.loads((Path(__file__).parents[1] / "data" / "exercises.json").read_text("utf-8"))
SEEDS = range(40)


def checks(sheet):
    return {key: block.passed for key, block in sheet._blocks.items() if isinstance(block, Check)}


@pytest.mark.parametrize("id", REFERENCES)
def test_a_seed_gives_the_exercise_that_was_released(id):
    drawn = [exercise(definition(id), seed).givens for seed in (*SEEDS, 10**15 - 1)]
    assert "; ".join(f"{n}={text}" for n, text in drawn[1].items()) == RELEASED[id]["seed 1"]
    assert hashlib.sha256(json.dumps(drawn).encode()).hexdigest()[:16] == RELEASED[id]["all"]


@pytest.mark.parametrize("id", REFERENCES)
def test_the_givens_are_round_and_fresh_and_the_method_holds(id):
    original = heatcore.solve(id)
    drawn = [exercise(definition(id), seed) for seed in SEEDS]
    assert len({str(e.givens) for e in drawn}) > 0.85 * len(SEEDS)
    for e in drawn:
        assert (checks(e.sheet), e.sheet.warnings) == (checks(original), [])
        assert heatcore.solve(id, **e.givens).results == e.sheet.results
        for text in e.givens.values():
            assert float(text.split()[0]) == float(f"{float(text.split()[0]):.4g}")
        old = (mark(e, name, repr(original.results[name])).verdict for name in e.asked)
        assert set(old) != {"right"}


@pytest.mark.parametrize("system", ["SI", "US"])
@pytest.mark.parametrize("id", REFERENCES)
def test_the_page_is_sent_no_answer_until_it_asks(id, system):
    request = {"op": "practice", "id": id, "seed": "5", "system": system}
    hidden, shown = (json.loads(handle(json.dumps(request | {"reveal": r}))) for r in (False, True))
    givens = {row["text"] for row in shown["sheet"]["givens"]}
    answers = {row["text"] for row in shown["sheet"]["results"] if row["answer"]} - givens
    assert answers
    sent = json.dumps(hidden, ensure_ascii=False)
    assert not [text for text in answers if re.search(rf"(?<![\d.]){re.escape(text)}(?!\d)", sent)]


@pytest.mark.parametrize("seed", ["", "-1", "1.5", "1e3", "x", "9" * 16, "١"])
def test_a_bad_seed_is_refused(seed):
    request = {"op": "practice", "id": "steel-balls", "seed": seed, "system": "SI", "reveal": False}
    assert "whole number" in json.loads(handle(json.dumps(request)))["errors"]["seed"]


@pytest.mark.parametrize("id", ["steel-balls", "roller-bearings", "tile-iron", "steam-pipe"])
def test_a_problem_with_no_recipe_is_varied_within_its_checks(id):
    original = heatcore.solve(id)
    for seed in range(5):
        sheet = heatcore.solve(id, **improvise(definition(id), seed))
        assert checks(sheet) == checks(original)
        assert sheet.results != original.results
