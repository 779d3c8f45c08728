"""A smooth flat plate in parallel flow, with properties at the film temperature.

The layer is laminar up to `Re_crit` and turbulent from there on. Set it to 0 for a layer tripped
at the leading edge, or to infinity for one that stays laminar.
"""

from heatcore.convection.flat_plate._layers import (
    RE_CRIT,
    integral_thickness,
    local_friction,
    mean_friction,
    thermal_thickness,
    thickness,
)
from heatcore.convection.flat_plate._nusselt import local_nusselt, mean_nusselt

__all__ = [
    "RE_CRIT",
    "integral_thickness",
    "local_friction",
    "local_nusselt",
    "mean_friction",
    "mean_nusselt",
    "thermal_thickness",
    "thickness",
]
