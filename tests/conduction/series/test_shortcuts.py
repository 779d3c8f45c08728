import itertools
import math

import numpy as np
import pytest

from heatcore import InputError
from heatcore.conduction import series
from tests.conduction.series.oracle import ABSURD, SHAPES


def test_one_term_of_a_sphere_with_unit_biot_number():
    # Here the first root is π/2 exactly.
    centre = 4 / math.pi * math.exp(-(math.pi**2) / 4 * 0.05)
    assert series.one_term_theta("sphere", 1, 0.05) == pytest.approx(centre)
    assert series.one_term_theta("sphere", 1, 0.05, 1) == pytest.approx(centre * 2 / math.pi)
    energy = 1 - centre * 24 / math.pi**3
    assert series.one_term_energy_fraction("sphere", 1, 0.05) == pytest.approx(energy)


@pytest.mark.parametrize("shape", SHAPES)
def test_shortcuts_meet_the_exact_solution_where_they_hold(shape):
    exact = series.theta(shape, 2, 3, 0.7)
    assert series.one_term_theta(shape, 2, 3, 0.7) == pytest.approx(exact, rel=1e-10)
    energy = series.energy_fraction(shape, 0.1, 3)
    assert series.one_term_energy_fraction(shape, 0.1, 3) == pytest.approx(energy, rel=1e-10)
    assert series.lumped_theta(shape, 1e-7, 1e7) == pytest.approx(series.theta(shape, 1e-7, 1e7))


@pytest.mark.parametrize("shape", SHAPES)
def test_shortcuts_survive_absurd_arguments(shape):
    for Bi, Fo in itertools.product(ABSURD, ABSURD):
        assert 0 <= series.one_term_theta(shape, Bi, Fo, 1) <= 1 + 1e-12
        assert 0 <= series.one_term_energy_fraction(shape, Bi, Fo) <= 1
        assert 0 <= series.lumped_theta(shape, Bi, Fo) <= 1
    for Bi, x in itertools.product(ABSURD, (0, 1)):
        assert 0 <= series.one_term_limit(shape, Bi, x) < 1


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("Bi", [0.5, 5, math.inf])
def test_the_limit_is_the_last_time_that_one_term_is_off(shape, Bi):
    for x in (0, 0.35, 0.5, 0.7, 0.999):
        limit = series.one_term_limit(shape, Bi, x)
        times = np.geomspace(limit or 1e-4, 3, 60)
        exact = np.array([series.theta(shape, Bi, Fo, x) for Fo in times])
        errors = abs([series.one_term_theta(shape, Bi, Fo, x) for Fo in times] / exact - 1)
        assert max(errors[1:]) < 0.01
        assert limit == 0 or errors[0] == pytest.approx(0.01)


def test_limits_of_the_limit():
    assert series.one_term_limit("wall", 0.01) == 0
    # At a fixed surface temperature the second term is exp(-2π² Fo) of the first.
    expected = math.log(99) / (2 * math.pi**2)
    assert series.one_term_limit("wall", math.inf, 1) == pytest.approx(expected, rel=1e-4)
    with pytest.raises(InputError, match=r"^tolerance"):
        series.one_term_limit("wall", 1, tolerance=0)
