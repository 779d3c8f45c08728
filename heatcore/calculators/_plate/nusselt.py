"""A plate's Nusselt numbers, written as the formulas that a textbook gives."""

from typing import NamedTuple

from heatcore.calculators._correlations import range_table
from heatcore.convection import Estimate, flat_plate
from heatcore.convection._correlation import Wall
from heatcore.sheet import Expr, Quantity, Sheet

LOW_PR = 0.6


class Flow(NamedTuple):
    """What the correlations need besides the position."""

    Pr: Quantity
    wall: Wall
    Re_crit: Quantity
    x0: Quantity

    def mean(self, Re: float, L: float) -> Estimate:
        return flat_plate.mean_nusselt(
            Re,
            self.Pr.value,
            wall=self.wall,
            Re_crit=self.Re_crit.value,
            unheated=self.x0.value / L,
        )

    def local(self, Re: float, x: float) -> Estimate:
        return flat_plate.local_nusselt(
            Re,
            self.Pr.value,
            wall=self.wall,
            Re_crit=self.Re_crit.value,
            unheated=self.x0.value / x,
        )


def laminar_constant(s: Sheet, flow: Flow) -> Expr | float:
    """C in Nu_x = C Re^(1/2) Pr^(1/3)."""
    isothermal = flow.wall == "temperature"
    if flow.Pr.value >= LOW_PR:
        return 0.332 if isothermal else 0.453
    C, Pr_0 = (0.3387, 0.0468) if isothermal else (0.4637, 0.0207)
    why = "At so low a Prandtl number the thermal layer outgrows the velocity layer."
    formula = C / (1 + (Pr_0 / flow.Pr) ** (2 / 3)) ** (1 / 4)
    return s.step("C", "Churchill and Ozoe’s laminar constant", "C", formula, why=why)


def mean_steps(
    s: Sheet, flow: Flow, estimate: Estimate, C: Expr | float, Re: Quantity, L: Quantity
) -> Quantity:
    Pr, x0, laminar = flow.Pr, flow.x0, estimate.regime == "laminar"
    name = ("Nu", f"Mean Nusselt number, by {estimate.correlation.name}", r"\overline{\mathrm{Nu}}")
    if flow.wall == "flux":
        why = "Under a uniform flux it is the temperature difference that is averaged."
        if x0.value or estimate.regime == "mixed":
            how = r"(L - x_0)\Big/\int_{x_0}^{L}\frac{x/L}{\mathrm{Nu}_x}\,dx"
            Nu = s.computed(*name, estimate.value, how=how, why=why)
        else:
            factor = 1.5 * C * Re ** (1 / 2) if laminar else 1.2 * 0.0308 * Re ** (4 / 5)
            Nu = s.step(*name, factor * Pr ** (1 / 3), why=why)
    elif estimate.regime == "mixed":
        why = "Integrate the laminar part of the plate and then the turbulent part."
        if x0.value:
            how = r"\frac{L}{L - x_0}\int_{x_0}^{L}\frac{\mathrm{Nu}_x}{x}\,dx"
            Nu = s.computed(*name, estimate.value, how=how, why=why)
        else:
            A = s.step(
                "A_laminar",
                "Allowance for the laminar part",
                "A",
                0.037 * flow.Re_crit ** (4 / 5) - 2 * C * flow.Re_crit ** (1 / 2),
                why="A layer turbulent from the leading edge would give this much too much.",
            )
            Nu = s.step(*name, (0.037 * Re ** (4 / 5) - A) * Pr ** (1 / 3), why=why)
    else:
        formula = (2 * C * Re ** (1 / 2) if laminar else 0.037 * Re ** (4 / 5)) * Pr ** (1 / 3)
        if x0.value:
            a, b = (3 / 4, 2 / 3) if laminar else (0.9, 8 / 9)
            formula *= s.step(
                "start_factor",
                "Factor for the unheated start",
                "F",
                (1 - (x0 / L) ** a) ** b / (1 - x0 / L),
                why="The thermal layer starts late, so it is thinner and passes more heat.",
            )
        Nu = s.step(*name, formula, why="This is the local correlation, averaged along the plate.")
    range_table(s, "range", estimate)
    return Nu


def local_step(s: Sheet, flow: Flow, C: Expr | float, Re: Quantity, x: Quantity) -> Quantity:
    estimate = flow.local(Re.value, x.value)
    s.warn(*estimate.warnings)
    if estimate.regime == "laminar":
        formula, a, b = C * Re ** (1 / 2), 3 / 4, 1 / 3
    else:
        constant = 0.0296 if flow.wall == "temperature" else 0.0308
        formula, a, b = constant * Re ** (4 / 5), 0.9, 1 / 9
    formula *= flow.Pr ** (1 / 3)
    if flow.x0.value:
        formula /= (1 - (flow.x0 / x) ** a) ** b
    why = f"The layer is {estimate.regime} here, so use {estimate.correlation.name}."
    return s.step("Nu_x", "Local Nusselt number", r"\mathrm{Nu}_x", formula, why=why)
