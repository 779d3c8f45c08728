"""Steady conduction through the layers of a plane wall, a pipe or a sphere."""

import math

from heatcore.calculators._layers.circuit import Chain, resistance_steps, temperature_steps
from heatcore.calculators._layers.figures import (
    critical_radius_steps,
    profile_figure,
    shortcuts,
    thickness_figure,
)
from heatcore.calculators._layers.inputs import layers_inputs
from heatcore.calculators._layers.stack import conductivity_steps, read_stack
from heatcore.calculators._layers.surface import surface_steps
from heatcore.sheet import Givens, Quantity, Sheet, problem


@problem(
    title="Layered walls, pipes and spheres",
    methods=["resistances", "radiation"],
    summary="Steady heat flow through up to 20 layers, with the circuit and the critical radius.",
    inputs=layers_inputs(),
    cases=[
        {"layers": 3, "h_inner": 8, "contact_0": 1e-3, "contact_1": 0.1, "T_outer": 270},
        {"layers": 2, "shape": "pipe", "k_1": 14, "T_inner": 400, "emissivity": 0.9, "T_sur": 260},
        {"shape": "pipe", "D_inner": 0.002, "thickness_1": 0.001, "k_1": 0.15, "power": 5},
        {"shape": "sphere", "T_inner": 77.0, "k_1": 0.002, "h_outer": 0, "emissivity": 0.1},
        {"shape": "sphere", "power": 20, "k_1": 1, "contact_1": 0.01, "emissivity": 0.5},
        {"shape": "pipe", "thickness_1": 0, "emissivity": 0.8},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    stack = read_stack(s, g)
    ks = conductivity_steps(s, g, stack)
    stack = stack._replace(ks=[k.value for k in ks])
    chain = resistance_steps(s, g, ks)
    q, T_surface, R_total, outer_rungs = surface_steps(s, g, stack, chain)
    if g.has("power"):
        answer = T_inner = s.step(
            "T_inner",
            "Inside temperature",
            "T_i",
            T_surface + q * chain.R,
            "temperature",
            why="It rises until it drives all the heat supplied through the layers.",
        )
        s.result(q)
    else:
        answer, T_inner = q, g.T_inner
    s.answer(answer, T_surface, R_total)
    s.result(chain.R)
    _per_unit(s, g, chain, q, R_total)
    rungs = temperature_steps(s, chain, T_inner, q, T_surface)
    caption = "The circuit, from the inside down. The heat rate along it is {heat_loss}."
    s.circuit("circuit", caption, *rungs, *outer_rungs)

    r_critical = 0.0
    if chain.r_outer is not None and stack.outside.h < math.inf:
        critical = critical_radius_steps(s, g, ks[-1], chain.r_outer, T_surface)
        s.result(critical)
        r_critical = critical.value
    shortcuts(s, stack, answer)
    profile_figure(s, stack)
    thickness_figure(s, stack, answer, r_critical)


def _per_unit(s: Sheet, g: Givens, chain: Chain, q: Quantity, R_total: Quantity) -> None:
    where = "" if chain.r_outer is None else " on the outer area"
    U = s.step(
        "U",
        f"Overall coefficient{where}",
        "U",
        1 / (R_total * chain.area),
        "heat_transfer_coefficient",
        why="The U-value is the heat rate for each unit of area and degree of difference.",
    )
    s.result(U, s.step("flux", f"Heat flux{where}", "q''", q / chain.area, "heat_flux"))
    if g.has("length"):
        label = "Heat rate for unit length"
        s.result(s.step("loss_per_length", label, "q'", q / g.length, "power_per_length"))
