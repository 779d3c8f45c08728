"""Layers in series between an inner fluid and outer surroundings."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from heatcore import _checks as checks
from heatcore._errors import InputError
from heatcore.conduction._shells import area_at, spread
from heatcore.conduction._surroundings import (
    NewtonStep,
    Surroundings,
    check_temperature,
    radiation_coefficient,
)
from heatcore.conduction.steady._resistances import (
    Contact,
    Layer,
    check_geometry,
    clamp_position,
    layer_resistance,
)

_Kind = Literal["convection", "layer", "contact"]


class Element(NamedTuple):
    """One resistance `R` of the circuit, with the position and temperature of each side."""

    kind: _Kind
    R: float
    r_inner: float
    r_outer: float
    T_inner: float
    T_outer: float


@dataclass(frozen=True)
class Network:
    """A solved circuit, as `solve_network` returns it.

    Attributes:
        shape: "wall", "cylinder" or "sphere".
        elements: The inner convection (0 K/W if its h is infinite), then each layer or contact.
        R: Their sum: the resistance from the inner fluid to the outer surface.
        r_outer: The position of the outer surface.
        area_outer: Its area.
        T_surface: Its temperature, K.
        heat_rate: The heat that passes, positive outward.
        convection: The part of it that leaves by convection.
        radiation: The part of it that leaves by radiation.
        h_r: The radiation coefficient at `T_surface`, W/(m²·K).
        R_outer: The outer surface's resistance, 1/((h + h_r) area_outer). It is in series with
            `R` only if T_sur is T_inf; otherwise its two branches end at different temperatures.
        newton_steps: How `T_surface` was found. With no radiation the first step is exact.
    """

    shape: str
    elements: tuple[Element, ...]
    R: float
    r_outer: float
    area_outer: float
    T_surface: float
    heat_rate: float
    convection: float
    radiation: float
    h_r: float
    R_outer: float
    newton_steps: tuple[NewtonStep, ...]

    @property
    def temperatures(self) -> tuple[float, ...]:
        """The inner surface's temperature, then that outside each layer or contact."""
        return tuple(element.T_outer for element in self.elements)

    def temperature(self, r: float) -> float:
        """Return the temperature in the solid at `r`; at a contact, that of its inner side."""
        r = clamp_position(r, self.elements[0].r_inner, self.r_outer)
        for _, _, r_inner, r_outer, T_inner, T_outer in self.elements:
            if r_inner < r_outer >= r:
                whole = spread(self.shape, r_inner, r_outer - r_inner)
                part = spread(self.shape, r_inner, r - r_inner)
                return T_inner + (T_outer - T_inner) * (part / whole)
        return self.elements[0].T_outer


def solve_network(
    shape: str,
    layers: Iterable[Layer | Contact],
    *,
    T_inner: float,
    outside: Surroundings,
    h_inner: float = math.inf,
    r_inner: float = 0.0,
) -> Network:
    """Solve (T_inner − T_s)/R = A [h (T_s − T_inf) + εσ (T_s⁴ − T_sur⁴)] for the outer surface.

    Args:
        shape: "wall", "cylinder" or "sphere".
        layers: Layers and contacts, from the inside out.
        T_inner: The inner fluid's temperature, K.
        outside: What the outer surface loses heat to. An infinite h holds it at T_inf.
        h_inner: The inner coefficient, W/(m²·K). Infinite holds the inner surface at `T_inner`.
        r_inner: The inner radius, m; a wall needs none.

    Examples:
        >>> room = Surroundings(h=10, T_inf=290)
        >>> wall = solve_network("wall", [Layer(0.1, k=0.25)], T_inner=390, outside=room)
        >>> round(wall.heat_rate), round(wall.T_surface)
        (200, 310)
    """
    check_temperature(T_inner=T_inner)
    chain = _chain(shape, layers, h_inner, r_inner)
    R = sum(resistance for _, resistance, _, _ in chain)
    r_outer = chain[-1][3]
    area = area_at(shape, r_outer)
    if R == 0 and outside.h == math.inf:
        raise InputError("layers", "must have some resistance when both surfaces are held")
    T_surface = outside.surface_temperature(T_inner, R * area)
    heat_rate = area * outside.flux_through(T_inner, R * area)
    radiation = area * outside.radiative_flux(T_surface)
    h_r = radiation_coefficient(T_surface, outside.T_sur, emissivity=outside.emissivity)
    conductance = (outside.h + h_r) * area

    elements = []
    T, passed = T_inner, 0.0
    for kind, resistance, inner, outer in chain:
        passed += resistance
        T_next = T_inner + (T_surface - T_inner) * (passed / R) if passed < R else T_surface
        elements.append(Element(kind, resistance, inner, outer, T, T_next))
        T = T_next
    return Network(
        shape=shape,
        elements=tuple(elements),
        R=R,
        r_outer=r_outer,
        area_outer=area,
        T_surface=T_surface,
        heat_rate=heat_rate,
        convection=heat_rate - radiation if outside.h else 0.0,
        radiation=radiation,
        h_r=h_r,
        R_outer=1 / conductance if conductance else math.inf,
        newton_steps=outside.newton_steps(T_inner, R * area),
    )


def _chain(
    shape: str, layers: Iterable[Layer | Contact], h_inner: float, r: float
) -> list[tuple[_Kind, float, float, float]]:
    """Return each resistance's kind, size and two positions, from the inside out."""
    check_geometry(shape, r)
    checks.positive_or_infinite(h_inner=h_inner)
    chain: list[tuple[_Kind, float, float, float]]
    chain = [("convection", 1 / h_inner / area_at(shape, r), r, r)]
    for part in layers:
        if isinstance(part, Contact):
            chain.append(("contact", part.resistance / area_at(shape, r), r, r))
        else:
            R = layer_resistance(shape, thickness=part.thickness, k=part.k, r_inner=r)
            chain.append(("layer", R, r, r + part.thickness))
            r += part.thickness
    return chain
