"""The geometry of steady conduction: per m² of wall, per metre of cylinder, or a whole sphere."""

import math

DIMENSIONS = {"wall": 1, "cylinder": 2, "sphere": 3}
SHAPES = tuple(DIMENSIONS)


def area_at(shape: str, r: float) -> float:
    """Return the area that heat crosses at radius `r`."""
    if shape == "wall":
        return 1.0
    return 2 * math.pi * r if shape == "cylinder" else 4 * math.pi * r * r


def spread(shape: str, r: float, thickness: float) -> float:
    """Return the integral of dr/area outward from `r`: a shell's resistance times its k."""
    if shape == "wall":
        return thickness
    if r == 0:
        return math.inf
    if shape == "cylinder":
        return math.log1p(thickness / r) / (2 * math.pi)
    return thickness / r / (r + thickness) / (4 * math.pi)
