"""A conductivity that is a polynomial in temperature."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.numerics.roots import brent


@dataclass(frozen=True)
class Polynomial:
    """k(T) = a₀ + a₁ (T − T_ref) + a₂ (T − T_ref)² + …, called with T in kelvin.

    Attributes:
        coefficients: a₀, a₁ and so on.
        T_ref: The temperature about which the powers are taken, K.

    Examples:
        >>> Polynomial((1, 0.01), T_ref=300)(400)
        2.0
    """

    coefficients: Sequence[float]
    T_ref: float = 0.0

    def __post_init__(self) -> None:
        checks.finite(T_ref=self.T_ref)
        for coefficient in self.coefficients:
            checks.finite(coefficients=coefficient)

    @classmethod
    def through(cls, points: Sequence[tuple[float, float]]) -> "Polynomial":
        """Return the polynomial of least degree through (T, k) points, about the first T.

        Examples:
            >>> Polynomial.through([(300, 1), (302, 2), (304, 5)]).coefficients
            (1.0, 0.0, 0.25)
        """
        for T, k in points:
            checks.finite(points=T + k)
        if not points or len({T for T, _ in points}) < len(points):
            raise InputError("points", "must be at one or more different temperatures")
        T_ref = points[0][0]
        differences = [float(k) for _, k in points]
        for order in range(1, len(points)):
            for i in range(len(points) - 1, order - 1, -1):
                span = points[i][0] - points[i - order][0]
                differences[i] = (differences[i] - differences[i - 1]) / span
        # Multiply out Newton's form, from its innermost bracket.
        for start in range(len(points) - 2, -1, -1):
            for i in range(start, len(points) - 1):
                differences[i] -= (points[start][0] - T_ref) * differences[i + 1]
        return cls(tuple(differences), T_ref)

    def __call__(self, T: float) -> float:
        """Return the value at `T`."""
        value = 0.0
        for coefficient in reversed(self.coefficients):
            value = value * (T - self.T_ref) + coefficient
        return value

    def mean(self, T_1: float, T_2: float) -> float:
        """Return the exact mean between two temperatures, which may be equal."""
        a, b = T_1 - self.T_ref, T_2 - self.T_ref
        total, power, quotient = 0.0, 1.0, 0.0
        for n, coefficient in enumerate(self.coefficients, start=1):
            quotient = quotient * b + power  # (bⁿ − aⁿ)/(b − a), with nothing to cancel.
            total += coefficient * quotient / n
            power *= a
        return total

    def turning_points(self, T_1: float, T_2: float) -> list[float]:
        """Return the temperatures of the maxima and minima between `T_1` and `T_2`, rising."""
        if len(self.coefficients) < 3:
            return []
        slope = Polynomial([n * a for n, a in enumerate(self.coefficients)][1:], self.T_ref)
        edges = sorted([T_1, T_2, *slope.turning_points(T_1, T_2)])
        return [brent(slope, a, b) for a, b in itertools.pairwise(edges) if slope(a) * slope(b) < 0]
