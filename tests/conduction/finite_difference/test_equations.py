"""The node equations and stability limits that a page shows are those of the march."""

import math
from dataclasses import replace

import numpy as np
import pytest

from heatcore._errors import InputError
from heatcore.conduction.finite_difference import (
    Face,
    Grid,
    Model,
    divergence_limit,
    march,
    node_equation,
    node_equations,
    stability_limit,
)
from tests.conduction.finite_difference.models import SCHEMES, random_model

AIR = Face.convecting(100, 298.15)
BAR = Model(Grid.rectangle(0.04, 0.02, 3, 3, right=AIR, top=AIR), 35, 1e-5, 698.15)


def every_equation(model, dt, scheme="explicit"):
    nodes = [(i, j) for j in range(model.grid.rows) for i in range(model.grid.x.nodes)]
    return [node_equation(model, dt, node, scheme) for node in nodes]


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_march_satisfies_every_equation(scheme):
    for seed in range(60):
        model = random_model(seed)
        dt = stability_limit(model) * (1 if scheme == "explicit" else 20)
        old, new = (frame.T for frame in march(model, dt, 2 * dt, scheme).first_steps[1:])
        for equation in every_equation(model, dt, scheme):
            (i, j), f = equation.node, equation.implicitness
            if equation.fixed is not None:
                assert new[j][i] == equation.fixed
                continue
            total = equation.own_old * old[j][i]
            for term in equation.terms:
                groups = math.prod(equation.groups[symbol] for symbol in term.symbols)
                assert term.coefficient == pytest.approx(term.factor * groups, rel=1e-13)
                m, n = term.node or (0, 0)
                T = f * new[n][m] + (1 - f) * old[n][m] if term.node else term.value
                total += term.coefficient * T
            assert equation.own_new * new[j][i] == pytest.approx(total, rel=1e-11), seed


def test_the_convecting_corner_is_the_textbook_one_and_governs():
    equations = node_equations(BAR, 2.5)
    corner = min(equations, key=lambda equation: equation.dt_max)
    assert len({equation.name for equation in equations}) == 9
    assert corner.name == "top right corner"
    assert [(term.side, term.factor, term.symbols) for term in corner.terms] == [
        ("left", 2, ("Fo_x",)),
        ("right", 2, ("Bi_right", "Fo_x")),
        ("bottom", 2, ("Fo_y",)),
        ("top", 2, ("Bi_top", "Fo_y")),
    ]
    assert corner.groups == pytest.approx(
        {"Fo_x": 0.0625, "Fo_y": 0.25, "Bi_right": 2 / 35, "Bi_top": 1 / 35}
    )


@pytest.mark.parametrize(("shape", "Fo"), [("cylinder", 1 / 4), ("sphere", 1 / 6)])
def test_the_centre_limits_a_round_body(shape, Fo):
    model = Model(getattr(Grid, shape)(5, 6, outer=Face.fixed(300)), 1, 1, 400)
    assert stability_limit(model) == pytest.approx(Fo)


@pytest.mark.parametrize("seed", range(40))
def test_the_limit_is_where_a_hot_node_first_overshoots(seed):
    model = random_model(seed)
    limit = stability_limit(model)
    strictest = min(every_equation(model, 1), key=lambda equation: equation.dt_max)
    assert strictest.dt_max == pytest.approx(limit, rel=1e-12)

    i, j = strictest.node
    plain = np.full((model.grid.rows, model.grid.x.nodes), 400.0)
    warmer = plain.copy()
    warmer[j, i] += 1

    def effect(dt):
        a, b = (
            march(replace(model, T_i=T), dt, dt, allow_unstable=True).T for T in (warmer, plain)
        )
        return np.subtract(a, b).min()

    assert effect(limit) > -1e-10
    assert effect(1.01 * limit) == pytest.approx(-0.01)


@pytest.mark.parametrize("seed", range(15))
def test_the_divergence_limit_is_where_the_march_blows_up(seed):
    model = random_model(seed)
    rough = np.random.default_rng(seed).uniform(300, 400, (model.grid.rows, model.grid.x.nodes))
    model = replace(model, T_i=rough)
    dt = divergence_limit(model)
    assert 1 - 1e-12 <= dt / stability_limit(model) <= 2 + 1e-12
    assert not march(model, 0.99 * dt, 1500 * dt, allow_unstable=True).diverged
    assert march(model, 1.01 * dt, 1500 * dt, allow_unstable=True).diverged


def test_an_unstable_step_is_refused_with_a_limit_that_is_accepted():
    with pytest.raises(InputError, match=r"dt: must be at most 3\.867 s .* top right corner"):
        march(BAR, 3.87, 10)
    assert march(BAR, 3.867, 10).warnings == []
    assert march(BAR, stability_limit(BAR), 10).warnings == []


@pytest.mark.parametrize("dt", [5, 1e17])
def test_a_blow_up_stops_cleanly_with_frames_that_span_it(dt):
    solution = march(BAR, dt, 1000 * dt, allow_unstable=True, probes=[(0, 0)])
    assert solution.diverged
    assert solution.t == solution.steps * dt == solution.times[-1] < 1000 * dt
    assert 1e5 < np.abs(solution.T).max() < math.inf
    assert len(solution.frames) > min(solution.steps, 20)
    assert "stability limit of 3.867 s" in solution.warnings[0]
    assert f"stopped at step {solution.steps}" in solution.warnings[1]
