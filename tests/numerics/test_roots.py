import math

import pytest
from scipy.optimize import brentq

from heatcore.numerics.roots import NoRootError, brent, grow_bracket, monotone_root


def counting(f):
    def counted(x):
        counted.calls += 1
        return f(x)

    counted.calls = 0
    return counted


@pytest.mark.parametrize(
    ("f", "a", "b"),
    [
        (lambda x: math.cos(x) - x, 0, 1),
        (lambda x: x * math.tan(x) - 100, 0, 1.57),
        (lambda x: math.exp(x) - 1e5, 50, -50),
        (lambda x: x**3 - 2 * x + 5, -10, 10),
    ],
)
def test_agrees_with_scipy_in_about_as_many_steps(f, a, b):
    ours, theirs = counting(f), counting(f)
    expected = brentq(theirs, a, b, xtol=1e-300, rtol=9e-16)
    assert brent(ours, a, b) == pytest.approx(expected, rel=1e-15, abs=0)
    assert ours.calls <= theirs.calls + 4


@pytest.mark.parametrize("root", [1e-300, -1e-120, 3e-20, 0.0, 0.7, -4e17, 1e300])
@pytest.mark.parametrize("shape", [lambda d: d, math.cbrt, lambda d: (d > 0) - (d < 0)])
def test_any_magnitude_in_a_bounded_number_of_steps(root, shape):
    f = counting(lambda x: shape(x - root))
    assert brent(f, -1e307, 1.7e308) == pytest.approx(root, rel=1e-15, abs=0)
    assert f.calls < 135


def test_a_root_at_either_end():
    assert brent(lambda x: x, 0, 1) == 0
    assert brent(lambda x: x - 1, 0, 1) == 1


def test_an_infinite_value_at_an_end():
    assert brent(lambda x: 1 / x - 4 if x else math.inf, 0, 1) == pytest.approx(0.25, rel=1e-15)


@pytest.mark.parametrize(
    "f", [lambda x: x * x + 1, lambda x: math.nan, lambda x: x if abs(x) == 1 else math.nan]
)
def test_no_root_is_refused(f):
    with pytest.raises(NoRootError):
        brent(f, -1, 1)


@pytest.mark.parametrize("root", [1e-250, 1e-9, 1, 3, 1e12, 1e250])
def test_monotone_root_rising_or_falling_through_flat_ground(root):
    assert monotone_root(lambda x: x - root) == pytest.approx(root, rel=1e-15, abs=0)
    half_life = monotone_root(lambda x: 2 ** (-x / root) - 0.5)
    assert half_life == pytest.approx(root, rel=2e-15, abs=0)


def test_the_bracket_stays_within_its_limits():
    assert grow_bracket(lambda x: math.sqrt(9 - x) - 0.1, high=9)[1] == 9
    with pytest.raises(NoRootError):
        grow_bracket(lambda x: x - 10, high=9)
    with pytest.raises(NoRootError):
        grow_bracket(lambda x: 1 + math.exp(-x))
