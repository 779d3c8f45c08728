"""The semi-infinite calculator's working for a fixed flux and for a pulse."""

from collections.abc import Callable
from functools import partial

from heatcore.calculators._deep.common import (
    AT_DEPTH,
    AT_SURFACE,
    DEEP_FLUX,
    ENERGY,
    SURFACE_FLUX,
    eta_step,
    figures,
)
from heatcore.calculators._first_estimate import estimate_step, first_estimate
from heatcore.calculators._solid import Solid, solid_steps
from heatcore.conduction import semi_infinite
from heatcore.sheet import PI, Expr, Givens, Quantity, Sheet, erfc, exp, sqrt

_TOO_COLD = "draws out so much heat in {t} that the surface would fall below absolute zero"


def _solid(s: Sheet, g: Givens, rise: Callable[[Solid], Expr]) -> tuple[Solid, Quantity]:
    """The properties and the surface's rise, which depend on one another."""
    s.heading("solid", "The solid")
    rough, matters = first_estimate(s, g, g.T_i)
    mean: Expr = g.T_i
    if matters:
        s.require((g.T_i + rise(rough)).value > 0, "flux", _TOO_COLD)
        mean = (g.T_i + estimate_step(s, g.T_i + rise(rough))) / 2
    solid = solid_steps(s, g, mean)
    s.require((g.T_i + rise(solid)).value > 0, "flux", _TOO_COLD)
    return solid, eta_step(s, g, solid.alpha)


def flux(s: Sheet, g: Givens) -> Quantity:
    def rise(solid: Solid) -> Expr:
        return 2 * g.flux / solid.k * sqrt(solid.alpha * g.t / PI)

    solid, eta = _solid(s, g, rise)
    change = s.step(
        "rise",
        "Change at the surface",
        r"\Delta T_s",
        rise(solid),
        "temperature_difference",
        why=r"It grows as $\sqrt{t}$ without limit, for the surface is taken to lose nothing.",
    )
    surface = s.step(*AT_SURFACE, g.T_i + change, "temperature", why="Add it to the start.")
    share = s.step(
        "share",
        "Share of it felt at depth $x$",
        "f",
        exp(-(eta**2)) - sqrt(PI) * eta * erfc(eta),
        why=r"This is $\sqrt{\pi}\operatorname{ierfc}\eta$: 1 at the surface, 0 far below.",
    )
    T = s.step(*AT_DEPTH, g.T_i + share * change, "temperature", why="Scale the surface's change.")
    s.heading("heat", "The heat")
    deep_flux = s.step(
        *DEEP_FLUX,
        g.flux * erfc(eta),
        "heat_flux",
        why="The flux spreads inward just as a step in temperature would.",
    )
    energy = s.step(*ENERGY, g.flux * g.t, "energy_per_area", why="All that enters is stored.")
    s.answer(T, surface)
    s.result(g.flux, deep_flux, energy)
    temperature = partial(
        semi_infinite.flux_temperature,
        flux=g.flux.value,
        k=solid.k.value,
        alpha=solid.alpha.value,
        T_i=g.T_i.value,
    )
    figures(s, g, solid.alpha, T, temperature)
    return solid.alpha


def pulse(s: Sheet, g: Givens) -> Quantity:
    def rise(solid: Solid) -> Expr:
        return g.pulse_energy / solid.k * sqrt(solid.alpha / (PI * g.t))

    solid, eta = _solid(s, g, rise)
    k, alpha, _ = solid
    change = s.step(
        "rise",
        "Rise at the surface",
        r"\Delta T_s",
        rise(solid),
        "temperature_difference",
        why=r"The energy is shared by a layer $\sqrt{\pi\alpha t}$ thick, so the rise fades. The "
        "pulse must be much shorter than {t}.",
    )
    surface = s.step(*AT_SURFACE, g.T_i + change, "temperature", why="Add it to the start.")
    T = s.step(
        *AT_DEPTH,
        g.T_i + change * exp(-(eta**2)),
        "temperature",
        why="The profile is half a bell curve, flat at the surface because no heat leaves there.",
    )
    s.answer(T, surface)
    if g.x.value:
        peak_time = s.step(
            "t_peak",
            "When depth $x$ is hottest",
            r"t_\mathrm{peak}",
            g.x**2 / (2 * alpha),
            "time",
            why=r"The warm layer arrives, then thins out; $\partial T/\partial t$ is 0 between.",
        )
        peak = s.step(
            "T_peak",
            "Highest temperature at depth $x$",
            r"T_\mathrm{peak}",
            g.T_i + g.pulse_energy * alpha / (k * g.x) * sqrt(2 / (PI * exp(1))),
            "temperature",
            why="Put that time into the solution.",
        )
        s.result(peak_time, peak)
    s.heading("heat", "The heat")
    deep_flux = s.step(
        *DEEP_FLUX,
        g.pulse_energy * eta * exp(-(eta**2)) / (sqrt(PI) * g.t),
        "heat_flux",
        why="Nothing crosses the surface after the pulse, but its energy goes on spreading inward.",
    )
    s.result(
        s.value(*SURFACE_FLUX, 0.0, "heat_flux"),
        deep_flux,
        s.value(*ENERGY, g.pulse_energy, "energy_per_area"),
    )
    temperature = partial(
        semi_infinite.pulse_temperature,
        energy=g.pulse_energy.value,
        k=k.value,
        alpha=alpha.value,
        T_i=g.T_i.value,
    )
    # The surface starts infinitely hot.
    figures(s, g, alpha, T, temperature, surface_from=g.t.value / 8)
    return alpha
