"""The factors of a product solution, as they are written out and drawn."""

from collections.abc import Callable, Sequence

from heatcore.sheet import Expr, Field, Quantity, erf, erfc, erfcx, exp

Profile = Callable[[float, float], float]
"""One factor, from a position and a time."""

# Beyond this the textbook's exponential overflows a pocket calculator.
_LARGEST_ARGUMENT = 10


def semi_infinite_factor(eta: Quantity, beta: Quantity) -> Expr:
    """(T - T∞)/(Ti - T∞) under convection, for a finite β."""
    if eta.value + beta.value < _LARGEST_ARGUMENT:
        return erf(eta) + exp(2 * eta * beta + beta**2) * erfc(eta + beta)
    return erf(eta) + exp(-(eta**2)) * erfcx(eta + beta)


def product_field(
    across: tuple[Sequence[float], Profile],
    up: tuple[Sequence[float], Profile],
    times: Sequence[float],
    temperature: Callable[[float, float], float],
) -> Field:
    """A section, from each direction's positions and factor; `temperature` takes θ and a time."""

    def frame(time: float) -> list[list[float]]:
        row, column = (_mirrored(places, factor, time) for places, factor in (across, up))
        base, span = temperature(0, time), temperature(1, time) - temperature(0, time)
        return [[base + span * a * b for a in row] for b in column]

    return Field(across[0], up[0], times, list(map(frame, times)))


def _mirrored(places: Sequence[float], factor: Profile, time: float) -> list[float]:
    values = {place: factor(place, time) for place in set(map(abs, places))}
    return [values[abs(place)] for place in places]


def both_sides(half: float, cells: int = 10) -> list[float]:
    """Positions from -half to half, crowded towards the faces, where the change is steepest."""
    side = [half * (1 - (1 - index / cells) ** 1.5) for index in range(1, cells + 1)]
    return [*(-place for place in reversed(side)), 0.0, *side]
