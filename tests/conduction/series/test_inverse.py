import itertools
import math
import random

import pytest

from heatcore import InputError
from heatcore.conduction import series
from tests.conduction.series.oracle import SHAPES


@pytest.mark.parametrize("shape", SHAPES)
def test_round_trips(shape):
    draw = random.Random(shape)
    for _ in range(40):
        Bi, Fo = 10 ** draw.uniform(-2, 4), 10 ** draw.uniform(-8, 1.5)
        x = 1 - draw.random() * min(1, 2 * math.sqrt(Fo))
        theta = series.theta(shape, Bi, Fo, x)
        assert series.fourier_at(shape, Bi, theta, x) == pytest.approx(Fo, rel=1e-6, abs=0)
        assert series.biot_at(shape, Fo, theta, x) == pytest.approx(Bi, rel=1e-6)
        Fo = min(Fo, 1)
        fraction = series.energy_fraction(shape, Bi, Fo)
        assert series.fourier_at_energy(shape, Bi, fraction) == pytest.approx(Fo, rel=1e-9, abs=0)


@pytest.mark.parametrize("shape", SHAPES)
def test_extreme_targets_are_met(shape):
    targets = (1e-300, 1e-9, 0.5, 1 - 1e-12, 1 - 1e-14, 1 - 1e-15, 1 - 1e-16)
    for Bi, target, x in itertools.product((1e-300, 1e-6, 1, 1e4, 1e100), targets, (0, 0.9)):
        Fo = series.fourier_at(shape, Bi, target, x)
        assert series.theta(shape, Bi, Fo, x) == pytest.approx(target, rel=1e-10, abs=0)
    for Fo, target in itertools.product((1e-100, 1e-3, 1, 1e100), targets[1:]):
        Bi = series.biot_at(shape, Fo, target, 1)
        assert series.theta(shape, Bi, Fo, 1) == pytest.approx(target, rel=1e-10, abs=0)


def test_ends_of_the_ranges():
    assert series.fourier_at("wall", 0, 1) == series.fourier_at_energy("wall", 0, 0) == 0
    assert series.biot_at("wall", 0, 1) == series.biot_at("wall", 1, 1) == 0
    assert series.biot_at("wall", 1, series.theta("wall", math.inf, 1)) == math.inf


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (series.fourier_at, (1, 0), "theta: must be above 0 and at most 1"),
        (series.fourier_at, (1, math.nan), "theta: must be above 0"),
        (series.fourier_at, (0, 0.5), "theta: is never reached"),
        (series.fourier_at, (1e-320, 0.5), "theta: is not reached"),
        (series.fourier_at, (math.inf, 0.5, 1), "theta: is never held"),
        (series.fourier_at_energy, (1, 1), "fraction: must be at least 0 and below 1"),
        (series.biot_at, (0.2, 0.5), "theta: must be from 0.772312 "),
        (series.biot_at, (0, 0.5), "theta: must be from 1 "),
        (series.biot_at, (math.inf, 0.5), "Fo: must be finite"),
    ],
)
def test_unreachable_targets_are_explained(function, arguments, message):
    with pytest.raises(InputError, match=message):
        function("wall", *arguments)
