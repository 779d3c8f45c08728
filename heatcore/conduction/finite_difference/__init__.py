"""Transient conduction by finite differences, in one and two dimensions.

Describe the body with a `Grid` and its `Face`s, add the material in a `Model`, and `march` it.
Nodes lie on the surfaces, with half and quarter cells, as in a calculation by hand. For grids
beyond `LIMITS`, `heatcore.arrays.finite_difference.march` takes the same model.

Examples:
    >>> air = Face.convecting(h=100, T_inf=298.15)
    >>> quarter = Grid.rectangle(0.04, 0.02, nx=3, ny=3, right=air, top=air)
    >>> bar = Model(quarter, k=35, alpha=1e-5, T_i=698.15)
    >>> round(stability_limit(bar), 3)
    3.867
    >>> round(march(bar, dt=2.5, t=10).at(0.04, 0.02), 2)
    676.71
"""

from heatcore.conduction.finite_difference._energy import EnergyBalance
from heatcore.conduction.finite_difference._equations import (
    NodeEquation,
    Term,
    node_equation,
    node_equations,
)
from heatcore.conduction.finite_difference._face import Face
from heatcore.conduction.finite_difference._grid import Grid, node_count
from heatcore.conduction.finite_difference._march import LIMITS, march
from heatcore.conduction.finite_difference._model import Model
from heatcore.conduction.finite_difference._schedule import Scheme
from heatcore.conduction.finite_difference._solution import Frame, Solution
from heatcore.conduction.finite_difference._stability import divergence_limit, stability_limit

__all__ = [
    "LIMITS",
    "EnergyBalance",
    "Face",
    "Frame",
    "Grid",
    "Model",
    "NodeEquation",
    "Scheme",
    "Solution",
    "Term",
    "divergence_limit",
    "march",
    "node_count",
    "node_equation",
    "node_equations",
    "stability_limit",
]
