"""Reasons to refuse a step, or to distrust the answer that it gave."""

import math

from heatcore._errors import InputError
from heatcore.conduction.finite_difference._equations import node_equations
from heatcore.conduction.finite_difference._model import Model


def instability(model: Model, dt: float, allowed: bool) -> str | None:
    """A warning if an explicit step of dt is unstable, or a refusal unless that is allowed."""
    strictest = min(node_equations(model, dt), key=lambda equation: equation.dt_max)
    if dt <= strictest.dt_max * (1 + 1e-9):
        return None
    # Rounded down, so that the figure shown is itself accepted.
    unit = 10.0 ** (math.floor(math.log10(strictest.dt_max)) - 3)
    limit = f"{math.floor(strictest.dt_max * (1 + 1e-10) / unit) * unit:.4g} s"
    if allowed:
        return f"The step is above the stability limit of {limit}, so the answer is not reliable."
    raise InputError(
        "dt",
        f"must be at most {limit} for an explicit march to be stable (the {strictest.name} sets "
        f"the limit), not {dt:g} s; shorten it or use an implicit scheme",
    )


def unphysical(model: Model, extremes: list[tuple[float, float]]) -> list[str]:
    """Warnings from the lowest and highest temperatures of each frame, the first included."""
    lowest, highest = min(low for low, _ in extremes), max(high for _, high in extremes)
    faces = [face for axis in model.grid.axes for face in axis.faces]
    bounds = [*extremes[0], *(face.T_inf for face in faces if face.h)]
    sources = [model.generation, *(face.flux for face in faces if face.kind != "fixed")]
    slack = 1e-6 * (max(bounds) - min(bounds)) + 1e-9 * max(abs(highest), abs(lowest))
    too_low = min(sources) >= 0 and lowest < min(bounds) - slack
    too_high = max(sources) <= 0 and highest > max(bounds) + slack
    if too_low or too_high:
        return [
            "Some temperatures overshoot those of the start and the surroundings, which real ones "
            "cannot do. Shorten the step or use the implicit scheme."
        ]
    if lowest < -slack:
        return ["Some temperatures fall below absolute zero."]
    return []
