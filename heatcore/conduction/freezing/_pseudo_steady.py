"""Inward freezing through a shell that stores no sensible heat."""

import math
from dataclasses import dataclass
from typing import Final

from heatcore import _checks as checks
from heatcore.conduction._shells import DIMENSIONS, SHAPES, area_at, spread
from heatcore.numerics.roots import brent

TIME_RATIO_LIMIT: Final = 10.0
"""The customary reading of "much above 1" for `PseudoSteady.time_ratio`."""


def stefan_number(*, c: float, delta_T: float, h_sf: float) -> float:
    """Return Ste = c ΔT/h_sf, sensible heat over latent; c in J/(kg·K), h_sf in J/kg.

    Examples:
        >>> stefan_number(c=2100, delta_T=5, h_sf=320e3)
        0.0328125
    """
    checks.positive(c=c, h_sf=h_sf)
    checks.non_negative(delta_T=delta_T)
    return c * delta_T / h_sf


@dataclass(frozen=True, kw_only=True)
class PseudoSteady:
    """A liquid at its melting point that freezes inward (Plank's model).

    The shell has the steady profile at each instant, which holds when `time_ratio` is large; the
    true time is longer. Positions, the front's among them, are measured from the centre in m, so
    the front moves from `size` to 0. Heat is per m² of one face for a wall, per metre for a
    cylinder, and whole for a sphere.

    Attributes:
        shape: "wall", "cylinder" or "sphere".
        size: The radius, or the half-thickness of a wall cooled on both faces, m.
        k: The frozen shell's conductivity, W/(m·K).
        rho: Its density, kg/m³.
        h_sf: The latent heat, J/kg.
        delta_T: The melting point less the coolant's temperature, K.
        h: The surface coefficient, W/(m²·K); infinite for a surface at the coolant's temperature.

    Examples:
        >>> drop = PseudoSteady(
        ...     shape="sphere", size=0.01, k=0.5, rho=1e3, h_sf=320e3, delta_T=5, h=100
        ... )
        >>> round(drop.time_to(0)), round(drop.front(2000), 5)
        (4267, 0.00676)
    """

    shape: str
    size: float
    k: float
    rho: float
    h_sf: float
    delta_T: float
    h: float = math.inf

    def __post_init__(self) -> None:
        checks.one_of(SHAPES, shape=self.shape)
        checks.positive(size=self.size, k=self.k, rho=self.rho, h_sf=self.h_sf)
        checks.positive(delta_T=self.delta_T)
        checks.positive_or_infinite(h=self.h)

    @property
    def Bi(self) -> float:
        """The Biot number, h size/k."""
        return self.h * self.size / self.k

    @property
    def total_time(self) -> float:
        """The time to freeze through, ρ h_sf size² (1 + 2/Bi)/(2nk ΔT), with n = 1, 2 or 3."""
        return self.time_to(0.0)

    def time_ratio(self, *, c: float) -> float:
        """Return `total_time` over the shell's diffusion time size²/α: (1 + 2/Bi)/(2n Ste)."""
        checks.positive(c=c)
        return self.total_time * self.k / (self.rho * c) / self.size / self.size

    def time_to(self, front: float) -> float:
        """Return the time (s) at which the front is at `front`."""
        # Each bit of latent heat waits on the resistance that lay outside it when it froze.
        through_film = self.frozen_fraction(front) / DIMENSIONS[self.shape] / self.h
        through_shell = self._shell_time(front) * self.size / self.k
        return self.rho * self.h_sf * self.size / self.delta_T * (through_shell + through_film)

    def front(self, t: float) -> float:
        """Return the front's position at time `t`; 0 once all is frozen."""
        checks.non_negative(t=t)
        if t >= self.total_time:
            return 0.0
        return brent(lambda front: self.time_to(front) - t, 0.0, self.size)

    def frozen_fraction(self, front: float) -> float:
        """Return the share of the volume that is frozen, 1 − (front/size)ⁿ."""
        checks.between(0, self.size, front=front)
        s = front / self.size
        return (self.size - front) / self.size * sum(s**i for i in range(DIMENSIONS[self.shape]))

    def heat_rate(self, front: float) -> float:
        """Return the heat that leaves, ΔT/(R_shell + R_film); infinite if both are 0."""
        checks.between(0, self.size, front=front)
        resistance = self._resistance_outside(front)
        return self.delta_T / resistance if resistance else math.inf

    def theta(self, r: float, front: float) -> float:
        """Return (T − T_inf)/(T_melt − T_inf) at position `r`; it is 1 in the liquid."""
        checks.between(0, self.size, r=r, front=front)
        if r <= front:
            return 1.0
        return self._resistance_outside(r) / self._resistance_outside(front)

    def _resistance_outside(self, r: float) -> float:
        film = 1 / self.h / area_at(self.shape, self.size)
        return spread(self.shape, r, self.size - r) / self.k + film

    def _shell_time(self, front: float) -> float:
        """Return the time with no surface resistance, in units of ρ h_sf size²/(k ΔT)."""
        s, depth = front / self.size, (self.size - front) / self.size
        if self.shape == "wall":
            return depth * depth / 2
        if self.shape == "sphere":
            return depth * depth * (1 + 2 * s) / 6
        frozen = depth * (1 + s)
        if frozen < 0.05:  # The closed form cancels for a thin shell.
            return sum(frozen**n / (n * (n - 1)) for n in range(2, 14)) / 4
        return frozen / 4 + (s * s * math.log(s) / 2 if s else 0.0)
