"""A mean temperature for the look-up, where the surface's temperature is itself unknown."""

from heatcore.calculators._solid import Solid, solid_steps
from heatcore.sheet import Expr, Givens, Quantity, Sheet
from heatcore.sheet._block import Display


def first_estimate(s: Sheet, g: Givens, T: Quantity, tag: str = "") -> tuple[Solid, bool]:
    """The solid at `T`, and whether a mean temperature matters to it. Nothing is written on `s`."""
    rough = Sheet(s.id, s.title, dict(s.inputs), g._quantities, Display(s._display.system))
    solid = solid_steps(rough, g, T, tag)
    return solid, (f"T_properties_{tag}" if tag else "T_properties") in rough._blocks


def estimate_step(s: Sheet, surface: Expr) -> Quantity:
    return s.computed(
        "T_estimate",
        "A first estimate of the surface temperature",
        r"T_s^*",
        surface.value,
        "temperature",
        why="The look-up needs it, so the problem is worked once with properties at the start.",
    )
