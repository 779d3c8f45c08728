"""The outer surface of the layers calculator, which settles the heat rate."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from heatcore.calculators._layers.circuit import Chain
from heatcore.calculators._layers.stack import Stack
from heatcore.sheet import SIGMA, Expr, Givens, Quantity, Sheet

_HEAT = ("heat_loss", "Heat rate, outwards", "q")
_SURFACE = ("T_surface", "Outer surface", "T_s")
_TOTAL = ("R_total", "Total resistance", r"R_\mathrm{tot}")
_CONVECTION = ("R_outer", "Outside convection", "R_o")


class Outcome(NamedTuple):
    """`rungs` are those of the circuit beyond the outer surface."""

    q: Quantity
    T_surface: Quantity
    R_total: Quantity
    rungs: Sequence[Quantity | list[Quantity]]


def surface_steps(s: Sheet, g: Givens, stack: Stack, chain: Chain) -> Outcome:
    s.heading("surface", "Heat rate")
    if not stack.outside.linear:
        return _radiating(s, g, stack, chain)
    if stack.outside.h == math.inf:
        T_surface = s.value(*_SURFACE, stack.outside.T_inf, "temperature")
        q = _heat_rate(s, g, T_surface, chain.R)
        return Outcome(q, T_surface, s.value(*_TOTAL, chain.R, "resistance"), [])
    why = "The film of fluid on the outer surface is the last resistance in the series."
    R_outer = s.step(*_CONVECTION, 1 / (g.h_outer * chain.area), "resistance", why=why)
    R_total = s.step(*_TOTAL, chain.R + R_outer, "resistance")
    q = _heat_rate(s, g, g.T_inf, R_total)
    why = "It stands just far enough from the fluid’s temperature to pass that heat."
    T_surface = s.step(*_SURFACE, g.T_inf + q * R_outer, "temperature", why=why)
    return Outcome(q, T_surface, R_total, [R_outer, g.T_inf])


def _heat_rate(s: Sheet, g: Givens, T_end: Quantity, R: Quantity) -> Quantity:
    if g.has("power"):
        why = "In the steady state, all the heat supplied leaves through the layers."
        return s.step(*_HEAT, g.power, "power", why=why)
    why = "As in Ohm’s law, divide a difference in temperature by the resistance across it."
    return s.step(*_HEAT, (g.T_inner - T_end) / R, "power", why=why)


def _radiating(s: Sheet, g: Givens, stack: Stack, chain: Chain) -> Outcome:
    A, R = chain.area, chain.R
    T_sur = (
        g.T_sur
        if g.has("T_sur")
        else s.value("T_sur", "Surroundings", r"T_\mathrm{sur}", g.T_inf, "temperature")
    )

    def balance(T: Quantity) -> tuple[Expr, Expr]:
        supplied = g.power / A if g.has("power") else (g.T_inner - T) / (R * A)
        return supplied, g.h_outer * (T - g.T_inf) + g.emissivity * SIGMA * (T**4 - T_sur**4)

    if R.value or g.has("power"):
        why = (
            "What reaches each unit of surface leaves by convection and radiation. Radiation is "
            "not linear, so solve by trial or by Newton’s method, in absolute temperatures."
        )
        T = s.root(*_SURFACE, stack.solve().T_surface, "temperature", of=balance, why=why)
    else:
        T = s.step(*_SURFACE, g.T_inner, "temperature", why="Nothing lies between the two.")
    h_r = s.step(
        "h_r",
        "Radiation coefficient",
        "h_r",
        g.emissivity * SIGMA * (T + T_sur) * (T**2 + T_sur**2),
        "heat_transfer_coefficient",
        why=r"Now that $T_s$ is known, radiation can be written as $h_rA\,(T_s - T_\mathrm{sur})$.",
    )
    branches = [s.step("R_radiation", "Radiation", "R_r", 1 / (h_r * A), "resistance")]
    ends = [T_sur]
    if g.h_outer.value:
        branches.insert(0, s.step(*_CONVECTION, 1 / (g.h_outer * A), "resistance"))
        ends = [g.T_inf, T_sur] if T_sur.value != g.T_inf.value else [g.T_inf]
    why = "Convection and radiation act in parallel, so their coefficients add."
    R_total = s.step(*_TOTAL, R + 1 / ((g.h_outer + h_r) * A), "resistance", why=why)
    radiated = s.step("radiation", "Heat radiated", "q_r", h_r * A * (T - T_sur), "power")
    convected = s.step(
        "convection", "Heat convected", "q_c", g.h_outer * A * (T - g.T_inf), "power"
    )
    s.result(convected, radiated, h_r)
    # Across a tiny resistance the drop in temperature has too few digits to give the heat rate.
    if g.has("power") or R.value > 1e-3 * R_total.value:
        q = _heat_rate(s, g, T, R)
    else:
        q = s.step(*_HEAT, convected + radiated, "power")
    return Outcome(q, T, R_total, [branches, ends])
