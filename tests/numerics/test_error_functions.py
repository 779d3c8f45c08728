import math

import mpmath
import numpy as np
import pytest
from scipy import special

from heatcore.numerics.error_functions import erfcinv, erfcx, erfinv, ierfc, ierfcx


def assert_matches(ours, theirs, arguments, rtol):
    np.testing.assert_allclose([ours(float(x)) for x in arguments], theirs(arguments), rtol=rtol)


def test_erfcx():
    arguments = np.r_[np.linspace(-3, 30, 997), np.geomspace(1e-300, 1e300, 201), np.inf, -30]
    assert_matches(erfcx, special.erfcx, arguments, 3e-15)


def test_erfinv():
    arguments = np.r_[np.linspace(-1, 1, 801), np.geomspace(1e-300, 0.1, 50), 1 - 1e-16]
    assert_matches(erfinv, special.erfinv, arguments, 2e-15)


def test_erfcinv():
    arguments = np.r_[np.linspace(0, 2, 801), np.geomspace(1e-307, 0.1, 200)]
    assert_matches(erfcinv, special.erfcinv, arguments, 2e-15)


@pytest.mark.parametrize("x", [-5, -0.3, 0, 0.5, 1.99, 2.01, 3, 5, 11.9, 12.1, 25, 1e4, 1e9])
def test_the_integral_of_erfc(x):
    with mpmath.workdps(80):
        z = mpmath.mpf(x)
        exact = mpmath.exp(-z * z) / mpmath.sqrt(mpmath.pi) - z * mpmath.erfc(z)
        assert ierfc(x) == pytest.approx(float(exact), rel=1e-14, abs=0)
        assert ierfcx(x) == pytest.approx(float(exact * mpmath.exp(z * z)), rel=1e-14, abs=0)


def test_the_integral_vanishes_at_infinity():
    assert ierfc(math.inf) == ierfcx(math.inf) == 0


@pytest.mark.parametrize(("f", "y"), [(erfinv, 1.1), (erfinv, math.nan), (erfcinv, -0.1)])
def test_inverses_refuse_what_erf_never_gives(f, y):
    with pytest.raises(ValueError, match="defined from"):
        f(y)
