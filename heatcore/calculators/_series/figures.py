"""The profile through time, the history, and the point on the Heisler chart."""

import math
from functools import partial

from heatcore._working.chart_points import centre_chart
from heatcore.calculators._series.case import Case
from heatcore.sheet import Axis, Plot, Sheet, spaced

_FRAMES = 10
_TEMPERATURE = Axis("Temperature", "temperature")


def add_figures(s: Sheet, case: Case) -> None:
    across = Axis(f"Distance from {case.body.centre}", "length")
    caption = f"The profile from {case.body.centre} to the surface, at times up to {{t}}."
    s.figure("profile", caption, across, _TEMPERATURE, partial(_profile, case))
    caption = "The surface responds at once; the inside waits for the change to reach it."
    s.figure("history", caption, Axis("Time", "time"), _TEMPERATURE, partial(_history, case))
    if s.flag("on_chart", case.Bi.value > 0):
        centre_chart(s, "chart", case.body.shape, case.Bi.value, case.Fo.value)


def _profile(case: Case, plot: Plot) -> None:
    L, t, own = case.body.L.value, case.t.value, case.position.value
    plot.level("$T_i$", case.T_i)
    plot.level(r"$T_\infty$", case.T_inf)
    for time in spaced(0, t, _FRAMES + 1) if t else [t]:
        # Early on all the change is in a skin, so the points go there.
        reach = min(1.0, 5 * math.sqrt(case.fourier(time)))
        depths = [*spaced(0, reach, 21 if time == t else 11), 1.0] if reach else [0.0, 1.0]
        plot.frame(time)
        xs, Ts = [L * (1 - d) for d in depths], [case.exact(1 - d, time) for d in depths]
        plot.line("", xs[::-1], Ts[::-1])
        plot.point("{T}" if time == t else "", L * own, case.exact(own, time))


def _history(case: Case, plot: Plot) -> None:
    t, own = case.t.value, case.position.value
    last = 1.5 * t or 0.5 / case.fourier(1)
    places = {case.body.centre.removeprefix("the ").capitalize(): 0.0, "Surface": 1.0}
    if 0 < own < 1:
        places[f"At {{{case.body.position._key}}}"] = own
    for label, position in places.items():
        plot.curve(label, partial(case.exact, position), 0, last, points=25, spacing="early")
    if case.Bi.value < math.inf:
        plot.curve("lumped", case.lumped, 0, last, points=25, spacing="early", style="faint")
    plot.level(r"$T_\infty$", case.T_inf)
    plot.mark("{t}", t)
