"""Choosing a tube's correlation, and writing it as the formula that a textbook gives."""

import math
from typing import NamedTuple

from heatcore._errors import InputError
from heatcore.calculators._correlations import range_table
from heatcore.convection import Estimate, tube
from heatcore.convection._correlation import Wall
from heatcore.sheet import Expr, Quantity, Sheet, ln, sqrt, tanh

CORRELATIONS = {
    "auto": "The one that suits the flow",
    "developed": "Fully developed laminar",
    "hausen": "Hausen: laminar, thermal entry",
    "baehr-stephan": "Baehr–Stephan: laminar, combined entry",
    "sieder-tate": "Sieder–Tate: laminar, viscous",
    "dittus-boelter": "Dittus–Boelter: turbulent",
    "gnielinski": "Gnielinski: turbulent",
}
ISOTHERMAL_ONLY = ("hausen", "baehr-stephan", "sieder-tate")
_WITH_GRAETZ = (*ISOTHERMAL_ONLY, "flux-entry")
_WHY = {
    "developed": "Once the profile has stopped changing shape, Nu is a constant.",
    "developed-flux": "Once the profile has stopped changing shape, Nu is a constant.",
    "hausen": "The first term is the developed value, and the second is the gain from the entry. "
    "It takes the velocity profile as developed where heating starts.",
    "baehr-stephan": "Both profiles develop together from the inlet.",
    "sieder-tate": "The last factor allows for the different viscosity at the wall.",
    "flux-entry": "This is the value at the outlet, which sets the wall’s temperature there.",
    "dittus-boelter": "The power of Pr is 0.4 if the fluid is heated and 0.3 if it is cooled.",
    "gnielinski": "It is good to about 10 %, whatever the condition at the wall.",
    "seban-shimazaki": "In a liquid metal, conduction matters even in the turbulent core.",
    "skupinski": "In a liquid metal, conduction matters even in the turbulent core.",
    "transition": "No correlation holds between Re = 2300 and 3000.",
}


class Method(NamedTuple):
    """What picks a correlation, besides Re, Pr and the length."""

    name: str
    wall: Wall
    heating: bool
    mu_wall: Quantity | None

    def nusselt(self, Re: float, Pr: float, L_over_D: float, mu: float) -> Estimate:
        match self.name:
            case "developed":
                return tube.laminar_developed(Re, Pr, L_over_D, wall=self.wall)
            case "hausen":
                return tube.hausen(Re, Pr, L_over_D)
            case "baehr-stephan":
                return tube.baehr_stephan(Re, Pr, L_over_D)
            case "sieder-tate":
                return tube.sieder_tate(Re, Pr, L_over_D, mu_ratio=mu / float(self.mu_wall or mu))
            case "dittus-boelter":
                return tube.dittus_boelter(Re, Pr, L_over_D, heating=self.heating)
            case "gnielinski":
                try:
                    return tube.gnielinski(Re, Pr, L_over_D)
                except InputError:
                    cause = f"cannot be Gnielinski’s, which needs turbulent flow: Re is {Re:.4g}"
                    raise InputError("correlation", cause) from None
        return tube.nusselt(Re, Pr, L_over_D, wall=self.wall)


def nusselt_steps(
    s: Sheet,
    method: Method,
    estimate: Estimate,
    known: dict[str, Quantity],
    why_length: str,
) -> Quantity:
    """`known` holds the properties, Re, D, L and, unless the flow is laminar, f."""
    id, Re, Pr = estimate.correlation.id, known["Re"], known["Pr"]
    name = ("Nu", f"Nusselt number, by {estimate.correlation.name}", r"\mathrm{Nu}")
    formula: Expr | None = None
    if id in _WITH_GRAETZ:
        why = f"It measures how much of the tube lies in the entry region. {why_length}"
        Gz = s.step(
            "Gz", "Graetz number", r"\mathrm{Gz}", Re * Pr * known["D"] / known["L"], why=why
        )
        formula = _laminar(s, id, Gz, Pr, known["mu"], method.mu_wall)
    elif id == "dittus-boelter":
        formula = 0.023 * Re**0.8 * Pr ** (0.4 if method.heating else 0.3)
    elif id == "gnielinski":
        f = known["f"]
        formula = 1 + 12.7 * sqrt(f / 8) * (Pr ** (2 / 3) - 1)
        divisor = s.step("divisor", "Gnielinski’s divisor", "B", formula)
        formula = f * (Re - 1000) * Pr / (8 * divisor)
    elif id == "seban-shimazaki":
        formula = 5 + 0.025 * (Re * Pr) ** 0.8
    elif id == "skupinski":
        formula = 4.82 + 0.0185 * (Re * Pr) ** 0.827
    if formula is None:
        Nu = s.computed(*name, estimate.value, why=_WHY[id])
    else:
        Nu = s.step(*name, formula, why=_WHY[id])
    range_table(s, "range", estimate)
    _compare(s, method, estimate, Nu, known["mu"].value)
    return Nu


def _laminar(
    s: Sheet, id: str, Gz: Quantity, Pr: Quantity, mu: Quantity, mu_wall: Quantity | None
) -> Expr:
    if id == "hausen":
        return 3.66 + 0.0668 * Gz / (1 + 0.04 * Gz ** (2 / 3))
    if id == "flux-entry":
        developed = Quantity(r"\mathrm{Nu}_\infty", 48 / 11)
        return (developed**3 + 1 + (1.302 * Gz ** (1 / 3) - 1) ** 3) ** (1 / 3)
    if mu_wall is not None:
        return 1.86 * Gz ** (1 / 3) * (mu / mu_wall) ** 0.14
    a = s.step("entry_a", "First entry term", "a", 2.264 / Gz ** (1 / 3) + 1.7 / Gz ** (2 / 3))
    b = s.step("entry_b", "Second entry term", "b", 0.0499 * Gz * tanh(1 / Gz))
    return (3.66 / tanh(a) + b) / tanh(2.432 * (Pr / Gz) ** (1 / 6))


def friction_step(s: Sheet, Re: Quantity, turbulent: bool) -> Quantity:
    name = ("f", "Darcy friction factor", "f")
    if not turbulent:
        return s.step(*name, 64 / Re, why="For developed laminar flow.")
    why = "Petukhov’s fit for a smooth tube, from Re = 3000 up."
    return s.step(*name, (0.79 * ln(Re) - 1.64) ** -2, why=why)


def _compare(s: Sheet, method: Method, used: Estimate, Nu: Quantity, mu: float) -> None:
    """The other correlations that a course might use for this regime."""
    Re, Pr, L_over_D = (used.groups[group] for group in ("Re", "Pr", "L/D"))
    names = ["gnielinski", "dittus-boelter"]
    if Re <= tube.RE_LAMINAR:
        names = ["developed", *(ISOTHERMAL_ONLY[:2] if method.wall == "temperature" else ["auto"])]
    elif Pr < 0.5:
        names = ["auto", "dittus-boelter"]
    others = {}
    for name in names:
        other = method._replace(name=name).nusselt(Re, Pr, L_over_D, mu)
        if other.correlation.id != used.correlation.id and math.isfinite(other.value):
            title = other.correlation.name.removeprefix("the ")
            others[title[0].upper() + title[1:]] = other.value
    compared = s.value("Nu_compared", "Nusselt number", Nu.symbol, Nu)
    s.compare("correlations", compared, others, label="As worked")
