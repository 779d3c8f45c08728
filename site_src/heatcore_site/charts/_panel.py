"""A panel of a chart, as data. Lengths are in points, from the bottom left of an A4 page."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

import numpy as np

from heatcore.arrays.series import Array
from heatcore_site.charts._scales import Scale

PAGE = (842, 595)
Line = tuple[Literal["x", "y"], float]


class Box(NamedTuple):
    left: float
    bottom: float
    width: float
    height: float


# What a web page shows of the sheet. It has its own heading and notes.
ON_SCREEN = Box(26, 56, 790, 474)


class Family(NamedTuple):
    """
    Attributes:
        name: The parameter that tells the curves apart, in ASCII.
        function: The ordinates, from the parameter's values and the abscissae.
        label_line: Where labels would best stand: an axis, and a share of the way along it.
    """

    name: str
    values: Sequence[float]
    function: Callable[[Array, Array], Array]
    label_line: Line

    def at(self, x: Sequence[float] | Array) -> Array:
        return self.function(np.array(self.values, float), np.array(x, float))


class Region(NamedTuple):
    """A shaded area: its edge, and the corners that close it."""

    x: Array
    y: Array
    corners: Sequence[tuple[float, float]]


class Remark(NamedTuple):
    """Words within a panel, centred at shares of its width and height."""

    text: str
    x: float
    y: float
    of_region: bool = False


class Panel(NamedTuple):
    name: str
    box: Box
    x: Scale
    y: Scale
    x_title: str
    y_title: str
    family: Family | None
    region: Region | None
    remarks: Sequence[Remark]


class Layout(NamedTuple):
    """
    Attributes:
        definitions: The symbols' meanings, for the head of the printed sheet.
        variables: The abscissa and the ordinate in ASCII, for the CSV.
    """

    panels: Sequence[Panel]
    definitions: str
    variables: tuple[str, str]
