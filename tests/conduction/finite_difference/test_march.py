"""Steps, frames, probes, progress, warnings and refusals."""

import math
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from heatcore._errors import InputError
from heatcore.conduction.finite_difference import (
    Face,
    Grid,
    Model,
    march,
    node_count,
    node_equation,
    stability_limit,
)
from tests.conduction.finite_difference.models import SCHEMES, random_model

COLD = Face.fixed(300)
WALL = Model(Grid.wall(0.1, 6, right=COLD), k=30, alpha=1e-5, T_i=400)


@pytest.mark.parametrize(
    ("dt", "t", "steps", "last_dt"),
    [(0.1, 0.3, 3, 0.1), (0.3, 2.1, 7, 0.3), (4, 10, 3, 2), (4, 1e-15, 1, 1e-15), (4, 0, 0, 4)],
)
def test_the_last_step_lands_on_the_time_asked(dt, t, steps, last_dt):
    solution = march(WALL, dt, t)
    assert (solution.steps, solution.last_dt, solution.t) == (steps, last_dt, t)
    assert solution.frames[-1].t == t


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_partial_step_is_a_march_continued_with_a_shorter_one(scheme):
    model = random_model(3)
    dt = stability_limit(model)
    so_far = replace(model, T_i=march(model, dt, 3 * dt, scheme).T)
    continued = march(so_far, 0.4 * dt, 0.4 * dt, scheme).T
    np.testing.assert_allclose(march(model, dt, 3.4 * dt, scheme).T, continued, rtol=1e-12)


def test_what_is_kept_is_bounded():
    reports = []
    solution = march(WALL, 1, 5003, frames=11, first_steps=3, probes=[0], progress=reports.append)
    assert len(solution.frames) == 11
    assert (solution.frames[0].step, solution.frames[-1].step) == (0, 5003)
    assert [frame.t for frame in solution.first_steps] == [0, 1, 2, 3]
    assert solution.first_steps[0].T == [[400, 400, 400, 400, 400, 300]]
    assert 200 < len(solution.times) == len(solution.histories[0]) <= 401
    assert 50 < len(reports) <= 100
    assert reports == sorted(reports)
    assert reports[-1] == 1


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("seed", [3, 4, 8, 9])
def test_probes_interpolate_the_frames(seed, scheme):
    model = random_model(seed)
    x, y, dt = model.grid.x, model.grid.y, stability_limit(model)
    probes = [(x.end, 0), (1.25 * x.spacing, 1.5 * y.spacing)]
    solution = march(model, dt, 6 * dt, scheme, probes=probes)
    T = np.array([frame.T for frame in solution.frames])
    between = T[:, 1:3, 1:3].mean(axis=1) @ [0.75, 0.25]
    np.testing.assert_allclose(solution.histories, [T[:, 0, -1], between], rtol=1e-12)
    assert solution.at(*probes[1]) == pytest.approx(between[-1], rel=1e-12)


def test_impossible_temperatures_are_warned_of():
    assert "overshoot" in march(WALL, 2000, 4000, "crank-nicolson").warnings[0]
    assert march(WALL, 2000, 4000, "implicit").warnings == []
    drained = replace(WALL, grid=Grid.wall(0.1, 6, left=Face.heated(-1e6)))
    assert "absolute zero" in march(drained, 10, 1000).warnings[0]


@pytest.mark.parametrize(
    ("name", "attempt"),
    [
        ("h", lambda: Face.convecting(-1, 300)),
        ("h", lambda: replace(WALL, grid=Grid.wall(1, 3, left=Face.convecting(1e300, 300)))),
        ("T_s", lambda: Face.fixed(-5)),
        ("flux", lambda: Face.heated(math.nan)),
        ("L", lambda: Grid.wall(1e-200, 5)),
        ("left", lambda: Grid.wall(1, 5, left="fixed")),
        ("nodes", lambda: Grid.wall(1, 4.5)),
        ("nodes", lambda: Grid.wall(1, 10**12)),
        ("nodes", lambda: Grid.wall(1, 2, left=COLD, right=COLD)),
        ("ny", lambda: Grid.rectangle(1, 1, 3, 1)),
        ("r_i", lambda: Grid.cylinder(1, 5, outer=COLD, r_i=1)),
        ("inner", lambda: Grid.sphere(1, 5, outer=COLD, inner=COLD)),
        ("dy", lambda: node_count(0.04, 0.015, "dy")),
        ("k", lambda: replace(WALL, k=0)),
        ("generation", lambda: replace(WALL, generation=math.inf)),
        ("T_i", lambda: replace(WALL, T_i=[[400, 400]])),
        ("T_i", lambda: replace(WALL, T_i=[400] * 6)),
        ("T_i", lambda: replace(WALL, T_i=[[math.nan] * 6])),
        ("i", lambda: node_equation(WALL, 1, (6, 0))),
        ("dt", lambda: march(WALL, 0, 1)),
        ("t", lambda: march(WALL, 1, math.nan)),
        ("t", lambda: march(WALL, 1, -1)),
        ("scheme", lambda: march(WALL, 1, 1, "adi")),
        ("frames", lambda: march(WALL, 1, 1, frames=10**6)),
        ("x", lambda: march(WALL, 1, 1, probes=[0.2])),
        ("probes", lambda: march(random_model(3), 1, 1, "implicit", probes=[0.01])),
        ("dt", lambda: march(WALL, 1e-12, 1e12)),
        ("dt", lambda: march(replace(WALL, grid=Grid.wall(1, 10_000)), 1, 2001, "implicit")),
        ("nodes", lambda: march(replace(WALL, grid=Grid.rectangle(1, 1, 10**6, 10**6)), 1, 1)),
    ],
)
def test_bad_input_is_refused_by_name(name, attempt):
    with pytest.raises(InputError) as refusal:
        attempt()
    assert refusal.value.name == name


def test_the_spacing_that_a_refusal_suggests_is_accepted():
    with pytest.raises(InputError, match=r"as 0\.0133333 m does"):
        node_count(0.04, 0.015)
    assert node_count(0.04, 0.0133333) == 4


def test_numpy_is_not_imported():
    code = "import sys, heatcore.conduction.finite_difference; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
