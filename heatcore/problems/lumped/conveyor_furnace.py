"""A lumped plate whose time in the furnace is set by the speed of a belt."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from heatcore._working.lumped import check_lumped
from heatcore.conduction import series
from heatcore.conduction.lumped import BIOT_LIMIT
from heatcore.sheet import (
    Axis,
    Column,
    Expr,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    exp,
    problem,
    spaced,
)


class _Exit(NamedTuple):
    lump: float
    centre: float
    surface: float


@problem(
    title="Steel plates on a furnace conveyor",
    topic="lumped",
    methods=["lumped", "series"],
    summary="How the temperature of a plate leaving a furnace depends on the speed of the belt.",
    inputs=[
        Number("V", "20 mm/s", "Speed of the belt", "V", "velocity", assumed=True),
        Number("V_min", "5 mm/s", "Slowest speed", r"V_\mathrm{min}", "velocity"),
        Number("V_max", "60 mm/s", "Fastest speed", r"V_\mathrm{max}", "velocity"),
        Number("thickness", "20 mm"),
        Number("length", "3 m", "Length of the furnace"),
        Number("h", 150),
        Number("T_i", "18 °C"),
        Number("T_inf", "950 °C", "Furnace temperature"),
        Number("rho", 8000),
        Number("c", 570),
        Number("k", 21),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    s.require(g.V_min.value <= g.V_max.value, "V_min", "must not exceed the fastest speed, {V_max}")
    L_c = s.step("L_c", "Volume over area", "L_c", g.thickness / 2, "length")
    Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * L_c / g.k)
    lump = check_lumped(s, Bi, title="Is a plate at one temperature?")
    Bi_whole = s.value("Bi_whole", "Biot number on the whole thickness", r"\mathrm{Bi}", 2 * Bi)
    s.flag("whole_thickness_fails", lump and Bi_whole.value >= BIOT_LIMIT)
    tau = s.step("tau", "Time constant", r"\tau", g.rho * g.c * L_c / g.h, "time")
    t = s.step("t", "Time in the furnace", "t", g.length / g.V, "time")

    def after(time_constants: Expr) -> Expr:
        return g.T_inf + (g.T_i - g.T_inf) * exp(-time_constants)

    kind = "temperature"
    T_exit = s.step("T_exit", "Exit temperature at {V}", r"T_\mathrm{exit}", after(t / tau), kind)
    s.slip(
        "whole_thickness",
        "The whole thickness for $L_c$",
        T_exit,
        lambda: after(t / (2 * tau)),
        "That describes a plate heated on one face only. It doubles the time constant, and makes "
        "the Biot number {Bi_whole}.",
    )
    V_0 = s.step(
        "V_0", "Speed that allows one time constant", "V_0", g.length / tau, "velocity", unit="mm/s"
    )
    slow = s.step(
        "T_exit_slow", "Exit temperature at {V_min}", r"T_\mathrm{slow}", after(V_0 / g.V_min), kind
    )
    fast = s.step(
        "T_exit_fast", "Exit temperature at {V_max}", r"T_\mathrm{fast}", after(V_0 / g.V_max), kind
    )
    s.answer(T_exit, slow, fast)
    s.result(Bi, t)
    _beside_the_series(s, g, Bi.value, V_0.value, T_exit, slow, fast)


def _beside_the_series(s: Sheet, g: Givens, Bi: float, V_0: float, *found: Quantity) -> None:
    T_inf, span = g.T_inf.value, g.T_i.value - g.T_inf.value
    speeds = (g.V, g.V_min, g.V_max)

    def leaving(V: float) -> _Exit:
        Fo = V_0 / V / Bi  # Since t/τ = Bi Fo.
        centre, surface = (T_inf + span * series.theta("wall", Bi, Fo, x) for x in (0, 1))
        return _Exit(T_inf + span * math.exp(-V_0 / V), centre, surface)

    mean = T_inf + span * series.mean_theta("wall", Bi, V_0 / g.V.value / Bi)
    T_mean = s.value("T_mean", "Exit temperature at {V}", "T", mean, "temperature")
    s.compare("exits", T_mean, {"Lumped": found[0]}, "Exact series, mean")

    def rows() -> Iterator[list[float]]:
        return ([V, *leaving(V)] for V in sorted({speed.value for speed in speeds}))

    columns = [Column(name, "temperature") for name in ("Lump", "Centre", "Surface")]
    caption = "On leaving the furnace: the lump, and the exact centre and surface"
    s.table("speeds", caption, [Column("$V$", "velocity", unit="mm/s"), *columns], rows)

    def curves() -> tuple[list[float], list[_Exit]]:
        low, high = min(g.V.value, g.V_min.value), max(g.V.value, g.V_max.value)
        if low == high:
            low, high = low / 2, 2 * high
        along = spaced(low, high, 31, "log")
        return along, list(map(leaving, along))

    def temperatures(plot: Plot) -> None:
        along, exits = curves()
        for index, label in enumerate(("Lump", "Exact centre", "Exact surface")):
            plot.line(label, along, [each[index] for each in exits])
        for V, T in zip(speeds, found, strict=True):
            plot.point(f"{{{T._key}}}", V, T)

    def departures(plot: Plot) -> None:
        along, exits = curves()
        for index, label in enumerate(("Lump", "Exact centre", "Exact surface")):
            plot.line(label, along, [each[index] - each.lump for each in exits])
        plot.mark("$V$", g.V)

    x = Axis("Speed of the belt", "velocity", unit="mm/s")
    caption = "The operator’s curve: choose an exit temperature and read off the speed."
    s.figure("curve", caption, x, Axis("Exit temperature", "temperature"), temperatures)
    caption = "The same three curves with the lump subtracted."
    y = Axis("Difference from the lump", "temperature_difference")
    s.figure("departures", caption, x, y, departures)
