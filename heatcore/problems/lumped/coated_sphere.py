"""A sphere that is a lump only because of its coat."""

import math

from heatcore._working.look_up import look_up_steps
from heatcore._working.lumped import check_lumped, series_time, time_constants_to_target
from heatcore._working.targets import require_on_the_way
from heatcore.conduction import series
from heatcore.conduction.lumped import BIOT_LIMIT
from heatcore.sheet import Axis, Givens, Number, Plot, Quantity, Sheet, problem

T_PROPERTIES = Quantity(r"\bar T", 600, "temperature")
THIN = 0.05


@problem(
    title="Quenching a coated sphere",
    topic="lumped",
    methods=["lumped", "resistances"],
    summary="A thin coat slows a fierce quench so much that a large steel sphere cools as a lump.",
    inputs=[
        Number("D", "300 mm", "Diameter of the steel"),
        Number("coat_thickness", "2 mm", "Thickness of the coat", r"\delta", "length", sign="zero"),
        Number("h", 3300, infinite=True),
        Number("T_i", "500 °C"),
        Number("T_inf", "100 °C", "Oil temperature"),
        Number("T_f", "140 °C"),
        Number("rho", 7832, "Density of the steel"),
        Number("c", 559, "Specific heat of the steel"),
        Number("k", 48.8, "Conductivity of the steel"),
        Number(
            "k_coat", 0.04, "Conductivity of the coat", "k_c", "conductivity", group="Properties"
        ),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    require_on_the_way(s, g.T_f, g.T_i, g.T_inf)
    resists = g.coat_thickness.value > 0 or math.isfinite(g.h.value)
    s.require(resists, "h", "must be finite if there is no coat: such a sphere is never a lump")
    look_up_steps(s, "aisi-1010", T_PROPERTIES, ["c", "k"], blame="T_i", prefix="table_")
    U = _overall_coefficient(s, g)

    L_c = s.step("L_c", "Volume over area", "L_c", g.D / 6, "length")
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", U * L_c / g.k)
    lump = check_lumped(s, Bi, title="Is the steel at one temperature?")
    Bi_bare = s.value("Bi_bare", "Biot number on h", r"\mathrm{Bi}", g.h * L_c / g.k)
    s.flag("coat_makes_the_lump", lump and Bi_bare.value >= BIOT_LIMIT)
    s.slip(
        "h_in_Bi",
        "$h$ in the Biot number",
        Bi,
        lambda: Bi_bare,
        "The steel never touches the oil. Its own resistance must be set against everything "
        "outside it, coat included.",
    )

    tau = s.step("tau", "Time constant", r"\tau", g.rho * g.c * L_c / U, "time")
    t = s.step("t", "Time to reach {T_f}", "t", tau * time_constants_to_target(g), "time")
    s.slip(
        "no_coat",
        "Leaving out the coat because it is thin",
        t,
        lambda: t * U / g.h,
        r"Thin is not the same as unimportant: what counts is $\delta/k_c$ beside $1/h$.",
    )
    _test_the_shortcuts(s, g, U, t)
    s.answer(t, U)
    s.result(Bi)

    def draw(plot: Plot) -> None:
        span, last = (g.T_i - g.T_inf).value, 1.2 * max(t.value, tau.value)
        Bi_radius, scale = 3 * Bi_bare.value, (g.D**2 / 4 * g.rho * g.c / g.k).value

        def coated(time: float) -> float:
            return g.T_inf.value + span * math.exp(-time / tau.value)

        def bare(time: float) -> float:
            return g.T_inf.value + span * series.theta("sphere", Bi_radius, time / scale)

        plot.curve("Coated", coated, 0, last)
        plot.curve("Bare, at its centre", bare, 0, last, points=49, spacing="early")
        plot.level("$T_f$", g.T_f)
        plot.point("{t}", t, g.T_f)

    caption = "The same steel in the same oil, with its coat (a lump) and without (exact series)."
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)


def _overall_coefficient(s: Sheet, g: Givens) -> Quantity:
    kind = "resistance_area"
    R_coat = s.step("R_coat", "Coat", "R''_c", g.coat_thickness / g.k_coat, kind)
    R_oil = s.step("R_oil", "Convection", "R''_h", 1 / g.h, kind)
    U = s.step("U", "Overall coefficient", "U", 1 / (R_coat + R_oil), "heat_transfer_coefficient")
    s.slip(
        "adding_coefficients",
        "Adding the coefficients",
        U,
        lambda: g.h + g.k_coat / g.coat_thickness,
        "Coefficients add for paths side by side. In a chain, $U$ is below the smallest of them.",
    )
    share = s.value("coat_share", "Coat’s share", "", R_coat * U, "fraction", unit="%")
    s.flag("coat_rules", share.value > 0.5)
    outside = g.T_inf + (g.T_i - g.T_inf) * R_oil * U
    T_coat = s.value("T_coat", "Outside of the coat", "T_s", outside, "temperature")
    caption = "The path of the heat, at the start of the quench."
    s.circuit("path", caption, g.T_i, R_coat, T_coat, R_oil, g.T_inf)
    return U


def _test_the_shortcuts(s: Sheet, g: Givens, U: Quantity, t: Quantity) -> None:
    r_o = g.D / 2
    s.check(
        "thin",
        "Is the coat thin?",
        s.value("thinness", "Coat over radius", r"\delta/r_o", g.coat_thickness / r_o),
        "<",
        THIN,
        passed="Its two faces have nearly the same area, so it may be treated as flat.",
        failed="Its outer face is much larger than its inner one, so a flat coat overstates the "
        "resistance and the time.",
    )
    # Both resistances of a true shell, referred to the area of the steel.
    ratio = r_o / (r_o + g.coat_thickness)
    U_shell = 1 / (ratio * g.coat_thickness / g.k_coat + ratio**2 / g.h)
    exact = series_time(g, "sphere", r_o, U_shell)
    s.compare(
        "times",
        s.value("t_exact", "Time to reach {T_f}", "t", exact, "time"),
        {
            "Lump, flat coat": t,
            "Lump, curved coat": t * U / U_shell,
            "Series, flat coat": series_time(g, "sphere", r_o, U),
        },
        "Series, curved coat",
    )
