"""The march that needs only the standard library."""

from collections.abc import Callable, Sequence

from heatcore.conduction.finite_difference._limits import LIST_LIMITS, Limits
from heatcore.conduction.finite_difference._lists import ListStepper
from heatcore.conduction.finite_difference._model import Model
from heatcore.conduction.finite_difference._run import Probe, run
from heatcore.conduction.finite_difference._schedule import Scheme
from heatcore.conduction.finite_difference._solution import Solution

LIMITS: Limits = LIST_LIMITS
"""The most `nodes`, `steps` and `node_steps` (nodes times steps) that `march` accepts."""


def march(
    model: Model,
    dt: float,
    t: float,
    scheme: Scheme = "explicit",
    *,
    allow_unstable: bool = False,
    frames: int = 41,
    first_steps: int = 5,
    probes: Sequence[Probe] = (),
    progress: Callable[[float], object] | None = None,
) -> Solution[list[list[float]]]:
    """March the heat equation, ∂T/∂t = α ∇²T + α q̇/k, from time 0 to t.

    The error is of second order in the spacing, and of first order in dt, or second for
    Crank-Nicolson. Every scheme conserves energy, and none is split into directions.

    Args:
        model: The grid, the material and the initial temperatures.
        dt: The time step, s. The last step is shortened to land on t.
        t: The time to reach, s.
        scheme: "explicit", "implicit" (backward Euler) or "crank-nicolson".
        allow_unstable: Take an explicit step above the stability limit, with a warning. The
            march stops, with `diverged` set, once a temperature has moved by a million kelvin.
        frames: The most frames to keep, from 2 to 201; fewer are kept of the largest grids.
        first_steps: How many of the first steps to keep as well, up to 200.
        probes: Up to 20 points, x or (x, y) in m, to read at up to 401 times.
        progress: Called with the fraction done, about once in each hundredth. Raise to cancel.

    Raises:
        InputError: If the step is unstable, or the work is beyond `LIMITS`.

    Examples:
        >>> from heatcore.conduction.finite_difference import Face, Grid
        >>> wall = Model(Grid.wall(0.02, 3, right=Face.fixed(300)), k=35, alpha=1e-5, T_i=700)
        >>> [round(T, 6) for T in march(wall, dt=2.5, t=5).T[0]]
        [650.0, 550.0, 300.0]
    """
    options = (allow_unstable, frames, first_steps, probes, progress)
    return run(ListStepper, LIMITS, model, dt, t, scheme, *options)
