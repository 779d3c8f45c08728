import cmath
import math

import numpy as np
import pytest
from scipy import special

from heatcore.numerics.laplace import invert


@pytest.mark.parametrize("t", [1e-300, 1e-6, 0.1, 1, 50, 1e6])
def test_known_pairs(t):
    assert invert(lambda q: q * q / (q * q + 1), t) == pytest.approx(math.exp(-t), abs=1e-12)
    assert invert(lambda q: cmath.exp(-q), t) == pytest.approx(math.erfc(0.5 / t**0.5), abs=1e-12)
    assert invert(lambda q: q, t) == pytest.approx((math.pi * t) ** -0.5, rel=1e-11, abs=0)


def test_arrays_of_times():
    t = np.geomspace(1e-8, 1e8, 33)
    assert invert(lambda q: q / (q + 1), t) == pytest.approx(special.erfcx(t**0.5), abs=1e-12)
