"""Numerical inversion of Laplace transforms whose singularities lie on the negative real axis.

The midpoint rule on Talbot's contour, with the shape found by Trefethen, Weideman and Schmelzer
(2006). The error is about 1e-13 of the size of the function.
"""

import cmath
import math
from collections.abc import Callable
from typing import Any

_POINTS = 26


def _node(angle: float) -> tuple[complex, complex]:
    """The square root of a point of the contour for unit time, and its weight."""
    cot = 1 / math.tan(0.6407 * angle)
    z = _POINTS * complex(0.5017 * angle * cot - 0.6122, 0.2645 * angle)
    dz = _POINTS * complex(0.5017 * (cot - 0.6407 * angle * (1 + cot * cot)), 0.2645)
    return cmath.sqrt(z), 2 * cmath.exp(z) * dz / (1j * _POINTS * z)


# The lower half of the contour is the mirror image of the upper, and is folded into the weights.
_NODES = [_node((2 * i + 1) * math.pi / _POINTS) for i in range(_POINTS // 2)]


def invert(transfer: Callable[[Any], Any], t: Any) -> Any:
    """The function f(t) whose transform is transfer(√s)/s.

    Diffusion problems take this form, and in it no time is so short that s overflows.

    Args:
        transfer: s times the transform, as a function of q = √s in the first quadrant.
        t: A time above 0, or an array of them if `transfer` takes arrays.

    Examples:
        >>> round(invert(lambda q: cmath.exp(-q), 1.0), 10) == round(math.erfc(0.5), 10)
        True
    """
    scale = t**-0.5
    return sum([weight * transfer(root * scale) for root, weight in _NODES]).real
