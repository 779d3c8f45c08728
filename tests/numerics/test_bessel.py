import cmath

import numpy as np
import pytest
from scipy import special

from heatcore.numerics.bessel import j0, j1, scaled_i


@pytest.mark.parametrize(("order", "function"), [(0, j0), (1, j1)])
def test_j_matches_scipy(order, function):
    xs = np.r_[np.linspace(-45, 45, 4001), np.geomspace(45, 1e6, 50)]
    assert [function(x) for x in xs] == pytest.approx(special.jv(order, xs), abs=2e-15)


def test_j_at_extreme_arguments():
    assert j0(0) == 1
    assert j1(1e-200) == pytest.approx(5e-201, rel=1e-15, abs=0)
    assert j0(1e300) ** 2 + j1(1e300) ** 2 == pytest.approx(2e-300 / np.pi, rel=1e-14, abs=0)


@pytest.mark.parametrize("order", [0, 1])
@pytest.mark.parametrize("angle", [0, 0.5, 1, 1.4])
def test_scaled_i_matches_scipy(order, angle):
    for size in [*np.linspace(0, 25, 201), 28.1, 45.1, 150.1, 1e4]:
        z = cmath.rect(size, angle)
        expected = special.ive(order, z) * cmath.exp(-1j * z.imag)
        assert scaled_i(order, z) == pytest.approx(expected, abs=3e-15)
