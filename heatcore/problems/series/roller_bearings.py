"""A long cylinder: the time for its axis to cool, and the energy that it gives up."""

from functools import partial

from heatcore._working.chart_points import centre_chart
from heatcore._working.look_up import look_up_steps
from heatcore._working.lumped import check_lumped
from heatcore._working.one_term import check_one_term, energy_formula, first_term
from heatcore._working.targets import require_on_the_way
from heatcore.conduction import series
from heatcore.sheet import J0, PI, Axis, Givens, Number, Plot, Quantity, Sheet, ln, problem

SHAPE = "cylinder"
HOUR = Quantity(r"(1\,\mathrm{h})", 3600, "time")
T_PROPERTIES = Quantity(r"\bar T", 548, "temperature")
# Coefficients from the wrong row and column of the one-term table.
WRONG_ZETA, WRONG_C = 0.9287, 1.1382


@problem(
    title="Cooling roller bearings in oil",
    topic="series",
    methods=["one-term", "series", "charts"],
    summary="The time to quench a long cylinder, the energy it gives up and the load on the bath.",
    inputs=[
        Number("D", "100 mm"),
        Number("length", "1 m"),
        Number("h", 500),
        Number("T_i", "500 °C"),
        Number("T_inf", "30 °C", "Oil temperature"),
        Number("T_f", "50 °C", "Target on the axis"),
        Number("per_hour", 10, "Rollers an hour", "N"),
        Number("rho", 7900),
        Number("c", 546),
        Number("k", 19),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    require_on_the_way(s, g.T_f, g.T_i, g.T_inf)
    look_up_steps(s, "aisi-304", T_PROPERTIES, ["k", "c"], blame="T_i", prefix="table_")
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / (g.rho * g.c), "diffusivity")
    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length")
    Bi_c = s.step("Bi_lumped", "Biot number on V/A", r"\mathrm{Bi}_c", g.h * (r_o / 2) / g.k)
    check_lumped(s, Bi_c, answers_rest_on_it=False)
    Bi = s.step("Bi", "Biot number on the radius", r"\mathrm{Bi}", g.h * r_o / g.k)
    zeta, C = first_term(s, SHAPE, Bi)

    span = g.T_i - g.T_inf
    theta = s.step("theta", "Target on the axis", r"\theta_0", (g.T_f - g.T_inf) / span)
    Fo_hand = s.step("Fo_hand", "Fourier number, one term", r"\mathrm{Fo}", ln(C / theta) / zeta**2)
    check_one_term(s, Fo_hand)
    exact = series.fourier_at(SHAPE, Bi.value, theta.value)
    Fo = s.computed("Fo", "Fourier number, whole series", r"\mathrm{Fo}", exact)
    scale = r_o**2 / alpha
    t = s.step("t", "Time in the bath", "t", Fo * r_o**2 / alpha, "time")
    lumped = -ln(theta) / (2 * Bi) * scale
    s.compare("times", t, {"Lumped": lumped, "One term": Fo_hand * scale})
    centre_chart(s, "chart", SHAPE, Bi.value, Fo.value)
    _slips_in_time(s, t, theta, scale.value, lumped.value)

    T_hand = s.step(
        "T_surface_hand",
        "Surface temperature, one term",
        "T_s",
        g.T_inf + (g.T_f - g.T_inf) * J0(zeta),
        "temperature",
    )
    surface = g.T_inf + span * series.theta(SHAPE, Bi.value, Fo.value, 1)
    T_surface = s.value("T_surface", "Surface temperature then", "T_s", surface, "temperature")
    s.compare("surfaces", T_surface, {"One term": T_hand})

    s.step(
        "share_hand", "Share of the energy, one term", "Q/Q_0", energy_formula(SHAPE, zeta, theta)
    )
    energy, load = _energy(s, g, r_o, t, series.energy_fraction(SHAPE, Bi.value, Fo.value))
    _check_ends(s, g, alpha, t)
    s.answer(t, T_surface, energy, load)
    s.result(Bi)

    def temperature(position: float, time: float) -> float:
        theta = series.theta(SHAPE, Bi.value, time / scale.value, position)
        return g.T_inf.value + span.value * theta

    def draw(plot: Plot) -> None:
        last = 1.2 * max(t.value, 0.1 * scale.value)
        plot.curve("Axis", partial(temperature, 0), 0, last, spacing="early")
        plot.curve("Surface", partial(temperature, 1), 0, last, spacing="early")
        plot.level(r"$T_\infty$", g.T_inf)
        plot.point("{t}", t, g.T_f)

    caption = "The surface responds at once; the axis does nothing until the change reaches it."
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)


def _slips_in_time(s: Sheet, t: Quantity, theta: Quantity, scale: float, lumped: float) -> None:
    s.slip(
        "wrong_row",
        "Coefficients from the wrong place in the table",
        t,
        lambda: ln(WRONG_C / theta) / WRONG_ZETA**2 * scale,
        rf"A pair such as $\zeta_1 = {WRONG_ZETA}$, $C_1 = {WRONG_C}$ looks plausible, and "
        r"$\zeta_1$ is then squared. Put yours back into its equation: it must return Bi.",
    )
    s.slip(
        "lumped_anyway",
        "Treating the roller as a lump",
        t,
        lambda: lumped,
        "A lump keeps its surface as far from the oil’s temperature as its axis, so it exchanges "
        "heat too quickly.",
    )


def _energy(
    s: Sheet, g: Givens, r_o: Quantity, t: Quantity, fraction: float
) -> tuple[Quantity, Quantity]:
    how = r"1-\sum_n C_n\,e^{-\zeta_n^2\mathrm{Fo}}\,\frac{2J_1(\zeta_n)}{\zeta_n}"
    share = s.computed("share", "Share of the energy, whole series", "Q/Q_0", fraction, how=how)
    most = g.rho * g.c * PI * r_o**2 * g.length * (g.T_i - g.T_inf)
    Q_0 = s.step("Q_0", "The most that a roller can give up", "Q_0", most, "energy")
    energy = s.step("energy", "Energy from one roller", "Q", share * Q_0, "energy")
    load = s.step("load", "Mean load on the bath", r"\bar q", g.per_hour * energy / HOUR, "power")
    s.value("in_bath", "Rollers in the bath at once", "n", g.per_hour * t / HOUR)
    s.slip(
        "batch",
        "Dividing by the cooling time",
        load,
        lambda: g.per_hour * energy / t,
        "That is the load while a batch of {per_hour}, dropped in together, cools.",
    )
    return energy, load


def _check_ends(s: Sheet, g: Givens, alpha: Quantity, t: Quantity) -> None:
    half = g.length / 2
    felt = 1 - series.theta("wall", (g.h * half / g.k).value, (alpha * t / half**2).value)
    s.check(
        "long",
        "Is the roller long?",
        s.value(
            "ends",
            "Effect of the ends",
            r"\text{effect of the ends}",
            round(felt, 6),
            "fraction",
            unit="%",
        ),
        "<",
        0.01,
        passed="At mid-length the ends have not been felt, so conduction there is radial.",
        failed="Heat also flows through the ends, so the real time is shorter. Use a product "
        "solution for a short cylinder.",
    )
