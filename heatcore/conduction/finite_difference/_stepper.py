"""What the march needs from whatever does its arithmetic."""

from abc import ABC, abstractmethod
from typing import Generic

from heatcore.conduction.finite_difference._solution import FieldT
from heatcore.conduction.finite_difference._system import System


class Stepper(ABC, Generic[FieldT]):
    """Holds the free nodes' rise u and moves it on in time.

    With f the implicitness, a step's heat flows at y = f u_new + (1 - f) u, which solves
    (I + f dt A) y = u + f dt b. The steps sum dt y, which is all that the energy balance needs.
    An implicit stepper keeps u in modes throughout, and turns to nodes only to be read.
    """

    def __init__(self, system: System, implicitness: float) -> None:
        self.system, self.implicitness = system, implicitness

    @abstractmethod
    def prepare(self, dt: float) -> None:
        """Set the length of the steps that follow."""

    @abstractmethod
    def step(self) -> None:
        """Take one step."""

    @abstractmethod
    def rise(self, row: int, column: int) -> float:
        """u at one free node."""

    @abstractmethod
    def peak(self) -> float:
        """The largest magnitude of u, in an explicit march."""

    @abstractmethod
    def field(self) -> FieldT:
        """The temperatures of all nodes now."""

    @abstractmethod
    def time_mean(self, t: float) -> FieldT:
        """The temperatures at which heat has flowed, averaged over the time t so far."""

    @abstractmethod
    def extremes(self, field: FieldT) -> tuple[float, float]:
        """The lowest and highest temperatures of a field."""

    def temperature(self, i: int, j: int) -> float:
        """The temperature of one node now."""
        system = self.system
        if (i, j) in system.fixed:
            return system.fixed[i, j]
        return system.reference + self.rise(*system.place(i, j))

    def with_fixed_nodes(self, field: FieldT) -> FieldT:
        """The field, with the fixed nodes' temperatures written into it."""
        for (i, j), T in self.system.fixed.items():
            field[j][i] = T
        return field
