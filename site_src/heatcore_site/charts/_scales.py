"""Scales: where values lie along an axis, and which get a number or a grid line."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from heatcore.arrays.series import Array

_FINE_DECADE = (1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9)
_WHOLE_DECADE = (1, 2, 3, 4, 5, 6, 7, 8, 9)


class Scale(NamedTuple):
    """
    Attributes:
        knots: Its ends, and between them the values at which a broken scale changes.
        shares: How far along the axis each knot is, from 0 to 1.
    """

    knots: Sequence[float]
    shares: Sequence[float]
    log: bool
    numbered: Sequence[float]
    ruled: Sequence[float]

    def samples(self, count: int) -> Array:
        """About `count` values spread evenly along the axis, its knots among them."""
        shares = np.union1d(np.linspace(0, 1, count).round(9), self.shares)
        if self.log:
            return np.asarray(np.exp(np.interp(shares, self.shares, np.log(self.knots))))
        return np.asarray(np.interp(shares, self.shares, self.knots))


class Stretch(NamedTuple):
    """A linear part of a scale, with the steps of its numbers and lines and its relative length."""

    end: float
    numbered: float
    ruled: float
    length: float = 1


def linear(*stretches: Stretch) -> Scale:
    """A scale from zero, broken if it has several stretches."""
    knots = [0, *(stretch.end for stretch in stretches)]
    lengths = np.cumsum([0, *(stretch.length for stretch in stretches)])
    numbered, ruled = set(knots), set(knots)
    for (start, end), stretch in zip(pairwise(knots), stretches, strict=True):
        numbered |= _multiples(stretch.numbered, start, end)
        ruled |= _multiples(stretch.ruled, start, end)
    shares = (lengths / lengths[-1]).round(9).tolist()
    return Scale(knots, shares, False, sorted(numbered), sorted(ruled))


def logarithmic(low: float, high: float, numbered: Sequence[float], *, fine: bool) -> Scale:
    """`numbered` lists the leading digits that get a number in each decade."""

    def in_decades(digits: Sequence[float]) -> list[float]:
        powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        values = (float(f"{digit}e{power}") for power in powers for digit in digits)
        return [value for value in values if low <= value <= high]

    ruled = in_decades(_FINE_DECADE if fine else _WHOLE_DECADE)
    return Scale((low, high), (0, 1), True, in_decades(numbered), ruled)


def _multiples(step: float, start: float, end: float) -> set[float]:
    values = (round(count * step, 9) for count in range(round(end / step) + 1))
    return {value for value in values if start <= value <= end}
