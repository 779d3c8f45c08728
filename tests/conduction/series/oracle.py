"""The textbook transforms of the three shapes, inverted by mpmath in extended precision."""

import math
from functools import cache

import mpmath as mp

SHAPES = ("wall", "cylinder", "sphere")
DIMENSION = {"wall": 1, "cylinder": 2, "sphere": 3}
ABSURD = (0, 5e-324, 1e-300, 1e-30, 1e-6, 0.01, 1, 1e6, 1e30, 1e300, 1.7e308, math.inf)


@cache
def _profile(shape, z):
    if shape == "sphere":
        return mp.sinh(z) / z if z else mp.mpf(1)
    return mp.cosh(z) if shape == "wall" else mp.besseli(0, z)


@cache
def _gradient(shape, q):
    if shape == "sphere":
        return mp.cosh(q) - mp.sinh(q) / q
    return q * (mp.sinh(q) if shape == "wall" else mp.besseli(1, q))


def _invert(shape, Bi, Fo, numerator, digits):
    def transform(s):
        q = mp.sqrt(s)
        return numerator(q) / (s * (_profile(shape, q) + _gradient(shape, q) / mp.mpf(Bi)))

    with mp.workdps(digits):
        return mp.invertlaplace(transform, Fo, method="talbot")


def theta(shape, Bi, Fo, position, digits=15):
    change = _invert(shape, Bi, Fo, lambda q: _profile(shape, q * position), digits)
    with mp.workdps(digits):
        return float(1 - change)


def flux(shape, Bi, Fo, digits=15):
    return float(_invert(shape, Bi, Fo, lambda q: _gradient(shape, q), digits))


def energy(shape, Bi, Fo):
    return DIMENSION[shape] * float(
        _invert(shape, Bi, Fo, lambda q: _gradient(shape, q) / q**2, 15)
    )
