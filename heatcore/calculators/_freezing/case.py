"""What the freezing calculator settles first: which way heat flows, and the layer's properties."""

import math
from typing import NamedTuple

from heatcore.conduction.freezing import PseudoSteady
from heatcore.sheet import Givens, Quantity, Sheet

_ICE = 273.15
# Brines and foods melt within this much of ice, and are mostly ice when frozen.
_NEAR_ICE = 10.0


class Case(NamedTuple):
    """Melting is freezing with the signs changed, so one working serves both."""

    melting: bool
    delta_T: Quantity
    superheat: Quantity | None
    latent: Quantity
    c: Quantity
    alpha: Quantity
    Ste: Quantity

    @property
    def verb(self) -> str:
        return "melt" if self.melting else "freeze"

    @property
    def done(self) -> str:
        return "melted" if self.melting else "frozen"

    @property
    def sign(self) -> int:
        """That of the fluid's temperature less the melting point."""
        return 1 if self.melting else -1

    def model(self, g: Givens, shape: str, size: float, h: float = math.inf) -> PseudoSteady:
        return PseudoSteady(
            shape=shape,
            size=size,
            k=g.k.value,
            rho=g.rho.value,
            h_sf=self.latent.value,
            delta_T=self.delta_T.value,
            h=h,
        )


def settle(s: Sheet, g: Givens) -> Case:
    s.require(
        g.T_inf.value != g.T_melt.value,
        "T_inf",
        "must differ from the melting point, {T_melt}, or no heat flows",
    )
    melting = g.T_inf.value > g.T_melt.value
    _warn_of_defaults(s, g, melting)
    s.heading("driving", "What drives it")
    delta_T = s.step(
        "delta_T",
        "Temperature difference",
        r"\Delta T",
        g.T_inf - g.T_melt if melting else g.T_melt - g.T_inf,
        "temperature_difference",
        why="The front stays at the melting point, so this difference never changes.",
    )
    c, alpha = _capacity(s, g)
    Ste = s.step(
        "Ste",
        "Stefan number",
        r"\mathrm{Ste}",
        c * delta_T / g.h_sf,
        why="It compares the layer's sensible heat, which the pseudo-steady method leaves out, "
        "with its latent heat.",
    )
    s.result(Ste)
    return Case(melting, delta_T, *_superheat(s, g, melting), c, alpha, Ste)


def _warn_of_defaults(s: Sheet, g: Givens, melting: bool) -> None:
    if melting:
        s.warn(
            "The fluid is above the melting point, so this is melting. The layer's properties must "
            "be the liquid's and the core's the solid's. Convection in the melt would be faster."
        )
    left_out = [n for n in ("k", "rho", "c", "h_sf") if not g.gave(n)]
    if g.has("alpha") and "c" in left_out:
        left_out.remove("c")
    if left_out and abs(g.T_melt.value - _ICE) > _NEAR_ICE:
        s.warn(f"The melting point is not that of ice, but these still are: {', '.join(left_out)}.")


def _capacity(s: Sheet, g: Givens) -> tuple[Quantity, Quantity]:
    if not g.has("alpha"):
        why = "The sensible heat matters only to the checks and to the exact solution."
        formula = g.k / (g.rho * g.c)
        return g.c, s.step("alpha", "Diffusivity", r"\alpha", formula, "diffusivity", why=why)
    s.require(not g.gave("c"), "alpha", r"follows from $k$, $\rho$ and $c$; leave it or $c$ out")
    s.unused("c")
    why = "It follows from the diffusivity given."
    c = s.step("c", "Specific heat", "c", g.k / (g.rho * g.alpha), "specific_heat", why=why)
    return c, g.alpha


def _superheat(s: Sheet, g: Givens, melting: bool) -> tuple[Quantity | None, Quantity]:
    """How far the core starts from its melting point, and the latent heat that allows for it."""
    if not g.has("T_i"):
        if g.gave("k_core") or g.gave("c_core"):
            s.warn("The core's properties play no part until its initial temperature is given.")
        s.unused("k_core", "c_core")
        return None, g.h_sf
    excess = g.T_melt - g.T_i if melting else g.T_i - g.T_melt
    side = "above" if melting else "below"
    s.require(
        excess.value >= 0,
        "T_i",
        f"must not be {side} the melting point, {{T_melt}}, while the fluid is {side} it too",
    )
    latent = s.step(
        "h_sf_effective",
        "Effective latent heat",
        "h_{sf}'",
        g.h_sf + g.c_core * excess,
        "latent_heat",
        why="The core must first come to its melting point. The usual approximation adds that heat "
        "to the latent heat.",
    )
    return Quantity("", excess.value, "temperature_difference") if excess.value else None, latent
