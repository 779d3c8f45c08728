import math

import numpy as np
import pytest

from heatcore._errors import InputError
from heatcore.arrays.finite_difference import march
from heatcore.conduction import finite_difference as lists
from heatcore.conduction.finite_difference import Face, Grid, Model, stability_limit
from tests.conduction.finite_difference.models import SCHEMES, random_model

COLD = Face.fixed(300)


def assert_same(model, dt, t, scheme, **options):
    probe = tuple(axis.start + 0.3 * axis.spacing for axis in model.grid.axes)
    ours, theirs = (
        run(model, dt, t, scheme, probes=[probe], **options) for run in (march, lists.march)
    )
    assert isinstance(ours.T, np.ndarray)
    assert (ours.times, ours.warnings) == (theirs.times, theirs.warnings)
    frames = ([frame.T for frame in solution.frames] for solution in (ours, theirs))
    np.testing.assert_allclose(*frames, rtol=1e-10)
    np.testing.assert_allclose(ours.histories, theirs.histories, rtol=1e-10)
    return ours, theirs


@pytest.mark.parametrize("scheme", SCHEMES)
def test_arrays_and_lists_give_the_same_numbers(scheme):
    for seed in range(60):
        model = random_model(seed)
        dt = stability_limit(model) * (1 if scheme == "explicit" else 30)
        ours, theirs = assert_same(model, dt, 7.5 * dt, scheme)
        assert ours.energy.faces == pytest.approx(theirs.energy.faces, rel=1e-7)


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize(
    "grid",
    [
        Grid.wall(1, 2, left=COLD),
        Grid.sphere(1, 2, outer=Face.convecting(5, 300)),
        Grid.rectangle(1, 1, 2, 2, left=COLD, top=COLD),
        Grid.rectangle(1, 1, 2, 9, right=COLD),
    ],
)
def test_the_smallest_grids(grid, scheme):
    ours, _ = assert_same(Model(grid, 1, 1, 400), 0.005, 0.1, scheme)
    assert ours.energy.imbalance < 1e-12


def test_a_blow_up_stops_at_the_same_step():
    model = Model(Grid.wall(1, 5, left=COLD), 1, 1, 400)
    assert assert_same(model, 0.1, 100, "explicit", allow_unstable=True)[0].diverged


def test_a_500_by_500_implicit_march_decays_as_backward_euler_must():
    # A product of sines is a mode of the grid, so each step divides it by a known number.
    x = np.linspace(0, 1, 500)
    mode = np.outer(np.sin(math.pi * x), np.sin(2 * math.pi * x))
    grid = Grid.rectangle(1, 2, 500, 500, left=COLD, right=COLD, bottom=COLD, top=COLD)
    solution = march(Model(grid, 1, 1, 300 + 50 * mode), 0.01, 0.05, "implicit")
    decay = (998 * math.sin(math.pi / 499)) ** 2 + (499 * math.sin(math.pi / 998)) ** 2
    np.testing.assert_allclose(solution.T, 300 + 50 * mode / (1 + 0.01 * decay) ** 5, rtol=1e-11)


def test_too_much_work_is_refused():
    with pytest.raises(InputError, match="limit is 2,000,000"):
        march(Model(Grid.rectangle(1, 1, 2000, 2000), 1, 1, 300), 1, 1, "implicit")
    with pytest.raises(InputError, match="limit on 250,000 nodes is 20,000"):
        march(Model(Grid.rectangle(1, 1, 500, 500), 1, 1, 300), 1, 20_001, "implicit")
