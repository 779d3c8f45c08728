"""The freezing calculator's pseudo-steady working: where the front is, and the heat that flows."""

import math

from heatcore.calculators._freezing.case import Case
from heatcore.conduction._shells import DIMENSIONS
from heatcore.conduction.freezing import PseudoSteady
from heatcore.sheet import PI, Expr, Givens, Quantity, Sheet, ln, sqrt

SURFACE = ("T_surface", "Surface temperature", "T_s")


def total_time(s: Sheet, g: Givens, case: Case, shape: str, size: Quantity) -> Quantity:
    n = DIMENSIONS[shape]
    path = size**2 / (2 * g.k)
    if g.h.value < math.inf:
        path += size / g.h
    return s.step(
        "t_total",
        f"Time to {case.verb} through",
        r"t_\mathrm{total}",
        g.rho * case.latent / (n * case.delta_T if n > 1 else case.delta_T) * path,
        "time",
        why="All the latent heat crosses the layer, and then any film outside it. Integrating the "
        "front's speed from the surface to the centre gives this, Plank's equation.",
    )


def plane_depth(s: Sheet, g: Givens, case: Case) -> Quantity:
    square = 2 * g.k * case.delta_T * g.t / (g.rho * case.latent)
    film = g.k / g.h
    return s.step(
        *depth_names(case),
        sqrt(square + film**2) - film if film.value else sqrt(square),
        "length",
        why=r"With a straight profile, $\rho h_{sf}\,d\delta/dt = \Delta T/(\delta/k + 1/h)$. "
        "Integrate, and solve for the depth.",
    )


def curved_depth(s: Sheet, g: Givens, case: Case, model: PseudoSteady, size: Quantity) -> Quantity:
    Bi = None
    if g.h.value < math.inf:
        why = "It compares the layer's resistance with the film's."
        Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * size / g.k, why=why)
    tau = s.step(
        "tau",
        "Dimensionless time",
        r"\tau",
        g.k * case.delta_T * g.t / (g.rho * case.latent * size**2),
        why=r"This is $\mathrm{Ste}\,\mathrm{Fo}$, in which the specific heat cancels.",
    )

    def equation(at: Quantity) -> tuple[Expr, Expr]:
        if model.shape == "sphere":
            layer = (1 - at) ** 2 * (1 + 2 * at) / 6
        else:
            layer = (1 - at**2) / 4 + at**2 * ln(at) / 2
        n = DIMENSIONS[model.shape]
        return layer if Bi is None else layer + (1 - at**n) / (n * Bi), tau

    position = s.root(
        "position",
        "The front's radius over the body's",
        "s",
        model.front(g.t.value) / size.value,
        of=equation,
        why="The integral gives time from position, so find the position by trial.",
    )
    why = "Measure inward from the surface."
    return s.step(*depth_names(case), size * (1 - position), "length", why=why)


def depth_names(case: Case) -> tuple[str, str, str]:
    return "depth", f"Depth {case.done}", r"\delta"


def surface_steps(
    s: Sheet, g: Givens, case: Case, shape: str, size: Quantity, depth: Quantity
) -> None:
    layer = depth / g.k
    if shape == "cylinder":
        layer = size / g.k * ln(size / (size - depth))
    elif shape == "sphere":
        layer = size * depth / (g.k * (size - depth))
    R = s.step(
        "R_layer",
        "Resistance of the layer",
        "R''",
        layer,
        "resistance_area",
        why="This is the steady resistance, for unit area of the outer surface.",
    )
    held = g.h.value == math.inf
    flux = s.step(
        *flux_names(case),
        case.delta_T / (R if held else R + 1 / g.h),
        "heat_flux",
        why="There is no film to add." if held else "The layer and the film are in series.",
    )
    if held:
        s.result(flux, s.value(*SURFACE, g.T_inf, "temperature"))
        return
    T = g.T_inf - flux / g.h if case.melting else g.T_inf + flux / g.h
    s.result(flux, s.step(*SURFACE, T, "temperature", why="The same flux crosses the film."))


def flux_names(case: Case) -> tuple[str, str, str]:
    return "flux", f"Flux {'into' if case.melting else 'out of'} the surface", "q''"


def energy_step(
    s: Sheet, g: Givens, case: Case, shape: str, size: Quantity, depth: Quantity
) -> None:
    volume: Expr = depth
    kind, symbol, per = "energy_per_area", "Q''", " per area of one face"
    if shape == "cylinder":
        volume = PI * (size**2 - (size - depth) ** 2)
        kind, symbol, per = "energy_per_length", "Q'", " per length"
    elif shape == "sphere":
        volume = 4 / 3 * PI * (size**3 - (size - depth) ** 3)
        kind, symbol, per = "energy", "Q", ""
    label = f"Heat {'supplied' if case.melting else 'removed'}{per}"
    why = f"It is the latent heat of all that has {case.done}."
    s.result(s.step("energy", label, symbol, g.rho * case.latent * volume, kind, why=why))
