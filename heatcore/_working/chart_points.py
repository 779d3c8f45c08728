"""A problem's own point on the Heisler and Gröber charts, among its neighbouring curves."""

import math
from collections.abc import Sequence
from functools import lru_cache, partial

from heatcore.conduction import series
from heatcore.sheet import Axis, Plot, Sheet, spaced
from heatcore.units import number_plain, number_text

_INVERSE_BIOTS = (0, 0.1, 0.2, 0.4, 0.6, 1, 1.4, 2, 3, 5, 8, 12, 20, 30, 50, 80, 100)
_POSITIONS = (0.2, 0.4, 0.6, 0.8, 1.0)
_BIOTS = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)


def centre_chart(s: Sheet, key: str, shape: str, Bi: float, Fo: float) -> None:
    def draw(plot: Plot) -> None:
        for other in _nearest(_INVERSE_BIOTS, 1 / Bi):
            centre = partial(series.theta, shape, 1 / other if other else math.inf)
            plot.curve(f"{other:g}", centre, 0, last, points=17, spacing="early", style="faint")
        own = partial(series.theta, shape, Bi)
        plot.curve(f"1/Bi = {number_text(1 / Bi, 3)}", own, 0, last, points=25, spacing="early")
        _pin(plot, "θ_0", Fo, theta)

    theta = series.theta(shape, Bi, Fo)
    last = 1.5 * max(Fo, 0.2)
    floor = 10.0 ** math.floor(math.log10(max(theta, 1e-300)) - 0.3)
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
        inverses, roots = _first_roots(shape, *ends)
        for other in _POSITIONS:
            if abs(other - position) > 0.01:
                plot.line(f"{other:g}", inverses, ratios(other, roots), "faint")
        plot.line(f"Position {number_text(position, 3)}", inverses, ratios(position, roots))
        _pin(plot, "θ/θ_0", inverse, *ratios(position, series.eigenvalues(shape, 1 / inverse, 1)))

    inverse = max(1 / Bi, 1e-4)
    ends = (min(0.01, inverse), max(100, inverse))
    caption = (
        f"This problem on the position chart of the {shape}, which holds from Fo = 0.2; grey "
        "curves are of other positions."
    )
    x, y = Axis("1/Bi", log=True), Axis(r"$\theta/\theta_0$", limits=(0, 1))
    s.figure(key, f"{caption} {_reader(shape, Bi, Fo, position)}", x, y, draw)


def energy_chart(s: Sheet, key: str, shape: str, Bi: float, Fo: float) -> None:
    """Bi must be finite, as the chart's axis is Bi² Fo."""

    def fraction(curve_Bi: float, group: float) -> float:
        return series.energy_fraction(shape, curve_Bi, group / curve_Bi**2)

    def draw(plot: Plot) -> None:
        own, group = partial(fraction, Bi), Bi**2 * max(Fo, 1e-12)
        # From well before the point until its curve has levelled off.
        settled = 6 * (Bi / series.eigenvalues(shape, Bi, 1)[0]) ** 2
        ends = (min(group, settled) / 50, max(3 * group, 2 * settled))
        for other in _nearest(_BIOTS, Bi):
            curve = partial(fraction, other)
            plot.curve(f"{other:g}", curve, *ends, points=19, spacing="log", style="faint")
        plot.curve(f"Bi = {number_text(Bi, 3)}", own, *ends, points=29, spacing="log")
        _pin(plot, "Q/Q_0", group, own(group))

    caption = f"This problem on the Gröber chart of the {shape}; grey curves are of Bi."
    x, y = Axis("Bi² Fo", log=True), Axis("$Q/Q_0$", limits=(0, 1))
    s.figure(key, f"{caption} {_reader(shape, Bi, Fo)}", x, y, draw)


def _pin(plot: Plot, symbol: str, x: float, y: float) -> None:
    """The point, with the two lines that a reader would rule to find it."""
    plot.mark("", x)
    plot.level("", y)
    plot.point(f"{symbol} = {number_text(y, 3)}", x, y)


@lru_cache(maxsize=8)
def _first_roots(shape: str, start: float, stop: float) -> tuple[list[float], list[float]]:
    """Values of 1/Bi and their first eigenvalues, which seldom change with the givens."""
    inverses = spaced(start, stop, 29, "log")
    return inverses, [series.eigenvalues(shape, 1 / inverse, 1)[0] for inverse in inverses]


def _nearest(family: Sequence[float], value: float) -> list[float]:
    """Two curves of the family on each side of `value`."""
    below = [other for other in family if other < value * 0.97]
    return below[-2:] + [other for other in family if other > value * 1.03][:2]


def _reader(shape: str, Bi: float, Fo: float, position: float = 0) -> str:
    point = {"Bi": Bi, "Fo": Fo, "position": position}
    query = "&".join(f"{name}={number_plain(value, 6)}" for name, value in point.items())
    return f"[Open it in the chart reader](calculators/heisler/?shape={shape}&{query})."
