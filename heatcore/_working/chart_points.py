"""A problem's own point on the Heisler and Gröber charts, among its neighbouring curves.

The axes end at round numbers. So they hold still while the point moves, and the grey curves can be
kept from one edit to the next.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

from heatcore.conduction import series
from heatcore.sheet import Axis, Plot, Sheet, spaced
from heatcore.units import number_plain, number_text

_INVERSE_BIOTS = (0, 0.1, 0.2, 0.4, 0.6, 1, 1.4, 2, 3, 5, 8, 12, 20, 30, 50, 80, 100)
_POSITIONS = (0.2, 0.4, 0.6, 0.8, 1.0)
_BIOTS = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)
_Curve = tuple[list[float], list[float]]


def centre_chart(s: Sheet, key: str, shape: str, Bi: float, Fo: float) -> None:
    def draw(plot: Plot) -> None:
        for other in _nearest(_INVERSE_BIOTS, 1 / Bi):
            curve = _centre_curve(shape, 1 / other if other else math.inf, last)
            plot.line(f"{other:g}", *curve, "faint")
        plot.line(f"1/Bi = {number_text(1 / Bi, 3)}", *_centre_curve(shape, Bi, last))
        _pin(plot, "θ_0", Fo, theta)

    theta = series.theta(shape, Bi, Fo)
    # However early the point, the chart runs on until the curves have parted.
    last = _round_up(1.2 * max(Fo, 0.2, 0.1 / max(Bi, 1e-12)), (1, 1.5, 2, 3, 5, 7, 10))
    floor = 0.3 if theta > 0.6 else 10.0 ** math.floor(math.log10(max(theta, 1e-100)) - 0.3)
    caption = (
        f"This problem on the centre-temperature chart of the {shape}; grey curves are of 1/Bi."
    )
    x, y = Axis("Fo", limits=(0, last)), Axis(r"$\theta_0$", log=True, limits=(floor, 1))
    s.figure(key, f"{caption} {_reader(shape, Bi, Fo)}", x, y, draw)


def position_chart(s: Sheet, key: str, shape: str, Bi: float, Fo: float, position: float) -> None:
    """The chart is that of the first term, as printed ones are."""

    def ratios(at: float, roots: Sequence[float]) -> list[float]:
        return [series.mode(shape, root * at) for root in roots]

    def draw(plot: Plot) -> None:
        inverses, roots = _first_roots(shape, min(0.01, inverse), max(100, inverse))
        for other in _POSITIONS:
            if abs(other - position) > 0.01:
                plot.line(f"{other:g}", inverses, ratios(other, roots), "faint")
        plot.line(f"Position {number_text(position, 3)}", inverses, ratios(position, roots))
        _pin(plot, "θ/θ_0", inverse, *ratios(position, series.eigenvalues(shape, 1 / inverse, 1)))

    inverse = max(1 / Bi, 1e-4)
    caption = (
        f"This problem on the position chart of the {shape}, which holds from Fo = 0.2; grey "
        "curves are of other positions."
    )
    x, y = Axis("1/Bi", log=True), Axis(r"$\theta/\theta_0$", limits=(0, 1))
    s.figure(key, f"{caption} {_reader(shape, Bi, Fo, position)}", x, y, draw)


def energy_chart(s: Sheet, key: str, shape: str, Bi: float, Fo: float) -> None:
    """Bi must be finite, as the chart's axis is Bi² Fo."""

    def draw(plot: Plot) -> None:
        group = Bi**2 * max(Fo, 1e-12)
        # From well before the point until its curve has levelled off.
        settled = 5 * (Bi / series.eigenvalues(shape, Bi, 1)[0]) ** 2
        ends = _round_up(min(group / 10, settled / 1000)), _round_up(max(2 * group, settled))
        for other in _nearest(_BIOTS, Bi):
            plot.line(f"{other:g}", *_energy_curve(shape, other, *ends), "faint")
        plot.line(f"Bi = {number_text(Bi, 3)}", *_energy_curve(shape, Bi, *ends))
        _pin(plot, "Q/Q_0", group, series.energy_fraction(shape, Bi, Fo))

    caption = f"This problem on the Gröber chart of the {shape}; grey curves are of Bi."
    x, y = Axis("Bi² Fo", log=True), Axis("$Q/Q_0$", limits=(0, 1))
    s.figure(key, f"{caption} {_reader(shape, Bi, Fo)}", x, y, draw)


def _pin(plot: Plot, symbol: str, x: float, y: float) -> None:
    """The point, with the two lines that a reader would rule to find it."""
    plot.mark("", x)
    plot.level("", y)
    plot.point(f"{symbol} = {number_text(y, 3)}", x, y)


@lru_cache(maxsize=32)
def _centre_curve(shape: str, Bi: float, last: float) -> _Curve:
    Fos = spaced(0, last, 21, "early")
    return Fos, [series.theta(shape, Bi, Fo) for Fo in Fos]


@lru_cache(maxsize=8)
def _first_roots(shape: str, start: float, stop: float) -> _Curve:
    inverses = spaced(start, stop, 29, "log")
    return inverses, [series.eigenvalues(shape, 1 / inverse, 1)[0] for inverse in inverses]


@lru_cache(maxsize=32)
def _energy_curve(shape: str, Bi: float, start: float, stop: float) -> _Curve:
    groups = spaced(start, stop, 29, "log")
    return groups, [series.energy_fraction(shape, Bi, group / Bi**2) for group in groups]


def _round_up(value: float, leads: Sequence[float] = (1, 3, 10)) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return next((lead * power for lead in leads if lead * power >= value), value)


def _nearest(family: Sequence[float], value: float) -> list[float]:
    """Two curves of the family on each side of `value`."""
    below = [other for other in family if other < value * 0.97]
    return below[-2:] + [other for other in family if other > value * 1.03][:2]


def _reader(shape: str, Bi: float, Fo: float, position: float = 0) -> str:
    point = {"Bi": Bi, "Fo": Fo, "position": position}
    query = "&".join(f"{name}={number_plain(value, 6)}" for name, value in point.items())
    return f"[Open it in the chart reader](charts/{shape}/?{query})."
