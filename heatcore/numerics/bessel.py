"""Bessel functions of order 0 and 1.

Small arguments use the midpoint rule on Bessel's integral, which converges faster than any power
because the integrand is periodic. Large ones use Hankel's expansion. Both reach about 1e-15.
"""

import cmath
import math
from functools import cache, lru_cache
from typing import Any

HANKEL_FROM = 20.0
"""The size of argument from which Hankel's expansion reaches double precision."""


@cache
def _sines(extra: int) -> tuple[float, ...]:
    """Sines of the midpoints of a quarter circle; larger arguments need `extra` points."""
    count = 6 + extra
    return tuple(math.sin((i + 0.5) * math.pi / (2 * count)) for i in range(count))


@cache
def _hankel_coefficients(order: int, pairs: int) -> tuple[tuple[float, float], ...]:
    """The expansion's coefficients in (even, odd) pairs, highest power first."""
    a = [1.0]
    for k in range(1, 2 * pairs):
        a.append(a[-1] * (4 * order**2 - (2 * k - 1) ** 2) / (8 * k))
    return tuple(zip(a[-2::-2], a[::-2], strict=True))


def _hankel_sums(order: int, w: Any, least: float) -> tuple[Any, Any]:
    """The even and odd coefficients' polynomials at `w`, for arguments no smaller than `least`."""
    pairs = 4 if least > 150 else 6 if least > 45 else 8 if least > 28 else 11
    even = odd = 0.0
    for a, b in _hankel_coefficients(order, pairs):
        even = even * w + a
        odd = odd * w + b
    return even, odd


def _far_j(order: int, x: float) -> float:
    """J0 or J1 at a large positive argument."""
    even, odd = _hankel_sums(order, -1 / x / x, x)
    # The phase shift is expanded, since subtracting it from a large x would lose digits.
    sin, cos = math.sin(x), math.cos(x)
    along, across = (sin - cos, -sin - cos) if order else (sin + cos, sin - cos)
    return float(even * along - odd / x * across) / math.sqrt(math.pi * x)


def j0(x: float) -> float:
    """The Bessel function J0.

    Examples:
        >>> round(j0(1.0), 10)
        0.7651976866
    """
    x = abs(x)
    if x >= HANKEL_FROM:
        return _far_j(0, x)
    sines = _sines(int(0.4 * x))
    total = 0.0
    for sine in sines:
        total += math.cos(x * sine)
    return total / len(sines)


def j1(x: float) -> float:
    """The Bessel function J1.

    Examples:
        >>> round(j1(1.0), 10)
        0.4400505857
    """
    if abs(x) >= HANKEL_FROM:
        return _far_j(1, x) if x > 0 else -_far_j(1, -x)
    sines = _sines(int(0.4 * abs(x)))
    total = 0.0
    for sine in sines:
        total += sine * math.sin(x * sine)
    return total / len(sines)


def far_scaled_i(order: int, z: Any, maths: Any, least: float = HANKEL_FROM) -> Any:
    """`scaled_i` where |z| is `least` or more; `maths` is `cmath`, or NumPy for an array."""
    inverse = 1 / z
    even, odd = _hankel_sums(order, inverse * inverse, least)
    odd = odd * inverse
    reflected = (-1j if order else 1j) * maths.exp(-2 * z) * (even + odd)
    return (even - odd + reflected) / maths.sqrt(2 * math.pi * z)


# Every point of a temperature profile asks for the same values at the surface.
@lru_cache(maxsize=64)
def scaled_i(order: int, z: complex) -> complex:
    """The modified Bessel function I0 or I1 times exp(-z), for z in the first quadrant.

    Examples:
        >>> round(scaled_i(0, 1).real, 10)
        0.4657596076
    """
    if abs(z) >= HANKEL_FROM:
        return complex(far_scaled_i(order, z, cmath, abs(z)))
    sines = _sines(int(0.4 * abs(z)) + 1)
    if order:
        total = sum([sine * cmath.sinh(z * sine) for sine in sines])
    else:
        total = sum([cmath.cosh(z * sine) for sine in sines])
    return total * cmath.exp(-z) / len(sines)
