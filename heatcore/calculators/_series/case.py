"""A body, and the dimensionless problem that its givens come to."""

from typing import NamedTuple

from heatcore.conduction import series
from heatcore.sheet import Expr, Quantity


class Body(NamedTuple):
    """What tells one shape from another.

    Attributes:
        shape: As `series` names it.
        L: From the centre to the exposed surface.
        L_c: Volume over exposed area.
        position: The input that is measured from the centre.
        centre: What the centre is called, as in "the mid-plane".
        volume: Per unit area for a wall, per unit length for a cylinder.
        energy_kind: The kind of an energy that goes with that volume.
        slip: The title of the usual mistake in L, and the factor that it puts on L.
    """

    shape: str
    L: Quantity
    L_c: Expr
    position: Quantity
    centre: str
    volume: Expr
    energy_kind: str
    slip: tuple[str, float]


class Case(NamedTuple):
    body: Body
    T_i: Quantity
    T_inf: Quantity
    t: Quantity
    alpha: Quantity
    Bi: Quantity
    Fo: Quantity
    position: Quantity

    def temperature(self, theta: Expr) -> Expr:
        return self.T_inf + (self.T_i - self.T_inf) * theta

    def kelvin(self, theta: float) -> float:
        return self.T_inf.value * (1 - theta) + self.T_i.value * theta

    def fourier(self, time: float) -> float:
        return self.alpha.value * time / self.body.L.value**2

    def exact(self, position: float, time: float) -> float:
        theta = series.theta(self.body.shape, self.Bi.value, self.fourier(time), position)
        return self.kelvin(theta)

    def lumped(self, time: float) -> float:
        return self.kelvin(series.lumped_theta(self.body.shape, self.Bi.value, self.fourier(time)))
