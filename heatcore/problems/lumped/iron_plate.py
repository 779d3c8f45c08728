"""A lump with a heater."""

import math

from heatcore._working.look_up import look_up_steps
from heatcore._working.lumped import check_lumped
from heatcore._working.targets import require_on_the_way
from heatcore.conduction.lumped import Body, Surroundings
from heatcore.sheet import Axis, Givens, Number, Plot, Quantity, Sheet, ln, problem

T_PROPERTIES = Quantity(r"\bar T", 300, "temperature")
ALLOY_MELTS = 775.0  # K, from the table of solids.


@problem(
    title="The base plate of an iron",
    topic="lumped",
    methods=["lumped"],
    summary="How soon a heated plate is ready, and where it would end up without a thermostat.",
    inputs=[
        Number("power", "1000 W", "Power of the heater", "P", "power"),
        Number(
            "efficiency",
            "85 %",
            "Share that reaches the plate",
            r"\eta",
            "fraction",
            sign="positive",
        ),
        Number("L", "5 mm"),
        Number("A", "0.03 m²", "Area of one face"),
        Number("h", 12),
        Number("T_inf", "22 °C", "Air and initial temperature"),
        Number("T_f", "140 °C"),
        Number("rho", 2770),
        Number("c", 875),
        Number("k", 177),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    names = ["c", "k"]
    look_up_steps(s, "aluminium-2024-t6", T_PROPERTIES, names, blame="T_inf", prefix="table_")
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * g.L / g.k)
    check_lumped(s, Bi, title="Is the plate at one temperature?")
    s.slip(
        "half_in_Bi",
        "Half the thickness in the Biot number",
        Bi,
        lambda: Bi / 2,
        "The heated face is not a cooled face, so it does not count towards $A$.",
    )
    q = s.step("q", "Heat into the plate", "q", g.efficiency * g.power, "power")
    steady = g.T_inf + q / (g.h * g.A)
    T_steady = s.step("T_steady", "Steady temperature", r"T_\mathrm{ss}", steady, "temperature")
    require_on_the_way(s, g.T_f, g.T_inf, T_steady)

    tau = s.step("tau", "Time constant", r"\tau", g.rho * g.c * g.L / g.h, "time")
    gaps = (T_steady - g.T_inf) / (T_steady - g.T_f)
    t = s.step("t", "Time to reach {T_f}", "t", tau * ln(gaps), "time")
    _test_the_time(s, g, q, tau, t)
    T_melt = _without_a_thermostat(s, g, q, T_steady)
    s.answer(t, T_steady)
    s.result(Bi)

    def draw(plot: Plot) -> None:
        rise = (T_steady - g.T_inf).value

        def temperature(time: float) -> float:
            return g.T_inf.value - rise * math.expm1(-time / tau.value)

        last = max(4 * tau.value, 1.1 * t.value)
        plot.curve("Heater left on", temperature, 0, last, spacing="early")
        plot.line("If nothing were lost", [0, tau], [g.T_inf, T_steady])
        plot.line("Thermostat", [t, last], [g.T_f, g.T_f])
        plot.level("Steady, {T_steady}", T_steady)
        if T_melt.value < T_steady.value:
            plot.level("2024-T6 melts", T_melt)
        plot.point("{t}", t, g.T_f)

    caption = "The whole exponential, and the part of it that the iron uses."
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)


def _test_the_time(s: Sheet, g: Givens, q: Quantity, tau: Quantity, t: Quantity) -> None:
    rise = g.T_f - g.T_inf
    lossless = g.rho * g.c * g.A * g.L * rise / q
    t_0 = s.step("t_lossless", "Time if nothing were lost", "t_0", lossless, "time")
    s.compare("times", t, {"No loss": t_0}, "With the loss")
    s.slip(
        "full_power",
        "All the heater’s power",
        t,
        lambda: -tau * ln(1 - g.h * g.A * rise / g.power),
        "Only {efficiency} of it reaches the plate; the rest warms the body of the iron.",
    )
    s.slip(
        "half_in_tau",
        "Half the thickness in the time constant",
        t,
        lambda: t / 2,
        "That leaves half of the metal out of the balance.",
    )
    kind = "temperature_difference"
    drop = s.step("drop", "Largest drop across the plate", r"\Delta T", q * g.L / (g.k * g.A), kind)
    s.check(
        "even",
        "Does the heater leave the plate uniform?",
        drop,
        "<",
        s.value("allowed", "A tenth of the rise", r"0.1\,(T_f - T_\infty)", 0.1 * rise, kind),
        passed="The two faces differ by little beside the rise that is asked for.",
        failed="The heated face may run well ahead of the working face, so the time is only that "
        "for the plate’s mean temperature.",
    )


def _without_a_thermostat(s: Sheet, g: Givens, q: Quantity, T_steady: Quantity) -> Quantity:
    T_melt = s.value("T_melt", "Melting point of 2024-T6", "T_m", ALLOY_MELTS, "temperature")
    s.flag("would_melt", T_steady.value > ALLOY_MELTS)
    if g.T_f.value > ALLOY_MELTS:
        s.warn("The target is above {T_melt}, where alloy 2024-T6 begins to melt.")
    duty = g.h * g.A * (g.T_f - g.T_inf) / q
    s.value("duty", "Share of the time that the heater is on", "", duty, "fraction", unit="%")
    room = Surroundings(h=g.h.value, T_inf=g.T_inf.value, emissivity=1)
    # The capacity plays no part in a steady state.
    black = Body(capacity=1, area=g.A.value, surroundings=room, heat_input=q.value)
    s.value("T_black", "Steady, if black", "T", black.steady_temperature(), "temperature")
    return T_melt
