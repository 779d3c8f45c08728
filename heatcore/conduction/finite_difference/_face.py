"""The condition on one face of the body."""

import math
from dataclasses import dataclass
from typing import Literal, Self

from heatcore.conduction.finite_difference._limits import HUGE, within


@dataclass(frozen=True)
class Face:
    """A boundary condition: the heat entering is `h (T_inf - T) + flux`, in W/m².

    Attributes:
        h: Convection coefficient, W/(m² K). An infinite one holds the face at `T_inf`.
        T_inf: Temperature of the fluid, or of a fixed face, K.
        flux: Heat flux into the body, W/m².

    Examples:
        >>> Face.convecting(h=100, T_inf=300).kind, Face.convecting(float("inf"), 300).kind
        ('convection', 'fixed')
    """

    h: float
    T_inf: float
    flux: float = 0.0

    def __post_init__(self) -> None:
        within("h", self.h, 0, math.inf)
        within("T_inf", self.T_inf, 0)
        within("flux", self.flux, -HUGE)

    @classmethod
    def fixed(cls, T_s: float) -> Self:
        """A face held at `T_s`, K, from time zero."""
        within("T_s", T_s, 0)
        return cls(math.inf, T_s)

    @classmethod
    def insulated(cls) -> Self:
        """An insulated face, or a line of symmetry."""
        return cls(0.0, 0.0)

    @classmethod
    def heated(cls, flux: float) -> Self:
        """A face that takes in `flux`, W/m²; a negative flux leaves the body."""
        return cls(0.0, 0.0, flux)

    @classmethod
    def convecting(cls, h: float, T_inf: float, flux: float = 0.0) -> Self:
        """A face in a fluid, which may absorb a flux as well."""
        return cls(h, T_inf, flux)

    @property
    def kind(self) -> Literal["fixed", "convection", "flux", "insulated"]:
        """Which of the four conditions this is."""
        if self.h == math.inf:
            return "fixed"
        if self.h:
            return "convection"
        return "flux" if self.flux else "insulated"


INSULATED = Face.insulated()
