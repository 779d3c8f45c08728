import math

import numpy as np
import pytest
from scipy import special

from heatcore import InputError
from heatcore.conduction import series
from tests.conduction.series.oracle import DIMENSION, SHAPES

COUNT = 30
ORDER = np.arange(1, COUNT + 1)
MODE_ZEROS = {
    "wall": (ORDER - 0.5) * np.pi,
    "cylinder": special.jn_zeros(0, COUNT),
    "sphere": ORDER * np.pi,
}
MODE_AND_SLOPE = {
    "wall": lambda z: (np.cos(z), np.sin(z)),
    "cylinder": lambda z: (special.j0(z), special.j1(z)),
    "sphere": lambda z: (special.spherical_jn(0, z), special.spherical_jn(1, z)),
}
TEXTBOOK_C = {
    "wall": lambda z: 4 * np.sin(z) / (2 * z + np.sin(2 * z)),
    "cylinder": lambda z: 2 / z * special.j1(z) / (special.j0(z) ** 2 + special.j1(z) ** 2),
    "sphere": lambda z: 4 * (np.sin(z) - z * np.cos(z)) / (2 * z - np.sin(2 * z)),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_each_root_solves_its_equation_in_its_own_interval(shape):
    zeros = MODE_ZEROS[shape]
    for Bi in np.logspace(-6, 9, 61):
        roots = np.array(series.eigenvalues(shape, Bi, COUNT))
        assert np.all((np.r_[0, zeros[:-1]] < roots) & (roots < zeros))
        signs = []
        for z in (roots * (1 - 1e-14), roots * (1 + 1e-14)):
            mode, slope = MODE_AND_SLOPE[shape](z)
            signs.append(np.sign(z * slope - Bi * mode))
        assert np.all(signs[0] == -signs[1])


@pytest.mark.parametrize("shape", SHAPES)
def test_limits_of_the_roots(shape):
    for Bi in (1e300, math.inf):
        assert series.eigenvalues(shape, Bi, COUNT) == pytest.approx(MODE_ZEROS[shape], rel=1e-14)
    lumped = math.sqrt(DIMENSION[shape] * 1e-300)
    assert series.eigenvalues(shape, 1e-300, 1) == pytest.approx([lumped], rel=1e-14, abs=0)
    assert series.eigenvalues(shape, 0, 3) == pytest.approx(series.eigenvalues(shape, 1e-30, 3))
    assert series.coefficients(shape, 0, 3) == [1, 0, 0]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("Bi", [0.01, 1, 30, math.inf])
def test_coefficients_and_modes_are_the_textbook_ones(shape, Bi):
    roots = np.array(series.eigenvalues(shape, Bi, COUNT))
    expected = TEXTBOOK_C[shape](roots)
    assert series.coefficients(shape, Bi, COUNT) == pytest.approx(expected, abs=1e-13)
    modes = [series.mode(shape, z) for z in roots]
    assert modes == pytest.approx(MODE_AND_SLOPE[shape](roots)[0], abs=1e-14)


@pytest.mark.parametrize("count", [0, -1, 2.5, 10**9])
def test_bad_count_is_refused(count):
    with pytest.raises(InputError, match=r"^count"):
        series.eigenvalues("wall", 1, count)


def test_mode_refuses_infinity():
    with pytest.raises(InputError, match=r"^z"):
        series.mode("wall", math.inf)
