"""Any wall, cylinder, sphere or rectangle by finite differences, with the working shown."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from heatcore._errors import InputError
from heatcore._working.mesh import Marched, step_table
from heatcore.calculators._mesh import equations, outcome, stability
from heatcore.calculators._mesh.body import Body, Side, mesh_steps, read_sides
from heatcore.calculators._mesh.engine import march
from heatcore.calculators._mesh.figures import draw_march
from heatcore.calculators._mesh.inputs import INPUTS
from heatcore.calculators._solid import Solid, solid_steps, warn_if_molten
from heatcore.conduction.finite_difference import Model, Scheme, stability_limit
from heatcore.conduction.finite_difference._exact import exact_solution
from heatcore.sheet import Expr, Givens, Quantity, Sheet, problem, spaced

_TABLE_NODES, _TABLE_ROWS, _FRAMES = 11, 25, 25
# An implicit step of so many stability limits lands on the steady state.
_FOR_EVER = 1e17


@problem(
    title="Finite differences",
    methods=["finite-difference"],
    summary="March a wall, cylinder, sphere or rectangle through time, whatever its faces meet.",
    inputs=INPUTS,
    cases=[
        {"dt": 9, "t": 600, "unstable": "watch"},
        {"T_s_top": 800, "flux_left": 5e4, "bottom": "insulated", "scheme": "implicit", "dt": 20},
        {"shape": "wall", "left": "insulated", "start": "steady", "generation": 2e6},
        {"shape": "wall", "T_s_left": 300, "h_right": 20, "flux_right": 1e4, "dx": 0.01},
        {"shape": "wall", "start": "linear", "left": "insulated", "right": "insulated"},
        {"shape": "cylinder", "generation": 1e6, "scheme": "crank-nicolson", "dt": 7},
        {"shape": "sphere", "h": math.inf, "r": 0.02, "k": 35, "alpha": 1e-5},
        {"shape": "hollow-cylinder", "inner": "flux"},
        {"shape": "hollow-sphere", "T_inf_inner": 900},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    scheme = cast(Scheme, g.choice("scheme"))
    sides = read_sides(s, g)
    solid = solid_steps(s, g, _typical_temperature(g, sides))
    body = mesh_steps(s, g, sides)
    model = _model(s, g, solid, body)
    biots = equations.biot_steps(s, g, solid, body)
    dt_max = stability.limit_steps(s, solid, body, model, biots, scheme)
    dt = stability.time_step(s, g, dt_max, body.grid.nodes, scheme)
    marched = _march(g, body, model, dt, scheme)
    equations.equation_steps(s, g, solid, body, model, biots, dt, scheme)

    s.heading("march", "The march")
    s.warn(*marched.warnings)
    steps = s.value("steps", "Steps taken", "p", marched.steps)
    if marched.last_dt != dt.value:
        s.value("last_dt", "", "", marched.last_dt, "time")
        s.note("landing", "The last step is shortened to {last_dt}, to land on {t}.")
    step_table(s, "step_table", marched, _TABLE_NODES, _TABLE_ROWS)
    exact = exact_solution(model, marched.t)
    unstable = scheme == "explicit" and dt.value > dt_max.value * (1 + 1e-9)
    coldest, hottest = outcome.extremes(marched)
    impossible = coldest < 0
    if impossible and not unstable:
        raise _too_cold(g, sides)
    if wild := marched.diverged or impossible:
        s.warn("The temperatures have lost all meaning, so none is given as a result.")
    else:
        T = outcome.temperatures(s, body, marched)
        warn_if_molten(s, g, hottest)
        outcome.energy_balance(s, marched)
        outcome.errors(s, body, marched, T, exact)
        if exact is None:
            outcome.check_resolution(s, body, model.alpha, marched.t)
    s.answer(dt_max)
    s.result(steps)
    draw_march(s, body, marched, exact, wild)


def _typical_temperature(g: Givens, sides: dict[str, Side]) -> Expr:
    """Halfway from the start to the surroundings, for looking up properties."""
    around = list(dict.fromkeys(side.T for side in sides.values() if side.T))
    ends: list[Expr] = [g[name] for name in ("T_i", "T_i_end") if g.has(name)]
    if not ends and not around:
        raise InputError("start", "cannot be steady without a convecting or fixed face")
    means = [_mean(group) for group in (ends, around) if group]
    return _mean(means)


def _mean(terms: Sequence[Expr]) -> Expr:
    return sum(terms[1:], terms[0]) / len(terms) if len(terms) > 1 else terms[0]


def _model(s: Sheet, g: Givens, solid: Solid, body: Body) -> Model:
    grid, start = body.grid, g.choice("start")
    for side in body.sides.values():
        if side.h and side.face.kind != "fixed":
            Bi = side.h.value * max(spacing.value for spacing in body.spacings) / solid.k.value
            s.require(Bi < 1e9, side.h._key, "is so large that the face is fixed: type inf")
    level = next((side.T for side in body.sides.values() if side.T), None)
    T_i = level.value if level and start == "steady" else g.T_i.value
    model = Model(grid, solid.k.value, solid.alpha.value, T_i, g.generation.value)
    if start == "linear":
        row = spaced(T_i, g.T_i_end.value, grid.x.nodes)
        return replace(model, T_i=[row] * grid.rows)
    if start == "steady":
        before = replace(model, generation=g.generation_before.value)
        dt = _FOR_EVER * stability_limit(before)
        settled = march(before, dt, 2 * dt, "implicit")
        cause = "would hold part of the body below absolute zero"
        s.require(outcome.extremes(settled)[0] > 0, "start", cause)
        s.note("steady", "The start is this mesh’s steady state under {generation_before}.")
        return replace(model, T_i=settled.T)
    return model


def _march(g: Givens, body: Body, model: Model, dt: Quantity, scheme: Scheme) -> Marched:
    watch = g.has("unstable") and g.choice("unstable") == "watch"
    try:
        return march(
            model,
            dt.value,
            g.t.value,
            scheme,
            allow_unstable=watch,
            frames=_FRAMES,
            first_steps=_TABLE_ROWS // min(body.grid.rows, _TABLE_NODES),
            probes=[body.point],
        )
    except InputError as error:
        if "to be stable" in error.cause:
            hint = ", or ask to watch it blow up (unstable=watch)"
            raise InputError("dt", error.cause + hint) from None
        raise


def _too_cold(g: Givens, sides: dict[str, Side]) -> InputError:
    for sink in (g.generation, *(side.flux for side in sides.values())):
        if sink and sink.value < 0:
            return InputError(sink._key, "takes the body below absolute zero before the time given")
    return InputError("dt", "makes the march overshoot below absolute zero; shorten it")
