"""What the semi-infinite calculator does alike for every sudden change at the surface."""

from collections.abc import Callable
from functools import partial

from heatcore._working.deep_solid import penetration
from heatcore.calculators._solid import gave_only, solid_steps
from heatcore.sheet import Axis, Expr, Givens, Plot, Quantity, Sheet, sqrt

TEMPERATURE = Axis("Temperature", "temperature")
AT_DEPTH = ("T", "Temperature at depth $x$", "T")
AT_SURFACE = ("T_surface", "Surface temperature", "T_s")
SURFACE_FLUX = ("flux", "Flux into the surface", "q''_s")
DEEP_FLUX = ("flux_x", "Inward flux at depth $x$", "q''_x")
ENERGY = ("energy", "Energy taken up per area", "Q''")
_FRAMES = 8


def solid_or_diffusivity(s: Sheet, g: Givens, mean: Expr) -> tuple[Quantity | None, Quantity]:
    """`k` and `alpha`. Under an imposed temperature, `alpha` alone settles every temperature."""
    if gave_only(s, g, "alpha"):
        s.note("no_k", "The diffusivity is enough for temperatures. Give $k$ too for the heat.")
        return None, g.alpha
    s.heading("solid", "The solid")
    return solid_steps(s, g, mean)[:2]


def eta_step(s: Sheet, g: Givens, alpha: Quantity) -> Quantity:
    s.heading("temperatures", "The temperature")
    eta = s.step(
        "eta",
        "Similarity variable",
        r"\eta",
        g.x / (2 * sqrt(alpha * g.t)),
        why="The solid has no size of its own, so depth is measured against how far heat spreads.",
    )
    s.result(eta)
    return eta


def figures(
    s: Sheet,
    g: Givens,
    alpha: Quantity,
    T: Quantity,
    temperature: Callable[[float, float], float],
    *,
    surface_from: float = 0.0,
) -> None:
    """The profile and the history; the surface's history starts at `surface_from`."""
    x, t = g.x.value, g.t.value
    deepest = max(1.2 * penetration(alpha, g.t).value, 1.15 * x)

    def profile(plot: Plot) -> None:
        plot.level("$T_i$", g.T_i)
        plot.mark("$x$", x)
        for frame in range(1, _FRAMES + 1):
            time = t * frame / _FRAMES
            plot.frame(time)
            plot.curve("", partial(at_time, time), 0, deepest, points=29, spacing="early")
            plot.point("", x, temperature(x, time))

    def at_time(time: float, depth: float) -> float:
        return temperature(depth, time)

    def history(plot: Plot) -> None:
        plot.curve("Surface", partial(temperature, 0.0), surface_from, t, spacing="early")
        if x:
            plot.curve("{x} deep", partial(temperature, x), 0, t, spacing="early")
        plot.point("{T}", t, T)

    caption = "The profile. Move the slider to watch the change spread inward."
    s.figure("profile", caption, Axis("Depth", "length"), TEMPERATURE, profile)
    s.figure("history", "The history up to {t}.", Axis("Time", "time"), TEMPERATURE, history)
