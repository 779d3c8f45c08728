"""The march through time, whichever stepper does its arithmetic."""

from collections.abc import Callable, Iterator, Sequence

from heatcore._errors import InputError
from heatcore.conduction.finite_difference._energy import Account
from heatcore.conduction.finite_difference._grid import Grid
from heatcore.conduction.finite_difference._limits import Limits, count
from heatcore.conduction.finite_difference._model import Model
from heatcore.conduction.finite_difference._schedule import (
    Schedule,
    Scheme,
    implicitness,
    schedule,
)
from heatcore.conduction.finite_difference._solution import FieldT, Frame, Solution
from heatcore.conduction.finite_difference._stability import stability_limit
from heatcore.conduction.finite_difference._stepper import Stepper
from heatcore.conduction.finite_difference._system import System
from heatcore.conduction.finite_difference._warnings import instability, unphysical

Probe = float | tuple[float, float]
Weights = list[tuple[int, int, float]]

_MOST_FRAMES, _MOST_PROBES, _MOST_READINGS, _MOST_REPORTS = 201, 20, 401, 101
_FRAMES_ON_LARGEST_GRID = 21
_BLOWN_UP = 1e6  # K from the initial temperature
_LONGEST_STEP = 1e18  # in stability limits; beyond it round-off in the modes starts to tell


def run(
    make_stepper: Callable[[System, float], Stepper[FieldT]],
    limits: Limits,
    model: Model,
    dt: float,
    t: float,
    scheme: Scheme,
    allow_unstable: bool,
    frames: int,
    first_steps: int,
    probes: Sequence[Probe],
    progress: Callable[[float], object] | None,
) -> Solution[FieldT]:
    """What both `march` functions do, given their stepper and their limits."""
    grid, weight = model.grid, implicitness(scheme)
    plan = schedule(dt, t, grid.nodes, limits)
    count("frames", frames, 2, _MOST_FRAMES)
    count("first_steps", first_steps, 0, _MOST_FRAMES - 1)
    stencils = _stencils(grid, probes)
    dt_max = stability_limit(model)
    unstable = None if weight else instability(model, dt, allow_unstable)
    if dt > _LONGEST_STEP * dt_max:
        raise InputError("dt", f"must be at most {_LONGEST_STEP * dt_max:.3g} s on this grid")

    system, warnings = System(model), [unstable] if unstable else []
    blown_at = _blow_up(make_stepper(system, weight), plan, progress) if unstable else None
    if blown_at:
        plan = plan.cut_at(blown_at)
        warnings.append(f"The march blew up and was stopped at step {plan.steps}, at {plan.t:g} s.")
    room = _FRAMES_ON_LARGEST_GRID * limits.nodes // grid.nodes
    spread = plan.spread(min(frames, room))
    first = range(min(first_steps, plan.steps, room) + 1)
    read = plan.spread(_MOST_READINGS) if stencils else set()

    stepper = make_stepper(system, weight)
    kept: dict[int, Frame[FieldT]] = {}
    histories: list[list[float]] = [[] for _ in stencils]
    for step in _steps(stepper, plan, progress, 0.5 if unstable else 0.0, 1.0):
        if step in spread or step in first:
            kept[step] = Frame(step, plan.time(step), stepper.field())
        if step in read:
            for history, stencil in zip(histories, stencils, strict=True):
                history.append(sum(w * stepper.temperature(i, j) for i, j, w in stencil))

    T = kept[plan.steps].T
    account = Account(model, T, stepper.time_mean(plan.t) if plan.t else T, plan.t)
    extremes = [stepper.extremes(frame.T) for frame in kept.values()]
    return Solution(
        grid=grid,
        T=T,
        T_mean=account.mean(T),
        t=plan.t,
        steps=plan.steps,
        last_dt=plan.last_dt,
        dt_max=dt_max,
        diverged=blown_at is not None,
        frames=[kept[step] for step in sorted(spread)],
        first_steps=[kept[step] for step in first],
        times=[plan.time(step) for step in sorted(read)],
        histories=histories,
        energy=account.balance(),
        warnings=warnings or unphysical(model, extremes),
    )


def _steps(
    stepper: Stepper[FieldT],
    plan: Schedule,
    progress: Callable[[float], object] | None,
    start: float,
    end: float,
) -> Iterator[int]:
    """Take the steps, yielding how many are done, and report progress from start to end."""
    yield 0
    reports = plan.spread(_MOST_REPORTS)
    stepper.prepare(plan.dt)
    for step in range(1, plan.steps + 1):
        if step == plan.steps and plan.last_dt != plan.dt:
            stepper.prepare(plan.last_dt)
        stepper.step()
        if progress and step in reports:
            progress(start + (end - start) * step / plan.steps)
        yield step


def _blow_up(
    stepper: Stepper[FieldT], plan: Schedule, progress: Callable[[float], object] | None
) -> int | None:
    """The step at which an unstable march blows up, found first so that the frames can span it."""
    steps = _steps(stepper, plan, progress, 0.0, 0.5)
    return next((step for step in steps if step and stepper.peak() > _BLOWN_UP), None)


def _stencils(grid: Grid, probes: Sequence[Probe]) -> list[Weights]:
    if len(probes) > _MOST_PROBES:
        raise InputError("probes", f"must be at most {_MOST_PROBES} points, not {len(probes)}")
    points = [tuple(probe) if isinstance(probe, tuple | list) else (probe,) for probe in probes]
    if any(not len(grid.axes) <= len(point) <= 2 for point in points):
        raise InputError("probes", "must each be a position x, or in two dimensions a pair (x, y)")
    return [grid.weights(*point) for point in points]
