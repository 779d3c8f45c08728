"""A sphere: the time for a point under its surface to reach a temperature, by series and chart."""

import math

from heatcore._working.chart_points import centre_chart, position_chart
from heatcore._working.lumped import check_lumped
from heatcore._working.one_term import check_one_term, first_term, mode
from heatcore._working.targets import require_on_the_way
from heatcore.conduction import series
from heatcore.problems.series._transient import TEMPERATURE, Transient
from heatcore.sheet import Axis, Givens, Number, Plot, Quantity, Sheet, ln, problem, spaced

SHAPE = "sphere"


@problem(
    title="Case-hardening a ball bearing",
    topic="series",
    methods=["one-term", "series", "charts"],
    summary="The time for a layer under a sphere’s surface to pass a temperature, on two charts.",
    inputs=[
        Number("D", "20 mm"),
        Number("depth", "1 mm", "Depth to harden", "d", "length", sign="zero"),
        Number("h", 5000),
        Number("T_i", 300),
        Number("T_inf", 1300, "Salt temperature"),
        Number("T_f", 1000, "Hardening temperature"),
        Number("rho", 7800),
        Number("c", 500),
        Number("k", 50),
    ],
    cases=[{"depth": "10 mm"}, {"T_f": 400}],
)
def solve(s: Sheet, g: Givens) -> None:
    require_on_the_way(s, g.T_f, g.T_i, g.T_inf)
    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length")
    s.require(g.depth.value <= r_o.value, "depth", "must be at most the ball’s radius, {r_o}")
    position = s.step("position", "Position", "r^*", 1 - g.depth / r_o)
    gap = (g.T_f - g.T_inf) / (g.T_i - g.T_inf)
    theta = s.step("theta", "Target at that position", r"\theta", gap)
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * r_o / g.k)
    Bi_c = s.value("Bi_lumped", "Biot number on V/A", r"\mathrm{Bi}/3", Bi / 3)
    check_lumped(s, Bi_c, answers_rest_on_it=False)

    zeta, C = first_term(s, SHAPE, Bi)
    key, label, symbol = "ratio", "Position factor", "X"
    if s.flag("at_centre", position.value == 0):
        ratio = s.computed(key, label, symbol, 1)
    else:
        ratio = s.step(key, label, symbol, mode(SHAPE, zeta * position))
    centre = s.step("theta_0", "Centre, one term", r"\theta_0", theta / ratio)
    Fo_hand = s.step(
        "Fo_hand", "Fourier number, one term", r"\mathrm{Fo}", ln(C / centre) / zeta**2
    )
    check_one_term(s, Fo_hand)
    exact = series.fourier_at(SHAPE, Bi.value, theta.value, position.value)
    Fo = s.computed("Fo", "Fourier number, whole series", r"\mathrm{Fo}", exact)
    scale = g.rho * g.c * r_o**2 / g.k
    t = s.step("t", "Time in the salt", "t", Fo * scale, "time")

    ball = Transient(SHAPE, Bi.value, scale, g.T_i, g.T_inf)
    by_hand = g.T_inf + centre * (g.T_i - g.T_inf)
    T_hand = s.step("T_hand", "Centre temperature, one term", "T_0", by_hand, "temperature")
    T_centre = s.value(
        "T_centre", "Centre temperature then", "T_0", ball.at(0, t.value), "temperature"
    )
    s.compare("centres", T_centre, {"One term": T_hand})
    position_chart(s, "position_chart", SHAPE, Bi.value, Fo.value, position.value)
    centre_chart(s, "centre_chart", SHAPE, Bi.value, Fo.value)
    shortcuts = {
        "Charts, by eye": _by_eye(s, ball, theta.value, ratio.value),
        "One term": Fo_hand.value * scale.value if Fo_hand.value >= 0 else None,
    }
    s.compare("times", t, shortcuts)
    through = s.value(
        "t_through", "Time to harden through", "t_0", ball.time_to(theta.value), "time"
    )
    s.value("margin", "Time to spare", "", max(0, through.value - t.value), "time")
    s.answer(t, T_centre)
    s.result(Bi, Fo, through)
    _slips(s, ball, t, theta.value, position.value)

    def draw(plot: Plot) -> None:
        radii = spaced(0, 1, 21)
        xs = [r * r_o.value for r in radii]
        plot.band("Case", position * r_o, r_o)
        for name, share in (("t/4", 0.25), ("t/2", 0.5), ("t = {t}", 1)):
            profile = [ball.at(r, share * t.value) for r in radii]
            plot.line(name, xs, profile, "line" if share == 1 else "faint")
        plot.level("$T_f$", g.T_f)
        plot.point("{T_centre}", 0, T_centre)

    caption = "The profile on the way. The ball comes out when $T_f$ reaches the edge of the case."
    s.figure("profiles", caption, Axis("Radius", "length"), TEMPERATURE, draw)


def _by_eye(s: Sheet, ball: Transient, theta: float, ratio: float) -> float | None:
    """The time from readings no finer than printed charts allow; None if it is off the charts."""
    read = s.value("ratio_read", "Position factor, by eye", "X", round(ratio, 2))
    if not s.flag("on_charts", theta < read.value):
        return None
    centre = s.value(
        "theta_read", "Centre, by eye", r"\theta_0", float(f"{theta / read.value:.2g}")
    )
    Fo = series.fourier_at(SHAPE, ball.Bi, centre.value)
    # The axis of Fo is drawn ever more coarsely towards the right.
    finest = 0.05 if Fo < 3 else 0.5 if Fo < 30 else 5
    Fo = finest * math.floor(Fo / finest + 0.5)
    s.value("Fo_finest", "Finest reading of Fo", "", finest)
    s.value("Fo_read", "Fourier number, by eye", r"\mathrm{Fo}", Fo)
    time, doubt = Fo * ball.scale.value, finest / 2 * ball.scale.value
    s.value("t_read", "Time, by eye", "t", float(f"{time:.2g}"), "time")
    s.value("t_doubt", "Its uncertainty", "", float(f"{doubt:.1g}"), "time", unit="s")
    return time


def _slips(s: Sheet, ball: Transient, t: Quantity, theta: float, position: float) -> None:
    s.slip(
        "from_surface",
        "Measuring the position from the surface",
        t,
        lambda: ball.time_to(theta, 1 - position),
        "$r^*$ runs outwards from the centre, so it is $1 - d/r_o$ and not $d/r_o$.",
    )
    s.slip(
        "lumped_anyway",
        "Treating the ball as a lump",
        t,
        lambda: -math.log(theta) / (3 * ball.Bi) * ball.scale.value,
        "A lump has no case and no core: all of it passes $T_f$ at once.",
    )
