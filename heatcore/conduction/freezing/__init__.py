"""Freezing from a cooled surface: pseudo-steady for three shapes, and exact for a plane.

Melting by conduction obeys the same equations, with the liquid's properties for the shell's.
"""

from heatcore.conduction.freezing._neumann import Neumann
from heatcore.conduction.freezing._pseudo_steady import (
    TIME_RATIO_LIMIT,
    PseudoSteady,
    stefan_number,
)

__all__ = ["TIME_RATIO_LIMIT", "Neumann", "PseudoSteady", "stefan_number"]
