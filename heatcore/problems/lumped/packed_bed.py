"""The energy that a lump stores, and how a bed delays the lumps behind it."""

import math

from heatcore._working.lumped import check_lumped
from heatcore.conduction import series
from heatcore.conduction.lumped._bed import stored_fraction
from heatcore.constants import ZERO_CELSIUS
from heatcore.sheet import PI, Axis, Givens, Number, Plot, Quantity, Sheet, ln, problem, spaced

DEPTHS = {"At the inlet": 0, "NTU = 1": 1, "NTU = 3": 3}


@problem(
    title="Charging a packed bed",
    topic="lumped",
    methods=["lumped"],
    summary="How fast a sphere in a thermal store fills with energy, and which metal holds more.",
    inputs=[
        Number("D", "75 mm"),
        Number("h", 75),
        Number("T_i", "25 °C"),
        Number("T_inf", "300 °C", "Gas temperature at the inlet"),
        Number(
            "fraction",
            "90 %",
            "Share of the energy to store",
            "f",
            "fraction",
            slider=(0.01, 0.99),
        ),
        Number("rho", 2700, "Density of aluminium"),
        Number("c", 950, "Specific heat of aluminium"),
        Number("k", 240, "Conductivity of aluminium"),
        Number(
            "rho_copper",
            8900,
            "Density of copper",
            r"\rho_\mathrm{Cu}",
            "density",
            group="Properties",
        ),
        Number(
            "c_copper",
            400,
            "Specific heat of copper",
            r"c_\mathrm{Cu}",
            "specific_heat",
            group="Properties",
        ),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    s.require(
        g.fraction.value < 1,
        "fraction",
        "is never quite reached: the sphere fills ever more slowly, so choose less than 100 %",
    )
    s.require(
        g.T_inf.value != g.T_i.value, "T_inf", "must differ from {T_i}, or no energy is stored"
    )
    s.flag("charging", g.T_inf.value > g.T_i.value)
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * (g.D / 6) / g.k)
    check_lumped(s, Bi, title="Is the sphere at one temperature?")
    most = g.rho * g.c * (PI * g.D**3 / 6) * (g.T_inf - g.T_i)
    Q_0 = s.step("Q_0", "The most that a sphere can store", "Q_0", most, "energy")
    tau = s.step("tau", "Time constant", r"\tau", g.rho * g.c * g.D / (6 * g.h), "time")
    t = _time(s, g, tau)

    reached = g.T_i + g.fraction * (g.T_inf - g.T_i)
    T = s.step("T", "Temperature then", "T", reached, "temperature")
    s.slip(
        "share_of_temperature",
        "Taking {fraction} of the gas’s Celsius temperature",
        T,
        lambda: ZERO_CELSIUS + g.fraction * (g.T_inf - ZERO_CELSIUS),
        "The share applies to the rise from $T_i$. The zero of a scale means nothing here.",
    )

    ratio = _copper(s, g)
    s.answer(t, T, ratio)
    s.result(Bi, tau, Q_0)
    _figures(s, g, tau, t, Q_0, ratio)


def _time(s: Sheet, g: Givens, tau: Quantity) -> Quantity:
    t = s.step("t", "Time to store {fraction}", "t", tau * ln(1 / (1 - g.fraction)), "time")
    r_o = g.D / 2
    Fo = series.fourier_at_energy("sphere", (g.h * r_o / g.k).value, g.fraction.value)
    exact = s.value("t_exact", t._label, "t", Fo * r_o**2 * g.rho * g.c / g.k, "time")
    s.compare("times", exact, {"Lumped": t}, "Exact series")
    s.slip(
        "share_left",
        "The share stored in place of the share left",
        t,
        lambda: -tau * ln(g.fraction),
        "The exponential is the part of the job still to do, so it equals $1 - f$, not $f$.",
    )
    return t


def _copper(s: Sheet, g: Givens) -> Quantity:
    ratio = s.step(
        "capacity_ratio",
        "Capacity of copper over aluminium",
        r"Q_\mathrm{Cu}/Q_0",
        g.rho_copper * g.c_copper / (g.rho * g.c),
    )
    s.flag("copper_holds_more", ratio.value > 1)
    s.value("mass_ratio", "Mass of copper over aluminium", "", g.rho_copper / g.rho)
    s.slip(
        "specific_heats",
        "Comparing specific heats alone",
        ratio,
        lambda: g.c_copper / g.c,
        "That compares equal masses. The bed holds equal volumes.",
    )
    return ratio


def _figures(
    s: Sheet, g: Givens, tau: Quantity, t: Quantity, Q_0: Quantity, ratio: Quantity
) -> None:
    def metals(plot: Plot) -> None:
        times = spaced(0, max(4 * tau.value * max(ratio.value, 1), 1.1 * t.value), 41, "early")
        for label, size in (("Aluminium", 1), ("Copper", ratio.value)):
            shares = [-math.expm1(-time / (size * tau.value)) for time in times]
            plot.line(label, times, [size * Q_0.value * share for share in shares])
        plot.level("$Q_0$", Q_0)
        plot.point("{t}", t, g.fraction * Q_0)

    def depths(plot: Plot) -> None:
        times = spaced(0, max(10 * tau.value, 1.1 * t.value), 41, "early")
        for label, NTU in DEPTHS.items():
            plot.line(label, times, [stored_fraction(NTU, time / tau.value) for time in times])
        plot.level("$f$", g.fraction)
        plot.point("{t}", t, g.fraction)

    x = Axis("Time", "time", unit="s")
    caption = "The two metals start at the same rate, which only the gas and the area set."
    s.figure("metals", caption, x, Axis("Energy stored in a sphere", "energy"), metals)
    caption = "Aluminium spheres at three depths in the bed."
    s.figure("depths", caption, x, Axis("Share stored", "fraction", unit="%"), depths)
