"""A layer whose conductivity varies with temperature."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction._reach import spoken
from heatcore.conduction._shells import area_at, spread
from heatcore.conduction.steady._polynomial import Polynomial
from heatcore.conduction.steady._resistances import check_geometry, clamp_position
from heatcore.numerics.quadrature import integrate
from heatcore.numerics.roots import brent

_SAMPLES = 64


@dataclass(frozen=True, kw_only=True)
class VariableLayer:
    """A layer between two held faces, with a conductivity k(T).

    Kirchhoff's transform, the integral of k dT, has the profile that T would have for a constant
    k. So the heat rate is that for a constant k equal to the mean of k(T) between the faces.

    Attributes:
        k: The conductivity, W/(m·K), as a function of T in K. It must stay above 0. That is
            proved for a `Polynomial`; another function is sampled at 65 temperatures and checked
            wherever it is used.
        thickness: In m.
        T_inner: The inner face's temperature, K.
        T_outer: The outer face's temperature, K.
        shape: "wall", "cylinder" or "sphere".
        r_inner: The inner radius, m; a wall needs none.

    Examples:
        >>> k = Polynomial.through([(298.15, 1), (335.65, 2), (373.15, 4)])
        >>> slab = VariableLayer(k=k, thickness=1, T_inner=373.15, T_outer=298.15)
        >>> round(slab.heat_rate, 1), round(slab.temperature(0.5), 2)
        (162.5, 348.06)
    """

    k: Callable[[float], float]
    thickness: float
    T_inner: float
    T_outer: float
    shape: str = "wall"
    r_inner: float = 0.0

    def __post_init__(self) -> None:
        check_geometry(self.shape, self.r_inner)
        checks.positive(thickness=self.thickness)
        checks.absolute_temperature(T_inner=self.T_inner, T_outer=self.T_outer)
        if isinstance(self.k, Polynomial):
            inside = self.k.turning_points(self.T_inner, self.T_outer)
        else:
            step = (self.T_outer - self.T_inner) / _SAMPLES
            inside = [self.T_inner + i * step for i in range(1, _SAMPLES)]
        for T in (self.T_inner, self.T_outer, *inside):
            self._checked_k(T)

    @cached_property
    def k_mean(self) -> float:
        """The mean of k over temperature between the faces, W/(m·K)."""
        return self._mean_to(self.T_outer)

    @property
    def heat_rate(self) -> float:
        """The heat that passes, positive outward; for a wall, the flux k_mean ΔT/thickness."""
        return self.k_mean * (self.T_inner - self.T_outer) / self._spread_of(self.thickness)

    def flux(self, r: float) -> float:
        """Return the outward flux at `r`, W/m²."""
        return self.heat_rate / area_at(self.shape, self._inside(r))

    def temperature(self, r: float) -> float:
        """Return the temperature at `r`."""
        share = self._spread_of(self._inside(r) - self.r_inner) / self._spread_of(self.thickness)
        if share > 1 - 1e-15:
            return self.T_outer
        target = share * self.k_mean * (self.T_outer - self.T_inner)
        return brent(
            lambda T: self._mean_to(T) * (T - self.T_inner) - target, self.T_inner, self.T_outer
        )

    def _inside(self, r: float) -> float:
        return clamp_position(r, self.r_inner, self.r_inner + self.thickness)

    def _spread_of(self, thickness: float) -> float:
        return spread(self.shape, self.r_inner, thickness)

    def _mean_to(self, T: float) -> float:
        if isinstance(self.k, Polynomial):
            return self.k.mean(self.T_inner, T)
        if self.T_inner == T:
            return self._checked_k(T)
        try:
            return integrate(self._checked_k, self.T_inner, T, 1e-10) / (T - self.T_inner)
        except ArithmeticError as error:
            raise InputError("k", "is too irregular to be integrated") from error

    def _checked_k(self, T: float) -> float:
        k = self.k(T)
        if not 0 < k < math.inf:
            found = f"{k:.4g}" if math.isfinite(k) else "not a finite number"
            raise InputError(
                "k", f"must stay above 0 between the faces, but is {found} at {spoken(T)}"
            )
        return k
