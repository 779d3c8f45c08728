"""A long cylinder as a lump and by the series, each with its own Biot number."""

import math
from bisect import bisect_right

from heatcore._working.look_up import look_up_steps
from heatcore._working.lumped import check_lumped, series_time, time_constants_to_target
from heatcore._working.one_term import check_one_term, first_term
from heatcore._working.targets import require_on_the_way
from heatcore.conduction import series
from heatcore.sheet import Axis, Givens, Number, Plot, Quantity, Sheet, ln, problem
from heatcore.units import round_to

SHAPE = "cylinder"
T_PROPERTIES = Quantity(r"\bar T", 550, "temperature")
# The rows of a usual printed table of the first term.
TABLE_ROWS = (*(n * step for step in (0.01, 0.1, 1) for n in range(1, 10)), 10, 20, 30, 50, 100)


@problem(
    title="Heating a steel shaft",
    topic="lumped",
    methods=["lumped", "one-term", "series"],
    summary="A long shaft heats in a furnace: the lumped time, the exact time and why they differ.",
    inputs=[
        Number("D", "100 mm"),
        Number("h", 100),
        Number("T_i", 300),
        Number("T_inf", 1200, "Gas temperature"),
        Number("T_f", 800, "Target on the axis"),
        Number("rho", 7832),
        Number("c", 541),
        Number("k", 51.2),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    require_on_the_way(s, g.T_f, g.T_i, g.T_inf)
    look_up_steps(s, "aisi-1010", T_PROPERTIES, ["k", "c"], blame="T_i", prefix="table_")
    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length")
    Bi = s.step("Bi", "Biot number on V/A", r"\mathrm{Bi}", g.h * (r_o / 2) / g.k)
    check_lumped(s, Bi, title="Is the shaft at one temperature?")
    tau = s.step("tau", "Time constant", r"\tau", g.rho * g.c * r_o / (2 * g.h), "time")
    lumped = tau * time_constants_to_target(g)
    t_lumped = s.step("t_lumped", "Time as a lump", r"t_\mathrm{lump}", lumped, "time")
    s.slip(
        "radius_in_tau",
        "The radius in place of $V/A$",
        t_lumped,
        lambda: 2 * t_lumped,
        "The radius belongs to the series. A lump’s energy balance needs volume over area.",
    )

    t_exact = _by_the_series(s, g, r_o, t_lumped)
    s.answer(t_lumped, t_exact)
    s.result(Bi)

    Bi_r, Fo = 2 * Bi.value, (t_exact * g.k / (g.rho * g.c * r_o**2)).value
    span = (g.T_i - g.T_inf).value

    def across(r: float) -> float:
        return g.T_inf.value + span * series.theta(SHAPE, Bi_r, Fo, min(abs(r) / r_o.value, 1))

    gap = abs(across(r_o.value) - across(0))
    s.value("gap", "Surface less axis", r"\Delta T", gap, "temperature_difference")

    def draw(plot: Plot) -> None:
        lump = g.T_inf.value + span * math.exp(-t_exact.value / tau.value)
        plot.curve("Exact series", across, -r_o, r_o, points=31)
        plot.line("Lump, at the same time", [-r_o, r_o], [lump, lump])
        plot.level("Mean", g.T_inf + span * series.mean_theta(SHAPE, Bi_r, Fo))
        plot.point("Axis, {T_f}", 0, g.T_f)

    caption = "Across the shaft at {t_exact}, just as its axis reaches the target."
    x = Axis("Distance from the axis", "length")
    s.figure("profile", caption, x, Axis("Temperature", "temperature"), draw)


def _by_the_series(s: Sheet, g: Givens, r_o: Quantity, t_lumped: Quantity) -> Quantity:
    Bi = s.step("Bi_r", "Biot number on the radius", r"\mathrm{Bi}_r", g.h * r_o / g.k)
    zeta, C = first_term(s, SHAPE, Bi)
    gaps = (g.T_f - g.T_inf) / (g.T_i - g.T_inf)
    theta = s.step("theta", "Target on the axis", r"\theta_0", gaps)
    Fo = s.step("Fo_hand", "Fourier number", r"\mathrm{Fo}", ln(C / theta) / zeta**2)
    check_one_term(s, Fo)
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / (g.rho * g.c), "diffusivity")
    t_hand = s.step("t_hand", "Time from one term", "t", Fo * r_o**2 / alpha, "time")
    exact = series_time(g, SHAPE, r_o, g.h)
    t = s.value("t_exact", "Time by the exact series", r"t_\mathrm{exact}", exact, "time")

    def time(zeta: float, C: float, alpha: float = alpha.value) -> float:
        return math.log(C / theta.value) / zeta**2 * r_o.value**2 / alpha

    read = _read_from_a_table(Bi.value)
    methods = {
        "Lumped": t_lumped,
        "One term, from a table": read and time(*read),
        "One term": t_hand,
    }
    s.compare(
        "times", s.value("t_axis", "Time to reach {T_f}", "t", t, "time"), methods, "Whole series"
    )

    def rounded() -> float:
        root, coefficient = read or (zeta.value, C.value)
        return time(round_to(root, 3), round_to(coefficient, 4), round_to(alpha.value, 2))

    s.slip(
        "rounding",
        "Rounding on the way",
        t,
        rounded,
        r"Here $\zeta_1$ is interpolated from a table and kept to three figures, and $\alpha$ to "
        r"two. Squaring $\zeta_1$ doubles its error.",
    )
    s.slip(
        "wrong_Bi",
        "Entering the table with the lumped Biot number",
        t,
        lambda: series_time(g, SHAPE, r_o, g.h / 2),
        "That solves for a furnace with half the convection coefficient.",
    )
    return t


def _read_from_a_table(Bi: float) -> tuple[float, float] | None:
    """ζ1 and C1 by linear interpolation between four-decimal rows; None off the table."""
    above = bisect_right(TABLE_ROWS, Bi)
    if not 0 < above < len(TABLE_ROWS):
        return None
    low, high = TABLE_ROWS[above - 1 : above + 1]
    share = (Bi - low) / (high - low)
    zeta, C = (
        (1 - share) * round(column(SHAPE, low, 1)[0], 4)
        + share * round(column(SHAPE, high, 1)[0], 4)
        for column in (series.eigenvalues, series.coefficients)
    )
    return zeta, C
