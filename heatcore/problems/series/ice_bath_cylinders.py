"""Two cylinders that differ only in height: which melts more ice, and which melts it faster."""

from heatcore._working.chart_points import energy_chart
from heatcore._working.look_up import look_up_steps
from heatcore._working.lumped import check_lumped
from heatcore.conduction import series
from heatcore.constants import ZERO_CELSIUS
from heatcore.problems.series._transient import TIME
from heatcore.sheet import PI, Axis, Givens, Number, Plot, Quantity, Sheet, ln, problem, spaced

SHAPE = "cylinder"
T_ICE = Quantity(r"T_\mathrm{m}", ZERO_CELSIUS, "temperature")
T_PROPERTIES = Quantity(r"\bar T", 300, "temperature")


@problem(
    title="Two cylinders in an ice bath",
    topic="series",
    methods=["lumped", "series", "charts"],
    summary="Reasoning before arithmetic: what a cylinder’s height does and does not change.",
    inputs=[
        Number("D", "50 mm", assumed=True),
        Number("H", "100 mm", "Height of cylinder A", "H", "length", assumed=True),
        Number("height_ratio", 2, "Height of B over that of A", "n"),
        Number("h", 500, assumed=True),
        Number("T_i", "75 °C"),
        Number("rho", 8933, assumed=True),
        Number("c", 385, assumed=True),
        Number("k", 401, assumed=True),
        Number("h_sf", "333.7 kJ/kg", "Latent heat of ice", assumed=True),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    s.value("T_ice", "Melting point of ice", T_ICE.symbol, T_ICE, "temperature")
    s.flag("taller", g.height_ratio.value > 1)
    s.flag("twins", g.height_ratio.value == 1)
    if s.flag("freezing", g.T_i.value < T_ICE.value):
        s.warn(
            "The cylinders start colder than the bath, so they freeze water: a negative mass is "
            "ice formed. That ice coats them, so the real time is longer."
        )
    s.flag("idle", g.T_i.value == T_ICE.value)
    if g.T_i.value > ZERO_CELSIUS + 100:
        s.warn("Water boils on a cylinder this hot, so h is not constant. The masses still hold.")
    look_up_steps(s, "copper", T_PROPERTIES, ["k", "rho", "c"], blame="T_i", prefix="table_")

    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length")
    excess = g.T_i - T_ICE
    Q = s.step("Q", "Energy from A", "Q_A", g.rho * g.c * PI * r_o**2 * g.H * excess, "energy")
    ice_A = s.step("ice_short", "Ice melted by A", "m_A", Q / g.h_sf, "mass", unit="kg")
    ice_B = s.step("ice_tall", "Ice melted by B", "m_B", g.height_ratio * ice_A, "mass", unit="kg")
    q = s.step("q", "Heat rate from A at first", "q_A", g.h * PI * g.D * g.H * excess, "power")
    rate_A = s.step(
        "rate_short", "Melting rate of A at first", r"\dot m_A", q / g.h_sf, "mass_flow"
    )
    rate_B = s.step(
        "rate_tall", "Melting rate of B at first", r"\dot m_B", g.height_ratio * rate_A, "mass_flow"
    )
    s.answer(ice_A, ice_B, rate_A, rate_B)
    s.slip(
        "absolute",
        "The absolute temperature for the difference",
        ice_A,
        lambda: g.rho * g.c * PI * r_o**2 * g.H * g.T_i / g.h_sf,
        "The cylinder cools to the bath’s temperature, not to absolute zero.",
    )
    s.slip(
        "ends",
        "Counting the ends",
        rate_A,
        lambda: rate_A * (1 + r_o / g.H),
        "They are insulated, so only the curved side passes heat.",
    )

    Bi, t_half = _pace(s, g, r_o)
    scale = (g.rho * g.c * r_o**2 / g.k).value

    def draw(plot: Plot) -> None:
        times = spaced(0, 6 * t_half.value, 31)
        shares = [series.energy_fraction(SHAPE, Bi.value, time / scale) for time in times]
        for name, ice in (("A", ice_A), ("B", ice_B)):
            plot.line(f"Cylinder {name}", times, [share * ice.value for share in shares])
            plot.level(f"$m_{name}$", ice)
            plot.point("", t_half, ice / 2)
        plot.mark("Half done", t_half)

    caption = "One curve is the other stretched upwards, so both are half done at the same instant."
    s.figure("melted", caption, TIME, Axis("Ice melted", "mass"), draw)


def _pace(s: Sheet, g: Givens, r_o: Quantity) -> tuple[Quantity, Quantity]:
    """The Biot number and the time to melt half of the ice, which the two cylinders share."""
    Bi = s.step("Bi", "Biot number of either", r"\mathrm{Bi}", g.h * r_o / g.k)
    Bi_c = s.value("Bi_lumped", "Biot number on V/A", r"\mathrm{Bi}/2", Bi / 2)
    check_lumped(s, Bi_c, answers_rest_on_it=False)
    tau = s.step("tau", "Time constant", r"\tau", g.rho * g.c * r_o / (2 * g.h), "time")
    lumped = s.step("t_lumped", "Time to melt half, as a lump", "t_{1/2}", tau * ln(2), "time")
    Fo = series.fourier_at_energy(SHAPE, Bi.value, 0.5)
    exact = Fo * g.rho * g.c * r_o**2 / g.k
    t_half = s.value("t_half", "Time for either to melt half its ice", "t_{1/2}", exact, "time")
    s.compare("halves", t_half, {"Lumped": lumped})
    energy_chart(s, "chart", SHAPE, Bi.value, Fo)
    s.result(t_half, Bi)
    for name, height in (("A", g.H), ("B", g.height_ratio * g.H)):
        bare = tau / (1 + r_o / height)
        s.value(f"tau_bare_{name}", f"Time constant of {name} with bare ends", "", bare, "time")
    return Bi, t_half
