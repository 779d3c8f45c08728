"""The search, on made-up models whose roots are known exactly."""

import math

import pytest

from heatcore import InputError
from heatcore._progress import report, reporting
from heatcore.sheet import Number, problem
from heatcore.sheet._explore import trials
from heatcore.sheet._explore.backwards import solutions
from heatcore.sheet._explore.goal import read_goal


def sheets(f, target, accepts=lambda x: True, **limits):
    @problem(title="Made up", inputs=[Number("z", 1, **limits)])
    def solve(s, g):
        verdict = accepts(g.z.value)
        s.require(verdict is True, "z", f"is {verdict or 'refused'}")
        s.answer(s.value("y", "Result", "y", f(g.z.value)))

    return solutions(trials.Setting(solve, {}), read_goal(solve, "z", {"y": target}))


def roots(*arguments, **limits):
    return [sheet.inputs["z"] for sheet in sheets(*arguments, **limits)]


@pytest.mark.parametrize("root", [3e-12, 1e-7, 0.42, 1, 7e4, 5e11])
def test_a_root_is_found_in_any_decade(root):
    assert roots(lambda z: z**3, root**3) == pytest.approx([root], rel=1e-12, abs=0)


@pytest.mark.parametrize("pair", [(0.002, 900), (2.3, 2.31), (470, 470.1), (1, 1.01), (0.99, 1)])
def test_both_of_a_pair_are_found_however_close(pair):
    low, high = pair
    assert roots(lambda z: 5 + math.log(z / low) * math.log(z / high), 5) == pytest.approx(pair)


def test_a_peak_that_just_touches_the_target_is_one_root():
    assert roots(lambda z: z * math.exp(-z / 7), 7 / math.e) == pytest.approx([7], rel=1e-4)


def test_negative_zero_and_infinite_values_are_found():
    assert roots(lambda z: z * z, 4e6, sign="any") == pytest.approx([-2e3, 2e3])
    assert roots(lambda z: 3 + z, 3, sign="zero") == [0]
    assert roots(lambda z: 3 + 1 / z, 3, infinite=True) == [math.inf]


def test_a_root_is_followed_to_the_edge_of_what_is_accepted():
    found = roots(lambda z: -math.log(2.7 - z), 18, lambda z: z < 2.7)
    assert [2.7 - z for z in found] == pytest.approx([math.exp(-18)], rel=1e-5)


@pytest.mark.parametrize(
    "accepts",
    [lambda z: 41 < z < 47, lambda z: "small" if z < 43 else "large" if z > 43.01 else True],
)
def test_a_narrow_window_of_accepted_values_is_found(accepts):
    assert roots(lambda z: 2 * z, 86.01, accepts) == pytest.approx([43.005])


def test_a_jump_or_a_pole_is_not_a_root():
    with pytest.raises(InputError, match=r"y jumps from 2\.5 to 7\.5 at z = 2\.5"):
        roots(lambda z: z + 5 * (z > 2.5), 4)
    with pytest.raises(InputError, match="no value of z"):
        roots(lambda z: 3 + 1 / (z - 2.5), 2.9, at_most=4)


def test_roots_are_found_on_both_sides_of_a_jump():
    assert roots(lambda z: z - 0.4 * (z > 2.5), 2.3) == pytest.approx([2.3, 2.7])


def test_a_periodic_result_gives_its_first_roots_and_says_there_are_more():
    found = sheets(lambda z: math.sin(2 * math.pi * z), 0.5)
    expected = [n + part for n in range(4) for part in (1 / 12, 5 / 12)]
    assert [sheet.inputs["z"] for sheet in found] == pytest.approx(expected)
    assert found[0].warnings == ["More than 8 values of z fit; these are the lowest."]


@pytest.mark.parametrize(
    ("f", "target", "message"),
    [
        (lambda z: 4, 4, "y does not depend on z: it is always 4"),
        (lambda z: 4, 5, "y does not depend on z"),
        (lambda z: min(z, 30), 30, "every value of z from about 30 upwards"),
        (lambda z: max(z, 30), 30, "every value of z up to about 30"),
        (lambda z: z * math.exp(-z / 7), 3, "only from 0 to 2.575$"),
        (lambda z: z * math.exp(-z / 7), 2.5752, "to 2.57516$"),
        (lambda z: z + 9 / z, 5, "only from 6 upwards"),
        (lambda z: math.sin(2 * math.pi * z), 2, "only from −1 to 1$"),
    ],
)
def test_where_nothing_fits_the_message_says_why(f, target, message):
    with pytest.raises(InputError, match=message):
        roots(f, target)


def test_where_every_value_is_refused_the_refusal_is_passed_on():
    with pytest.raises(InputError, match="z: is refused"):
        roots(abs, 1, lambda z: False)


@pytest.fixture
def work(monkeypatch):
    """Spends seconds on a make-believe clock, reporting progress as a march does."""
    now = [0.0]
    monkeypatch.setattr(trials, "_clock", lambda: now[0])

    def spend(seconds):
        for step in range(1, 101):
            now[0] += seconds / 100
            report(step / 100)
        return now[0]

    return spend


@pytest.mark.parametrize("root", [3, 900])
def test_a_model_whose_cost_grows_is_solved_within_the_budget(work, root):
    [sheet] = sheets(lambda z: work(min(z / 1000, 10)) and z, root)
    assert sheet.inputs["z"] == pytest.approx(root)
    assert "cut short" in sheet.warnings[0]
    assert work(0) < trials.MOST_SECONDS


def test_a_model_too_slow_to_solve_is_given_up_with_progress_reported(work):
    fractions = []
    with reporting(fractions.append), pytest.raises(InputError, match="cut short"):
        roots(lambda z: work(4) and z, 5e6)
    assert work(0) < trials.MOST_SECONDS + 1
    assert fractions == sorted(fractions)
    assert fractions[-1] > 0.9
