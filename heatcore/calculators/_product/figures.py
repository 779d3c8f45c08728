"""The map and the history of a product solution."""

from collections.abc import Callable, Sequence
from functools import partial

from heatcore._working.factors import product_field
from heatcore.calculators._product.factors import Direction
from heatcore.conduction import product
from heatcore.sheet import Axis, Field, Givens, Plot, Quantity, Sheet, spaced

Theta = Callable[[Sequence[product.Factor], float], float]


def draw_map(s: Sheet, g: Givens, directions: list[Direction], theta: Theta) -> None:
    plane = g.choice("section") if g.has("section") else [d.axis for d in directions]
    across, up = (d for d in directions if d.axis in plane)
    hidden = [d.factor for d in directions if d.axis not in plane]

    def profile(d: Direction) -> tuple[list[float], Callable[[float, float], float]]:
        return d.places, lambda place, t: theta([d.at(place)], t)

    def temperature(ratio: float, t: float) -> float:
        left = ratio * (theta(hidden, t) if hidden else 1)
        return g.T_inf.value + (g.T_i.value - g.T_inf.value) * left

    def field() -> Field:
        times = spaced(0, g.t.value, 13, "early")
        section = product_field(profile(across), profile(up), times, temperature)
        return section._replace(point=(g[across.axis].value, g[up.axis].value))

    caption = "A section through the point, which the cross marks."
    s.map("map", caption, across.axis, up.axis, field)


def draw_history(
    s: Sheet, g: Givens, T: Quantity, places: dict[str, list[product.Factor]], theta: Theta
) -> None:
    def temperature(factors: list[product.Factor], t: float) -> float:
        return g.T_inf.value + (g.T_i.value - g.T_inf.value) * theta(factors, t)

    def draw(plot: Plot) -> None:
        for name, factors in places.items():
            if name == "The point" or factors != places["The point"]:
                curve = partial(temperature, factors)
                plot.curve(name, curve, 0, 1.5 * g.t.value, points=31, spacing="early")
        plot.level(r"$T_\infty$", g.T_inf)
        plot.point("{T}", g.t, T)

    caption = "A corner is exposed in every direction at once, so it leads the rest of the body."
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)
