"""Which march does the work: lists for small grids and in a page, arrays for large ones."""

import sys
from collections.abc import Sequence

from heatcore._progress import report
from heatcore._working.mesh import Marched
from heatcore.conduction import finite_difference
from heatcore.conduction.finite_difference import Model, Scheme
from heatcore.conduction.finite_difference._limits import ARRAY_LIMITS, LIST_LIMITS

# Below these, lists finish before NumPy and SciPy have been imported.
_MANY_NODES, _MUCH_WORK = 2_500, 1_000_000
# Arrays have a cost for each call that a very small grid never earns back.
_FEW_NODES = 20


def _has_arrays() -> bool:
    return sys.platform != "emscripten"


def most_nodes() -> int:
    return (ARRAY_LIMITS if _has_arrays() else LIST_LIMITS).nodes


def march(
    model: Model,
    dt: float,
    t: float,
    scheme: Scheme,
    *,
    allow_unstable: bool = False,
    frames: int = 2,
    first_steps: int = 0,
    probes: Sequence[tuple[float, float]] = (),
) -> Marched:
    nodes, steps = model.grid.nodes, t / dt
    heavy = nodes > _FEW_NODES and nodes * steps > _MUCH_WORK
    run = finite_difference.march
    if _has_arrays() and (nodes > _MANY_NODES or heavy or steps > LIST_LIMITS.steps):
        from heatcore.arrays import finite_difference as on_arrays

        run = on_arrays.march  # type: ignore[assignment]  # Its fields are arrays, not lists.
    return run(
        model,
        dt,
        t,
        scheme,
        allow_unstable=allow_unstable,
        frames=frames,
        first_steps=first_steps,
        probes=probes,
        progress=report if nodes * steps > _MUCH_WORK / 100 else None,
    )
