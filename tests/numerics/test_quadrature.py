import math

import pytest
from scipy.integrate import quad

from heatcore.numerics.quadrature import gauss_mean, integrate


@pytest.mark.parametrize(
    ("f", "a", "b"),
    [
        (math.exp, 3, -2),
        (lambda x: 1 / (1e-4 + x * x), -1, 2),
        (lambda x: 1 / math.sqrt(x), 0, 4),
        (math.log, 0, 1),
        (lambda x: abs(x - 0.3), 0, 1),
        (lambda x: math.cos(40 * x), 0, 1),
        (lambda x: math.exp(-x * x), 0.5, math.inf),
        (lambda x: 1e-200 * x**20, 0, 1),
    ],
)
def test_agrees_with_scipy(f, a, b):
    expected, _ = quad(f, a, b, epsabs=0, epsrel=1e-12, limit=200)
    assert integrate(f, a, b) == pytest.approx(expected, rel=2e-12, abs=0)


def test_integrals_that_vanish():
    assert integrate(math.sin, 0, 2 * math.pi) == pytest.approx(0, abs=1e-14)
    assert integrate(lambda x: 0.0, 0, 1) == integrate(math.log, 0, 0) == 0


@pytest.mark.parametrize("f", [lambda x: 1 / x, lambda x: math.nan])
def test_an_integral_without_a_value_is_refused(f):
    with pytest.raises(ArithmeticError, match="does not converge"):
        integrate(f, 0, 1)


def test_three_gauss_points_are_exact_for_a_quintic():
    assert gauss_mean(lambda x: x**5, 1, 3) == pytest.approx((3**6 - 1) / 12, rel=1e-15)
