"""The dimensionless calculator, against mpmath's inversion of the textbook transforms."""

import math

import pytest

import heatcore
from tests.conduction.series import oracle
from tests.references import REFERENCES

POINTS = [
    (1e-6, 1e3, 0.5),
    (1e-6, 1e-10, 1),
    (0.3, 1.7, 0.4),
    (7, 0.02, 0.85),
    (100, 0.2, 0),
    (1e5, 1e-10, 0.99999),
    (math.inf, 1e-4, 0.99),
    (math.inf, 0.3, 1),
]


def results(**inputs):
    return heatcore.solve("heisler", **inputs).results


@pytest.mark.parametrize("shape", oracle.SHAPES)
@pytest.mark.parametrize(("Bi", "Fo", "position"), POINTS)
def test_results_are_within_1e_10(shape, Bi, Fo, position):
    theta, centre, surface = (oracle.theta(shape, Bi, Fo, at) for at in (position, 0, 1))
    energy = oracle.energy(shape, Bi, Fo)
    expected = {
        "theta": theta,
        "energy_fraction": energy,
        "theta_centre": centre,
        "theta_surface": surface,
        "theta_mean": 1 - energy,
        "position_factor": theta / centre,
    }
    found = results(shape=shape, Bi=Bi, Fo=Fo, position=position)
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-10)


@pytest.mark.parametrize("shape", oracle.SHAPES)
@pytest.mark.parametrize("position", [0, 0.5, 1])
@pytest.mark.parametrize(("Bi", "Fo"), [(0, 0), (0, 1e3), (2, 0), ("inf", 0)])
def test_nothing_changes_without_convection_or_time(shape, Bi, Fo, position):
    sheet = heatcore.solve("heisler", shape=shape, Bi=Bi, Fo=Fo, position=position)
    assert (sheet.results["theta"], sheet.results["energy_fraction"]) == (1, 0)
    assert "undefined" not in str(sheet)


def test_the_position_factor_outlives_the_temperatures():
    found = results(Bi="inf", Fo=1e3, position=0.5)
    assert found["theta_centre"] == 0
    assert found["position_factor"] == pytest.approx(math.cos(math.pi / 4), abs=1e-12)


def test_the_first_term_is_that_of_a_sphere_with_a_biot_number_of_one():
    found = results(shape="sphere", Bi=1)
    assert (found["zeta"], found["C"]) == pytest.approx((math.pi / 2, 4 / math.pi))


def test_it_reproduces_the_roller_bearings():
    roller = REFERENCES["roller-bearings"]["results"]
    Fo = 19 / (7900 * 546) * roller["t"] / 0.05**2
    found = results(shape="cylinder", Bi=500 * 0.05 / 19, Fo=Fo, position=1)
    assert found["theta_centre"] == pytest.approx(20 / 470, rel=1e-5)
    assert 303.15 + 470 * found["theta"] == pytest.approx(roller["T_surface"], rel=1e-6)


@pytest.mark.parametrize(
    ("name", "value"), [("Bi", -1), ("Fo", "inf"), ("position", 1.01), ("shape", "cube")]
)
def test_bad_input_is_refused_by_name(name, value):
    with pytest.raises(heatcore.InputError) as refusal:
        results(**{name: value})
    assert refusal.value.name == name
