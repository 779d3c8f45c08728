"""The semi-infinite calculator's working for a held surface and for convection."""

import math
from functools import partial

from heatcore._working.deep_solid import film_term, needs_scaling
from heatcore.calculators._deep.common import (
    AT_DEPTH,
    AT_SURFACE,
    DEEP_FLUX,
    ENERGY,
    SURFACE_FLUX,
    eta_step,
    figures,
    solid_or_diffusivity,
)
from heatcore.calculators._solid import solid_steps
from heatcore.conduction import semi_infinite
from heatcore.sheet import PI, Expr, Givens, Quantity, Sheet, erf, erfc, erfcx, exp, sqrt


def held(s: Sheet, g: Givens) -> Quantity:
    return _held_at(s, g, g.T_s)


def _held_at(s: Sheet, g: Givens, T_s: Quantity) -> Quantity:
    k, alpha = solid_or_diffusivity(s, g, (g.T_i + T_s) / 2)
    eta = eta_step(s, g, alpha)
    T = s.step(
        *AT_DEPTH,
        T_s + (g.T_i - T_s) * erf(eta),
        "temperature",
        why="The error function runs from 0 at the surface to 1 far below it.",
    )
    s.slip(
        "erfc",
        "erfc in place of erf",
        T,
        lambda: T_s + (g.T_i - T_s) * erfc(eta),
        "Test a limit: far below the surface the formula must give $T_i$.",
    )
    s.answer(T)
    s.result(s.value(*AT_SURFACE, T_s, "temperature"))
    if k is not None:
        _held_heat(s, g, k * (T_s - g.T_i) / sqrt(PI * alpha * g.t), eta)
    temperature = partial(
        semi_infinite.fixed_temperature, alpha=alpha.value, T_i=g.T_i.value, T_s=T_s.value
    )
    figures(s, g, alpha, T, temperature)
    return alpha


def _held_heat(s: Sheet, g: Givens, fourier: Expr, eta: Quantity) -> None:
    s.heading("heat", "The heat")
    flux = s.step(
        *SURFACE_FLUX,
        fourier,
        "heat_flux",
        why="This is Fourier's law at $x = 0$. A negative flux leaves the solid.",
    )
    deep_flux = s.step(
        *DEEP_FLUX,
        flux * exp(-(eta**2)),
        "heat_flux",
        why="The rest is being stored in the layer above.",
    )
    energy = s.step(
        *ENERGY,
        2 * flux * g.t,
        "energy_per_area",
        why=r"The flux falls as $1/\sqrt{t}$, so its mean is twice its last value.",
    )
    s.answer(flux)
    s.result(deep_flux, energy)


def convection(s: Sheet, g: Givens) -> Quantity:
    if g.h.value == math.inf:
        s.note("held", "With $h$ infinite, the surface is held at the fluid's {T_inf}.")
        return _held_at(s, g, g.T_inf)
    s.heading("solid", "The solid")
    k, alpha, _ = solid_steps(s, g, (g.T_i + g.T_inf) / 2)
    eta = eta_step(s, g, alpha)
    beta = s.step(
        "beta",
        "Biot number on the diffusion length",
        r"\beta",
        g.h * sqrt(alpha * g.t) / k,
        why="While it is small the film limits the heat flow; once it is large the solid does.",
    )
    scaled = needs_scaling(eta, beta)
    film = s.step(
        "film",
        "What the film holds back",
        "F",
        film_term(eta, beta),
        why=r"The usual $\exp(2\eta\beta + \beta^2)\operatorname{erfc}(\eta + \beta)$ is a huge "
        r"number times a tiny one here, so use $\operatorname{erfcx} z = e^{z^2}"
        r"\operatorname{erfc} z$, which is close to $1/(z\sqrt{\pi})$."
        if scaled
        else r"The first term of the exponent is also written $hx/k$.",
    )
    step = g.T_inf - g.T_i
    T = s.step(
        *AT_DEPTH,
        g.T_i + step * (erfc(eta) - film),
        "temperature",
        why=r"A surface held at $T_\infty$ would give $\operatorname{erfc}\eta$ alone.",
    )
    s.compare("held", T, {r"Surface held at $T_\infty$": g.T_i + step * erfc(eta)})
    lag = erfcx(beta) if scaled else exp(beta**2) * erfc(beta)
    surface = s.step(
        *AT_SURFACE, g.T_inf - step * lag, "temperature", why=r"The same, with $\eta = 0$."
    )
    s.heading("heat", "The heat")
    flux = s.step(
        *SURFACE_FLUX,
        g.h * step * lag,
        "heat_flux",
        why=r"This is $h\,(T_\infty - T_s)$. A negative flux leaves the solid.",
    )
    deep_flux = s.step(
        *DEEP_FLUX,
        g.h * step * film,
        "heat_flux",
        why="Fourier's law, applied to the profile, leaves only the film's term.",
    )
    case = {
        "h": g.h.value,
        "k": k.value,
        "alpha": alpha.value,
        "T_i": g.T_i.value,
        "T_inf": g.T_inf.value,
    }
    energy = s.computed(
        *ENERGY,
        semi_infinite.convection_energy(g.t.value, **case),
        "energy_per_area",
        how=r"\frac{k^2 (T_\infty - T_i)}{h\,\alpha}"
        r"\left(e^{\beta^2}\operatorname{erfc}\beta - 1 + \frac{2\beta}{\sqrt{\pi}}\right)",
        why="Integrate the surface flux over time.",
    )
    s.answer(T, surface, flux)
    s.result(beta, deep_flux, energy)
    figures(s, g, alpha, T, partial(semi_infinite.convection_temperature, **case))
    return alpha
