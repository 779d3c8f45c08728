"""A problem's own point on the Heisler and Gröber charts, among its neighbouring curves."""

import math
from collections.abc import Sequence
from functools import partial

from heatcore.conduction import series
from heatcore.sheet import Axis, Plot, Sheet
from heatcore.units import number_plain, number_text

_INVERSE_BIOTS = (0, 0.1, 0.2, 0.4, 0.6, 1, 1.4, 2, 3, 5, 8, 12, 20, 30, 50, 80, 100)
_POSITIONS = (0.2, 0.4, 0.6, 0.8, 1.0)
_BIOTS = (0.001, 0.01, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)


def centre_chart(s: Sheet, key: str, shape: str, Bi: float, Fo: float) -> None:
    def draw(plot: Plot) -> None:
        for other in _nearest(_INVERSE_BIOTS, 1 / Bi):
            centre = partial(series.theta, shape, 1 / other if other else math.inf)
            plot.curve(f"{other:g}", centre, 0, last, points=17, spacing="early", style="faint")
        own = partial(series.theta, shape, Bi)
        plot.curve(f"1/Bi = {number_text(1 / Bi, 3)}", own, 0, last, points=25, spacing="early")
        plot.point(f"θ_0 = {number_text(theta, 3)}", Fo, theta)

    theta = series.theta(shape, Bi, Fo)
    last = 1.5 * max(Fo, 0.2)
    floor = 10.0 ** math.floor(math.log10(max(theta, 1e-12)) - 0.3)
    caption = (
        f"This problem on the centre-temperature chart of the {shape}; grey curves are of 1/Bi."
    )
    x, y = Axis("Fo", limits=(0, last)), Axis(r"$\theta_0$", log=True, limits=(floor, 1))
    s.figure(key, f"{caption} {_reader(shape, Bi, Fo)}", x, y, draw)


def position_chart(s: Sheet, key: str, shape: str, Bi: float, Fo: float, position: float) -> None:
    """The chart is that of the first term, as printed ones are."""

    def ratio(at: float, inverse: float) -> float:
        return series.mode(shape, series.eigenvalues(shape, 1 / inverse, 1)[0] * at)

    def draw(plot: Plot) -> None:
        for other in _POSITIONS:
            curve = partial(ratio, other)
            plot.curve(f"{other:g}", curve, *ends, points=21, spacing="log", style="faint")
        own = partial(ratio, position)
        plot.curve(f"position {number_text(position, 3)}", own, *ends, points=21, spacing="log")
        plot.point(f"θ/θ_0 = {number_text(own(inverse), 3)}", inverse, own(inverse))

    inverse = max(1 / Bi, 1e-4)
    ends = (min(0.01, inverse), max(100, inverse))
    caption = f"This problem on the position chart of the {shape}; grey curves are of position."
    x, y = Axis("1/Bi", log=True), Axis(r"$\theta/\theta_0$", limits=(0, 1))
    s.figure(key, f"{caption} {_reader(shape, Bi, Fo, position)}", x, y, draw)


def energy_chart(s: Sheet, key: str, shape: str, Bi: float, Fo: float) -> None:
    """Bi must be finite, as the chart's axis is Bi² Fo."""

    def fraction(curve_Bi: float, group: float) -> float:
        return series.energy_fraction(shape, curve_Bi, group / curve_Bi**2)

    def draw(plot: Plot) -> None:
        own, group = partial(fraction, Bi), Bi**2 * max(Fo, 1e-6)
        ends = (group / 100, group * 100)
        for other in _nearest(_BIOTS, Bi):
            curve = partial(fraction, other)
            plot.curve(f"{other:g}", curve, *ends, points=25, spacing="log", style="faint")
        plot.curve(f"Bi = {number_text(Bi, 3)}", own, *ends, points=33, spacing="log")
        plot.point(f"Q/Q_0 = {number_text(own(group), 3)}", group, own(group))

    caption = f"This problem on the Gröber chart of the {shape}; grey curves are of Bi."
    x, y = Axis("Bi² Fo", log=True), Axis("$Q/Q_0$", limits=(0, 1))
    s.figure(key, f"{caption} {_reader(shape, Bi, Fo)}", x, y, draw)


def _nearest(family: Sequence[float], value: float) -> list[float]:
    """Two curves of the family on each side of `value`."""
    below = [other for other in family if other < value * 0.97]
    return below[-2:] + [other for other in family if other > value * 1.03][:2]


def _reader(shape: str, Bi: float, Fo: float, position: float = 0) -> str:
    point = {"Bi": Bi, "Fo": Fo, "position": position}
    query = "&".join(f"{name}={number_plain(value, 6)}" for name, value in point.items())
    return f"[Open it in the chart reader](calculators/heisler/?shape={shape}&{query})."
