"""The profile through two bodies in contact."""

from typing import NamedTuple

from heatcore.conduction import semi_infinite
from heatcore.sheet import Axis, Givens, Plot, Quantity, Sheet, spaced

_FRAMES = 6


class Body(NamedTuple):
    tag: str
    T: Quantity
    e: Quantity
    alpha: Quantity | None  # Unknown where only the effusivity is given.


def profile_figure(s: Sheet, g: Givens, A: Body, B: Body, T_s: Quantity) -> None:
    if A.alpha is None and B.alpha is None:
        s.note("no_profile", "Effusivities alone do not say how deep the change has gone.")
        return

    def side(plot: Plot, body: Body, direction: int, t: float) -> None:
        if body.alpha is None:
            return
        alpha = body.alpha.value
        reach = semi_infinite.penetration_depth(g.t.value, alpha=alpha, fraction=0.001)
        depths = spaced(0, reach, 21, "early")
        temperatures = [
            semi_infinite.fixed_temperature(x, t, alpha=alpha, T_i=body.T.value, T_s=T_s.value)
            for x in depths
        ]
        plot.line(f"Body {body.tag}", [direction * x for x in depths], temperatures)

    def draw(plot: Plot) -> None:
        plot.level("$T_A$", A.T)
        plot.level("$T_B$", B.T)
        plot.point("{T_contact}", 0, T_s)
        for frame in range(1, _FRAMES + 1):
            t = g.t.value * frame / _FRAMES
            plot.frame(t)
            side(plot, A, -1, t)
            side(plot, B, 1, t)

    s.figure(
        "profile",
        "Move the slider: the change spreads into the bodies, but the interface stays put.",
        Axis("Distance from the interface", "length"),
        Axis("Temperature", "temperature"),
        draw,
    )
