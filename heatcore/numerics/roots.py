"""Roots of a function of one variable."""

import math
import sys
from collections.abc import Callable

_EPSILON = sys.float_info.epsilon
_SMALLEST = math.ulp(0.0)
_LARGEST = sys.float_info.max
_BRENT_STEPS = 60


class NoRootError(ValueError):
    """The function does not change sign where a root was sought."""


def brent(f: Callable[[float], float], a: float, b: float) -> float:
    """Return the root of `f` between `a` and `b`, to a few units in its last place.

    The tolerance is relative only, so a root of 1e-200 is as good as a root of 1.

    Raises:
        NoRootError: `f(a)` and `f(b)` have the same sign, or `f` gives NaN.

    Examples:
        >>> round(brent(lambda x: x * x - 2, 0, 2), 12)
        1.414213562373
    """
    fa, fb = f(a), f(b)
    if not _straddle(fa, fb):
        raise NoRootError(f"no change of sign between {a:g} and {b:g}")
    # b is the best estimate, a the one before it, and the root lies between b and c.
    c, fc = a, fa
    step = earlier_step = b - a
    for _ in range(_BRENT_STEPS):
        if abs(fc) < abs(fb):
            a, b, c, fa, fb, fc = b, c, b, fb, fc, fb
        tolerance = _EPSILON * abs(b) + _SMALLEST
        half = c / 2 - b / 2
        if fb == 0 or abs(half) <= tolerance:
            return float(b)
        trial = _interpolated_step(a, b, c, fa, fb, fc) if abs(fb) < abs(fa) else math.nan
        if 0 <= trial / half < 1.5 and tolerance <= abs(earlier_step) > 2 * abs(trial):
            earlier_step, step = step, trial
        else:
            earlier_step = step = half
        a, fa = b, fb
        b += step if abs(step) > tolerance else math.copysign(tolerance, half)
        fb = _value(f, b)
        if (fb > 0) == (fc > 0):
            c, fc = a, fa
            step = earlier_step = b - a
    return _bisect(f, b, c, fb)


def grow_bracket(
    f: Callable[[float], float], start: float = 1.0, low: float = 0.0, high: float = math.inf
) -> tuple[float, float]:
    """Return two positive arguments between which the monotone `f` changes sign.

    The search spreads from `start` by ever larger factors and stays within `low` and `high`. It
    follows the falling magnitude of `f`, and goes both ways for as long as `f` is flat.

    Raises:
        NoRootError: `f` keeps one sign over the whole range.

    Examples:
        >>> round(brent(f := lambda x: math.log10(x) - 9, *grow_bracket(f)))
        1000000000
    """
    low, high = max(low, sys.float_info.min), min(high, _LARGEST)
    below = above = min(max(start, low), high)
    first = _value(f, below)
    factor = 2.0
    while below > low or above < high:
        if above < high:
            inner, above = above, min(above * factor, high)
            value = _value(f, above)
            if _straddle(first, value):
                return inner, above
            if abs(value) > 2 * abs(first):
                high = above
        if below > low:
            inner, below = below, max(below / factor, low)
            value = _value(f, below)
            if _straddle(first, value):
                return below, inner
            if abs(value) > 2 * abs(first):
                low = below
        factor *= 2
    raise NoRootError("no change of sign in the range searched")


def monotone_root(
    f: Callable[[float], float], start: float = 1.0, low: float = 0.0, high: float = math.inf
) -> float:
    """Return the positive root of the monotone `f`; `start` only saves time.

    Examples:
        >>> round(monotone_root(lambda x: x**3 - 1e-30) * 1e10, 12)
        1.0
    """
    return brent(f, *grow_bracket(f, start, low, high))


def _straddle(one: float, other: float) -> bool:
    return one <= 0 <= other or other <= 0 <= one


def _value(f: Callable[[float], float], x: float) -> float:
    value = f(x)
    if value != value:
        raise NoRootError(f"the function is not a number at {x:g}")
    return value


def _interpolated_step(a: float, b: float, c: float, fa: float, fb: float, fc: float) -> float:
    """Return the secant or inverse quadratic step from b, in ratios so that none underflows."""
    s, q, r = fb / fa, fa / fc, fb / fc
    if a == c or q == 1 or r == 1:
        return (b - a) * s / (1 - s)
    return s * ((c - b) * q * (q - r) - (b - a) * (r - 1)) / ((q - 1) * (r - 1) * (1 - s))


def _bisect(f: Callable[[float], float], b: float, c: float, fb: float) -> float:
    """Finish a hard case by halving the exponent's range, then the digits': 70 steps at most."""
    while fb != 0:
        small, large = sorted((abs(b), abs(c)))
        if min(b, c) < 0 < max(b, c):
            middle = 0.0
        elif large > 4 * max(small, _SMALLEST):
            middle = math.copysign(math.sqrt(max(small, _SMALLEST)) * math.sqrt(large), b + c)
        else:
            middle = b + (c - b) / 2
        if middle in (b, c):
            break
        value = _value(f, middle)
        if value == 0 or (value > 0) == (fb > 0):
            b, fb = middle, value
        else:
            c = middle
    return b
