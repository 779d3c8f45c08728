"""Steady conduction in one direction, through a "wall", a "cylinder" or a "sphere".

Heat rates (W) are positive outward. Heat rates and resistances (K/W) are per m² of a wall, per
metre of a cylinder, and for the whole of a sphere. A position `r` (m) is a radius, or in a wall
the distance from the inner face.
"""

from heatcore.conduction._surroundings import NewtonStep, Surroundings
from heatcore.conduction.steady._network import Element, Network, solve_network
from heatcore.conduction.steady._polynomial import Polynomial
from heatcore.conduction.steady._resistances import (
    Contact,
    Layer,
    critical_radius,
    layer_resistance,
    surface_area,
)
from heatcore.conduction.steady._variable import VariableLayer

__all__ = [
    "Contact",
    "Element",
    "Layer",
    "Network",
    "NewtonStep",
    "Polynomial",
    "Surroundings",
    "VariableLayer",
    "critical_radius",
    "layer_resistance",
    "solve_network",
    "surface_area",
]
