"""Definite integrals."""

import math
from collections.abc import Callable
from typing import NamedTuple

# The 15-point Kronrod rule and the 7-point Gauss rule within it: (node, weight, Gauss weight).
_CENTRE_WEIGHTS = (0.20948214108472782, 0.4179591836734694)
_PAIRS = (
    (0.20778495500789848, 0.20443294007529889, 0.0),
    (0.4058451513773972, 0.19035057806478542, 0.3818300505051189),
    (0.5860872354676911, 0.1690047266392679, 0.0),
    (0.7415311855993945, 0.14065325971552592, 0.27970539148927664),
    (0.8648644233597691, 0.10479001032225019, 0.0),
    (0.9491079123427585, 0.06309209262997856, 0.1294849661688697),
    (0.9914553711208126, 0.022935322010529224, 0.0),
)
_MOST_PANELS = 1000


class _Panel(NamedTuple):
    error: float
    value: float
    a: float
    b: float


def integrate(f: Callable[[float], float], a: float, b: float, rtol: float = 1e-12) -> float:
    """Return the integral of `f` from `a` to `b`, by adaptive Gauss-Kronrod quadrature.

    `b` may be infinite if `f` decays on a scale not far from 1. `f` need not be defined at the
    ends. Where parts cancel, `rtol` is relative to the sum of their sizes.

    Raises:
        ArithmeticError: The integral diverges, or `f` is too rough to reach `rtol`.

    Examples:
        >>> round(integrate(math.sin, 0, math.pi), 12)
        2.0
    """
    if a == b:
        return 0.0
    if b == math.inf:
        return integrate(lambda u: f(a + (1 - u) / u) / u / u, 0.0, 1.0, rtol)
    panels = [_panel(f, a, b)]
    error, size = panels[0].error, abs(panels[0].value)
    while math.isfinite(error) and len(panels) < _MOST_PANELS:
        if error <= rtol * size:
            return math.fsum(panel.value for panel in panels)
        panels.sort()
        worst = panels.pop()
        middle = worst.a / 2 + worst.b / 2
        panels += _panel(f, worst.a, middle), _panel(f, middle, worst.b)
        error = sum(panel.error for panel in panels)
        size = sum(abs(panel.value) for panel in panels)
    raise ArithmeticError(f"the integral from {a:g} to {b:g} does not converge")


def gauss_mean(f: Callable[[float], float], a: float, b: float) -> float:
    """Return the mean of `f` from `a` to `b` by three Gauss points: exact up to a quintic."""
    middle, offset = (a + b) / 2, (b - a) * math.sqrt(0.15)
    return (8 * f(middle) + 5 * (f(middle - offset) + f(middle + offset))) / 18


def _panel(f: Callable[[float], float], a: float, b: float) -> _Panel:
    middle, half = a / 2 + b / 2, b / 2 - a / 2
    centre = f(middle)
    kronrod, gauss = _CENTRE_WEIGHTS[0] * centre, _CENTRE_WEIGHTS[1] * centre
    for node, weight, gauss_weight in _PAIRS:
        pair = f(middle - half * node) + f(middle + half * node)
        kronrod += weight * pair
        gauss += gauss_weight * pair
    return _Panel(abs((kronrod - gauss) * half), kronrod * half, a, b)
