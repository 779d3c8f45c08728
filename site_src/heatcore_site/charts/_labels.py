"""Finding room for each curve's label: along its own curve, clear of the others and of all text."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from heatcore.arrays.series import Array
from heatcore_site.charts._panel import Box, Line

# In points.
_CLEARANCE = 0.7
_MARGIN = 4.0
_BEND = 1.0


class Place(NamedTuple):
    """A rectangle on the page, turned anticlockwise by `angle` radians about its centre."""

    centre: Array
    half_size: Array
    angle: float = 0.0

    def local(self, points: Array) -> Array:
        return np.asarray((points - self.centre) @ self._axes.T)

    def page(self, points: Array) -> Array:
        return np.asarray(self.centre + points @ self._axes)

    def filling(self) -> Array:
        """Points all over it, for later labels to avoid."""
        along, across = np.meshgrid(np.linspace(-1, 1, 41), np.linspace(-1, 1, 9))
        return self.page(np.column_stack([along.ravel(), across.ravel()]) * self.half_size)

    @property
    def _axes(self) -> Array:
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return np.array([[cos, sin], [-sin, cos]])


def place_labels(
    curves: Sequence[Array], sizes: Sequence[Array], box: Box, line: Line, taken: Sequence[Place]
) -> list[Place]:
    """A place on each curve for a label of its size, as near to `line` as can be."""
    curves = [_evenly(curve) for curve in curves]
    written = [place.filling() for place in taken]
    places = []
    for index, (curve, size) in enumerate(zip(curves, sizes, strict=True)):
        obstacles = np.concatenate([*curves[:index], *curves[index + 1 :], *written])
        for place in _candidates(curve, size / 2, box, line):
            if not (abs(place.local(obstacles)) < place.half_size + _CLEARANCE).all(axis=1).any():
                break
        else:
            raise ValueError(f"there is no room for the label of curve {index + 1}")
        places.append(place)
        written.append(place.filling())
    return places


def _evenly(curve: Array) -> Array:
    """The curve as points that are one point of length apart."""
    run = np.append(0, np.hypot(*np.diff(curve, axis=0).T).cumsum())
    return np.column_stack([np.interp(np.arange(0, run[-1]), run, axis) for axis in curve.T])


def _candidates(curve: Array, half_size: Array, box: Box, line: Line) -> Iterator[Place]:
    """The straight stretches that are well inside the panel, those nearest `line` first."""
    reach = math.ceil(half_size[0])
    middle = np.array([box.left + box.width / 2, box.bottom + box.height / 2])
    room = np.array([box.width, box.height]) / 2 - _MARGIN
    shares = (curve - (box.left, box.bottom)) / (box.width, box.height)
    distance = abs(shares[:, "xy".index(line[0])] - line[1])
    for index in sorted(range(reach, len(curve) - reach), key=lambda i: distance[i]):
        stretch = curve[index - reach : index + reach + 1]
        run, rise = stretch[-1] - stretch[0]
        place = Place(curve[index], half_size, math.atan2(rise, run))
        across = half_size[1] * abs(np.array([math.sin(place.angle), math.cos(place.angle)]))
        inside = (abs(stretch - middle) + across < room).all()
        if inside and abs(place.local(stretch)[:, 1]).max() < _BEND:
            yield place
