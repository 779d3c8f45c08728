"""Neumann's exact solution for freezing from a plane face."""

import math
from dataclasses import dataclass
from functools import cached_property

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction._reach import spoken
from heatcore.conduction.freezing._pseudo_steady import stefan_number
from heatcore.conduction.semi_infinite import eta, fixed_energy, fixed_flux
from heatcore.numerics.error_functions import SQRT_PI, erfcx
from heatcore.numerics.roots import monotone_root


@dataclass(frozen=True, kw_only=True)
class Neumann:
    """A deep, still liquid whose face is held below its melting point from t = 0.

    The frozen layer is 2λ√(αt) thick, where λ is the root of

        Ste/(exp(λ²) erf λ) − Ste_liquid/(ν erfcx(νλ)) = λ√π,

    with ν = √(α/α_liquid) and Ste_liquid = c_liquid (T_i − T_melt)/h_sf. It is exact at any Stefan
    number for phases of one density. Depths are from the face in m, and times in s.

    Attributes:
        k: The solid's conductivity, W/(m·K).
        rho: The density, kg/m³.
        c: The solid's specific heat, J/(kg·K).
        h_sf: The latent heat, J/kg.
        T_s: The face's temperature, K.
        T_melt: The melting point, K.
        T_i: The liquid's first temperature, K; `T_melt` if left out.
        k_liquid: The liquid's conductivity, needed if `T_i` is above `T_melt`.
        c_liquid: The liquid's specific heat, needed likewise.

    Examples:
        >>> lake = Neumann(k=2.2, rho=917, c=2100, h_sf=334e3, T_s=263.15, T_melt=273.15)
        >>> round(lake.thickness(86400), 3)
        0.11
    """

    k: float
    rho: float
    c: float
    h_sf: float
    T_s: float
    T_melt: float
    T_i: float | None = None
    k_liquid: float | None = None
    c_liquid: float | None = None

    def __post_init__(self) -> None:
        checks.positive(k=self.k, rho=self.rho, c=self.c, h_sf=self.h_sf)
        checks.absolute_temperature(T_s=self.T_s, T_melt=self.T_melt, T_i=self.T_i or 0.0)
        if self.T_s >= self.T_melt:
            raise InputError("T_s", f"must be below the melting point, {spoken(self.T_melt)}")
        if self._superheat < 0:
            raise InputError("T_i", f"must not be below the melting point, {spoken(self.T_melt)}")
        for name, value in (("k_liquid", self.k_liquid), ("c_liquid", self.c_liquid)):
            if value is not None:
                checks.positive(**{name: value})
            elif self._superheat:
                raise InputError(name, "must be given for a liquid above its melting point")

    @property
    def alpha(self) -> float:
        """The solid's diffusivity, m²/s."""
        return self.k / self.rho / self.c

    @property
    def Ste(self) -> float:
        """The solid's Stefan number, c (T_melt − T_s)/h_sf."""
        return stefan_number(c=self.c, delta_T=self.T_melt - self.T_s, h_sf=self.h_sf)

    @property
    def Ste_liquid(self) -> float:
        """The liquid's Stefan number, c_liquid (T_i − T_melt)/h_sf."""
        return stefan_number(c=self.c_liquid or self.c, delta_T=self._superheat, h_sf=self.h_sf)

    @property
    def nu(self) -> float:
        """√(α/α_liquid); a property of the liquid that is left out counts as the solid's."""
        return math.sqrt(self.k / (self.k_liquid or self.k) * (self.c_liquid or self.c) / self.c)

    @cached_property
    def root(self) -> float:
        """The constant λ, which tends to √(Ste/2) for a small Ste and no superheat."""
        Ste, Ste_liquid, nu = self.Ste, self.Ste_liquid, self.nu

        def surplus(z: float) -> float:
            conducted = Ste * math.exp(-z * z) / math.erf(z)
            return conducted - Ste_liquid / nu / erfcx(nu * z) - z * SQRT_PI

        return monotone_root(surplus, min(math.sqrt(Ste / 2), 1.0))

    def thickness(self, t: float) -> float:
        """Return the frozen layer's thickness at time `t`."""
        checks.non_negative(t=t)
        return 2 * self.root * math.sqrt(self.alpha * t)

    def time_to(self, thickness: float) -> float:
        """Return the time to freeze a layer of `thickness`."""
        checks.non_negative(thickness=thickness)
        length = thickness / (2 * self.root)
        return length * length / self.alpha

    def temperature(self, x: float, t: float) -> float:
        """Return the temperature at depth `x`, in the solid or the liquid."""
        depth = eta(x, t, alpha=self.alpha)
        if depth <= self.root:
            return self.T_s + (self.T_melt - self.T_s) * math.erf(depth) / math.erf(self.root)
        here, front = self.nu * depth, self.nu * self.root
        cooled = math.exp((front - here) * (front + here)) * erfcx(here) / erfcx(front)
        return self.T_melt + self._superheat * (1 - cooled)

    def flux(self, t: float) -> float:
        """Return the flux drawn out at the face, W/m², which is infinite at t = 0."""
        unfrozen = fixed_flux(t, k=self.k, alpha=self.alpha, T_i=self.T_s, T_s=self.T_melt)
        return unfrozen / math.erf(self.root)

    def energy(self, t: float) -> float:
        """Return the energy drawn out so far, J/m²."""
        unfrozen = fixed_energy(t, k=self.k, alpha=self.alpha, T_i=self.T_s, T_s=self.T_melt)
        return unfrozen / math.erf(self.root)

    @property
    def _superheat(self) -> float:
        return 0.0 if self.T_i is None else self.T_i - self.T_melt
