"""Tridiagonal matrices: linear systems, and the eigenvalues of symmetric ones."""

import math
import sys
from collections.abc import Sequence


class Factors:
    """The LU factors of a diffusion matrix, made once and used for any number of solves.

    Row i is `left[i] (x[i] - x[i-1]) + right[i] (x[i] - x[i+1]) + excess[i] x[i]`, with `left`
    and `right` not negative, `excess` positive, and `left[0]` and `right[-1]` zero. Given in this
    form, the Thomas algorithm needs no subtraction, so it stays accurate where the excess would be
    lost in rounding the diagonal.

    Examples:
        >>> Factors(left=[0, 1], right=[1, 0], excess=[1, 1]).solve([0, 3])
        [1.0, 2.0]
    """

    def __init__(
        self, left: Sequence[float], right: Sequence[float], excess: Sequence[float]
    ) -> None:
        self.right = right
        self.multipliers: list[float] = []
        self.pivots: list[float] = []
        carried, pivot = 0.0, 1.0
        for before, after, own in zip(left, right, excess, strict=True):
            multiplier = before / pivot
            carried = own + multiplier * carried
            pivot = carried + after
            self.multipliers.append(multiplier)
            self.pivots.append(pivot)

    def solve(self, values: Sequence[float]) -> list[float]:
        """Return the x for which each row equals its value."""
        y = x = 0.0
        forward = [y := value + m * y for value, m in zip(values, self.multipliers, strict=True)]
        rows = zip(reversed(forward), reversed(self.right), reversed(self.pivots), strict=True)
        backward = [x := (value + after * x) / pivot for value, after, pivot in rows]
        backward.reverse()
        return backward


def largest_eigenvalue(diagonal: Sequence[float], beside: Sequence[float]) -> float:
    """The largest eigenvalue of a symmetric tridiagonal matrix, by Sturm bisection.

    Examples:
        >>> round(largest_eigenvalue([2, 2], [-1]), 12)
        3.0
    """
    squares = [0.0, *(b * b for b in beside)]

    def exceeds_all(value: float) -> bool:
        pivot = 1.0
        for d, square in zip(diagonal, squares, strict=True):
            pivot = value - d - square / pivot
            if pivot <= 0:
                return False
        return True

    low = max(diagonal)
    high = low + 2 * math.sqrt(max(squares))
    while low < (middle := (low + high) / 2) < high:
        low, high = (low, middle) if exceeds_all(middle) else (middle, high)
    return high


def eigenvectors(diagonal: Sequence[float], beside: Sequence[float]) -> list[list[float]]:
    """Orthonormal eigenvectors of a symmetric tridiagonal matrix, in no particular order.

    Uses QR sweeps with Wilkinson's shift; the cost goes as the cube of the size.
    """
    d, e, size = list(diagonal), list(beside), len(diagonal)
    vectors = [[float(i == j) for i in range(size)] for j in range(size)]

    def coupled(i: int) -> bool:
        return abs(e[i]) > sys.float_info.epsilon * (abs(d[i]) + abs(d[i + 1]))

    for last in reversed(range(1, size)):
        while coupled(last - 1):
            first = last - 1
            while first > 0 and coupled(first - 1):
                first -= 1
            _sweep(d, e, vectors, first, last)
    return vectors


def _sweep(
    d: list[float], e: list[float], vectors: list[list[float]], first: int, last: int
) -> None:
    """One implicitly shifted QR step on the rows from first to last, in place."""
    half, corner = (d[last - 1] - d[last]) / 2, e[last - 1]
    shift = d[last] - corner * (corner / (half + math.copysign(math.hypot(half, corner), half)))
    lead, bulge = d[first] - shift, e[first]
    for i in range(first, last):
        length = math.hypot(lead, bulge)
        c, s = (lead / length, bulge / length) if length else (1.0, 0.0)
        if i > first:
            e[i - 1] = length
        turn = s * (d[i + 1] - d[i]) + 2 * c * e[i]
        d[i] += s * turn
        d[i + 1] -= s * turn
        e[i] = lead = c * turn - e[i]
        if i + 1 < last:
            bulge = s * e[i + 1]
            e[i + 1] *= c
        upper, lower = vectors[i], vectors[i + 1]
        vectors[i] = [c * a + s * b for a, b in zip(upper, lower, strict=True)]
        vectors[i + 1] = [c * b - s * a for a, b in zip(upper, lower, strict=True)]
