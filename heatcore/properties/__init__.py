"""Thermal properties of solids and fluids, from tables, with the interpolation shown.

Every value is SI. `data/SOURCES.md` in this package says where the numbers come from.

Examples:
    >>> steel = look_up("AISI 304", 548)
    >>> round(steel.k, 2), round(steel.c, 1)
    (18.97, 546.1)
"""

from heatcore.properties._catalogue import Material, materials
from heatcore.properties._look_up import Interpolation, Properties, look_up
from heatcore.properties._names import find_material
from heatcore.properties._tables import QUANTITIES

__all__ = [
    "QUANTITIES",
    "Interpolation",
    "Material",
    "Properties",
    "find_material",
    "look_up",
    "materials",
]
