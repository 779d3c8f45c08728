"""A mug's wall: the diffusion time as an estimate, against the time at which a hand notices."""

import math

from heatcore._working.chart_points import centre_chart
from heatcore._working.one_term import check_one_term
from heatcore._working.targets import require_on_the_way
from heatcore.conduction import series
from heatcore.problems.series._transient import TEMPERATURE, TIME, Transient
from heatcore.sheet import PI, Givens, Number, Plot, Quantity, Sheet, erfcinv, ln, problem

# Water at about 350 K.
RHO_C_COFFEE = Quantity(r"(\rho c)_w", 4.09e6, "volumetric_heat_capacity")


@problem(
    title="When does a mug feel hot?",
    topic="series",
    methods=["one-term", "series", "charts"],
    summary="The diffusion time of a mug’s wall, and how much sooner a hand feels the coffee.",
    inputs=[
        Number("D_inner", "70 mm", "Inside diameter", "D_i", "length", slider=(0.03, 0.079)),
        Number("D_outer", "80 mm", "Outside diameter", "D_o", "length", slider=(0.071, 0.12)),
        Number("T_i", "20 °C", "Mug at first", assumed=True),
        Number("T_coffee", "100 °C", "Coffee temperature", "T_c", "temperature"),
        Number("T_feel", "45 °C", "Feels hot at", "T_f", "temperature", assumed=True),
        Number("k", 2),
        Number("rho", 2600),
        Number("c", 1400),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    blamed = "D_inner" if g.gave("D_inner") and not g.gave("D_outer") else "D_outer"
    s.require(
        g.D_outer.value > g.D_inner.value,
        blamed,
        "leaves no wall: the outside diameter, {D_outer}, must exceed the inside one, {D_inner}",
    )
    require_on_the_way(s, g.T_feel, g.T_i, g.T_coffee)
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / (g.rho * g.c), "diffusivity")
    L = s.step("L", "Thickness of the wall", "L", (g.D_outer - g.D_inner) / 2, "length")
    t_d = s.step("t_diffusion", "Diffusion time", "t_d", L**2 / alpha, "time")
    _check_plane(s, g, L)

    gap = (g.T_feel - g.T_coffee) / (g.T_i - g.T_coffee)
    theta = s.step("theta", "Target on the outer face", r"\theta_0", gap)
    by_hand = 4 / PI**2 * ln(4 / (PI * theta))
    Fo_hand = s.step("Fo_hand", "Fourier number, one term", r"\mathrm{Fo}", by_hand)
    check_one_term(s, Fo_hand)
    exact = series.fourier_at("wall", math.inf, theta.value)
    Fo = s.computed("Fo", "Fourier number, whole series", r"\mathrm{Fo}", exact)
    t_feel = s.step("t_feel", "Time until it feels hot", "t_f", Fo * t_d, "time")
    early = t_d / (2 * erfcinv((1 - theta) / 2)) ** 2 if theta.value < 1 else 0.0
    s.compare("times", t_feel, {"One term": Fo_hand * t_d, "Early-time form": early})
    centre_chart(s, "chart", "wall", math.inf, Fo.value)
    s.answer(t_d, t_feel)
    s.result(Fo)

    wall = Transient("wall", math.inf, t_d, g.T_i, g.T_coffee)
    s.flag("sooner", Fo.value < 1)
    s.value("T_late", "Outer face at the diffusion time", "", wall.at(0, t_d.value), "temperature")
    capacity = g.rho * g.c * ((g.D_outer / g.D_inner) ** 2 - 1) / RHO_C_COFFEE
    s.value(
        "capacity", "Wall’s heat capacity over the coffee’s", "", capacity, "fraction", unit="%"
    )
    s.slip(
        "diameters",
        "The difference of the diameters for $L$",
        t_d,
        lambda: 4 * t_d,
        "A diameter crosses the wall twice.",
    )
    s.slip(
        "half_wall",
        "Half the wall for $L$",
        t_feel,
        lambda: t_feel / 4,
        "That suits a wall heated from both sides. Here the heat has to cross all of it.",
    )

    def draw(plot: Plot) -> None:
        last = 1.3 * max(t_d.value, t_feel.value)
        plot.curve("Outer face", wall.history(0), 0, last, spacing="early")
        plot.level("Coffee", g.T_coffee)
        plot.level("$T_f$", g.T_feel)
        plot.point("$t_f$ = {t_feel}", t_feel, g.T_feel)
        plot.point("$t_d$ = {t_diffusion}", t_d, wall.at(0, t_d.value))

    caption = "The outer face waits, moves quickly, and has nearly finished by the diffusion time."
    s.figure("history", caption, TIME, TEMPERATURE, draw)


def _check_plane(s: Sheet, g: Givens, L: Quantity) -> None:
    s.check(
        "plane",
        "Is the wall thin enough to be plane?",
        s.value("curvature", "Thickness over inside radius", "L/r_i", 2 * L / g.D_inner),
        "<",
        0.2,
        passed="The heat spreads over little more area as it goes, so the time is good to 10 %.",
        failed="The heat spreads over a growing area as it goes, so a real mug takes noticeably "
        "longer.",
    )
