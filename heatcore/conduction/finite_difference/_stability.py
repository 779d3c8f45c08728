"""How long an explicit step may be."""

from heatcore.conduction.finite_difference._axis import Axis
from heatcore.conduction.finite_difference._model import Model, rates
from heatcore.conduction.finite_difference._system import line
from heatcore.numerics.tridiagonal import largest_eigenvalue


def kinds_of_node(axis: Axis) -> list[int]:
    """An interior node, then the two ends. Of a radius's interior nodes, the first is strictest."""
    return [1, 0, axis.nodes - 1] if axis.nodes > 2 else [0, 1]


def stability_limit(model: Model) -> float:
    """The longest explicit step, s, that leaves no node a negative weight on its own temperature.

    This is the textbook criterion, such as Fo (1 + Bi) ≤ 1/2 at a wall's convecting face. It is the
    least `dt_max` of the node equations. Within it, no temperature overshoots.

    Examples:
        >>> from heatcore.conduction.finite_difference import Face, Grid
        >>> wall = Grid.wall(0.04, 5, right=Face.convecting(h=2500, T_inf=300))
        >>> round(stability_limit(Model(wall, k=100, alpha=1e-5, T_i=700)), 9)
        4.0
    """
    return 1 / sum(
        max(rates(model, axis, i).total for i in kinds_of_node(axis) if i in axis.free)
        for axis in model.grid.axes
    )


def divergence_limit(model: Model) -> float:
    """The explicit step, s, beyond which errors grow without bound: 2 / λ_max.

    λ_max is the decay rate of the grid's fastest mode. The result lies between one and two times
    `stability_limit`; a step between the two limits may overshoot and zigzag, but dies down.

    Examples:
        >>> from heatcore.conduction.finite_difference import Grid
        >>> round(divergence_limit(Model(Grid.wall(0.04, 5), k=100, alpha=1e-5, T_i=700)), 9)
        5.0
    """
    lines = (line(model, axis, reference=0.0) for axis in model.grid.axes)
    return 2 / sum(largest_eigenvalue(*each.symmetric()) for each in lines)
