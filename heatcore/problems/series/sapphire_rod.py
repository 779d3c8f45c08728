"""A long cylinder that is cooled and then insulated: its final temperature, from its energy."""

from heatcore._working.chart_points import energy_chart
from heatcore._working.look_up import look_up_steps
from heatcore._working.lumped import check_lumped
from heatcore._working.one_term import check_one_term, energy_formula, first_term
from heatcore.conduction import series
from heatcore.problems.series._transient import TEMPERATURE, TIME, Transient
from heatcore.sheet import J0, Givens, Number, Plot, Quantity, Sheet, exp, problem, spaced

SHAPE = "cylinder"
T_PROPERTIES = Quantity(r"\bar T", 550, "temperature")
# Half a division of a printed Gröber chart.
MISREADING = 0.05
# The slowest mode of an insulated cylinder, exp(-3.832² Fo), is down to 1 % by this Fo.
FO_TO_SETTLE = 0.31


@problem(
    title="A sapphire rod, cooled and then wrapped",
    topic="series",
    methods=["one-term", "series", "charts"],
    summary="The energy that a rod loses in a short quench sets the temperature it settles at.",
    inputs=[
        Number("D", "40 mm"),
        Number("h", 1600),
        Number("T_i", 800),
        Number("T_inf", 300),
        Number("t", 35, "Time before wrapping"),
        Number("rho", 3970),
        Number("c", 1068),
        Number("k", 22.3),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    s.flag("heating", g.T_inf.value > g.T_i.value)
    look_up_steps(s, "sapphire", T_PROPERTIES, ["k", "c"], blame="T_i", prefix="table_")
    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length")
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * r_o / g.k)
    Fo = s.step("Fo", "Fourier number", r"\mathrm{Fo}", g.k * g.t / (g.rho * g.c * r_o**2))
    Bi_c = s.value("Bi_lumped", "Biot number on V/A", r"\mathrm{Bi}/2", Bi / 2)
    check_lumped(s, Bi_c, answers_rest_on_it=False)
    check_one_term(s, Fo)

    zeta, C = first_term(s, SHAPE, Bi)
    theta = s.step("theta", "Axis, one term", r"\theta_0", C * exp(-(zeta**2) * Fo))
    rod = Transient(SHAPE, Bi.value, g.rho * g.c * r_o**2 / g.k, g.T_i, g.T_inf)
    T_centre, T_surface = _before_wrapping(s, g, rod, zeta, theta)

    by_hand = energy_formula(SHAPE, zeta, theta)
    share_hand = s.step("share_hand", "Share of the energy, one term", "Q/Q_0", by_hand)
    exact = series.energy_fraction(SHAPE, Bi.value, Fo.value)
    share = s.value("energy_fraction", "Share of the energy exchanged", "Q/Q_0", exact, "fraction")
    s.compare("shares", share, {"One term": share_hand})
    s.step("group", "The chart’s abscissa", r"\mathrm{Bi}^{2}\,\mathrm{Fo}", Bi**2 * Fo)
    energy_chart(s, "chart", SHAPE, Bi.value, Fo.value)

    final = g.T_i - share * (g.T_i - g.T_inf)
    T_final = s.step("T_final", "Final temperature", r"T_\mathrm{end}", final, "temperature")
    s.answer(share, T_centre, T_surface, T_final)
    s.result(Bi, Fo)
    settle = s.value("t_settle", "Time to even out", "", FO_TO_SETTLE * rod.scale, "time")
    rebound = abs(T_final - T_surface)
    s.value("rebound", "Rebound of the surface", "", rebound, "temperature_difference")
    _slips(s, rod, T_final, exact, Fo.value)

    def draw(plot: Plot) -> None:
        before = spaced(0, g.t.value, 17, "early")
        after = spaced(0, max(1.2 * settle.value, 0.4 * g.t.value), 15, "early")
        times = before + [g.t.value + time for time in after[1:]]
        since = [time / rod.scale.value for time in after[1:]]
        for label, position in (("Axis", 0), ("Surface", 1)):
            wrapped = series.insulated_history(SHAPE, Bi.value, Fo.value, since, position)
            cooling = [rod.at(position, time) for time in before]
            plot.line(label, times, [*cooling, *map(rod.temperature, wrapped)])
        plot.band("Wrapped", g.t, times[-1])
        plot.point("{T_final}", times[-1], T_final)

    caption = "Once the rod is wrapped, axis and surface close on the mean from either side."
    s.figure("history", caption, TIME, TEMPERATURE, draw)


def _before_wrapping(
    s: Sheet, g: Givens, rod: Transient, zeta: Quantity, theta: Quantity
) -> tuple[Quantity, Quantity]:
    found = []
    for name, place, symbol, position in (
        ("centre", "Axis", "T_0", 0),
        ("surface", "Surface", "T_s", 1),
    ):
        local = theta * J0(zeta) if position else theta
        formula = g.T_inf + local * (g.T_i - g.T_inf)
        hand = s.step(f"T_{name}_hand", f"{place}, one term", symbol, formula, "temperature")
        exact = rod.at(position, g.t.value)
        found.append(s.value(f"T_{name}", f"{place} when wrapped", symbol, exact, "temperature"))
        s.compare(f"{name}s", found[-1], {"One term": hand})
    return found[0], found[1]


def _slips(s: Sheet, rod: Transient, T_final: Quantity, share: float, Fo: float) -> None:
    misread = round(share - MISREADING if share > 2 * MISREADING else share + MISREADING, 2)
    s.value("misread", "A misreading of the chart", "Q/Q_0", misread)
    s.slip(
        "misread_chart",
        "Trusting a chart to two figures",
        T_final,
        lambda: rod.temperature(1 - misread),
        "On a printed chart you must guess a curve between two others, above a logarithmic axis. "
        "It is easy to come away with {misread}.",
    )
    s.slip(
        "lumped_anyway",
        "Treating the rod as a lump",
        T_final,
        lambda: rod.temperature(series.lumped_theta(SHAPE, rod.Bi, Fo)),
        "The real surface is closer to the fluid’s temperature than the mean is, so it passes "
        "less heat than a lump’s would.",
    )
