"""The march against exact solutions, steady limits and the energy balance."""

import math
import tomllib
from pathlib import Path

import mpmath
import numpy as np
import pytest
from scipy.linalg import expm

from heatcore.conduction.finite_difference import (
    Face,
    Grid,
    Model,
    march,
    node_count,
    stability_limit,
)
from tests.conduction.finite_difference.models import SCHEMES, random_model


def exact_theta(shape, Bi, Fo, position):
    """θ by numerical inversion of its Laplace transform."""
    mode, slope = {
        "wall": (mpmath.cosh, mpmath.sinh),
        "cylinder": (lambda z: mpmath.besseli(0, z), lambda z: mpmath.besseli(1, z)),
        "sphere": (
            lambda z: mpmath.sinh(z) / z if z else 1,
            lambda z: mpmath.cosh(z) / z - mpmath.sinh(z) / z**2,
        ),
    }[shape]

    def transform(s):
        q = mpmath.sqrt(s)
        return (1 - mode(q * position) / (mode(q) + q * slope(q) / Bi)) / s

    return float(mpmath.invertlaplace(transform, Fo, method="talbot", degree=20))


def unit_model(shape, nodes, Bi):
    """A body of unit size and properties, for which T is θ and t is Fo."""
    side = "right" if shape == "wall" else "outer"
    return Model(getattr(Grid, shape)(1, nodes, **{side: Face.convecting(Bi, 0)}), 1, 1, T_i=1)


def order(coarse_error, fine_error):
    return math.log2(coarse_error / fine_error)


def test_steel_bar_matches_its_reference():
    problem = tomllib.loads((Path(__file__).parents[2] / "data/problems.toml").read_text("utf-8"))
    given, expected = problem["steel-bar"]["inputs"], problem["steel-bar"]["results"]
    width, height = given["width"] / 2, given["height"] / 2
    air = Face.convecting(given["h"], given["T_inf"])
    nodes = node_count(width, given["dx"]), node_count(height, given["dy"])
    grid = Grid.rectangle(width, height, *nodes, right=air, top=air)
    solution = march(Model(grid, given["k"], given["alpha"], given["T_i"]), given["dt"], given["t"])
    assert solution.dt_max == pytest.approx(expected["dt_max"], rel=1e-8)
    assert solution.T[0][0] == pytest.approx(expected["T_centre"], rel=1e-8)
    assert solution.T[-1][-1] == pytest.approx(expected["T_corner"], rel=1e-8)


@pytest.mark.parametrize("Bi", [2, math.inf])
@pytest.mark.parametrize("shape", ["wall", "cylinder", "sphere"])
def test_second_order_in_space(shape, Bi):
    exact = {x: exact_theta(shape, Bi, 0.1, x) for x in (0, 0.5, 1)}
    for scheme in SCHEMES:
        errors = []
        for cells in (16, 32):
            solution = march(unit_model(shape, cells + 1, Bi), 0.1 / cells**2, 0.1, scheme)
            errors.append(max(abs(solution.at(x) - theta) for x, theta in exact.items()))
        assert order(*errors) == pytest.approx(2, abs=0.1)
        assert errors[-1] < 1e-3


@pytest.mark.parametrize("scheme", SCHEMES)
def test_second_order_in_space_on_unequal_cells(scheme):
    faces = {"right": Face.convecting(2, 0), "bottom": Face.convecting(6, 0)}
    exact = {
        (x, y): exact_theta("wall", 2, 0.05, x) * exact_theta("wall", 3, 0.2, 1 - 2 * y)
        for x in (0, 1)
        for y in (0, 0.5)
    }
    errors = []
    for n in (1, 2):
        model = Model(Grid.rectangle(1, 0.5, 10 * n + 1, 8 * n + 1, **faces), 1, 1, T_i=1)
        solution = march(model, 0.05 / (64 * n**2), 0.05, scheme)
        errors.append(max(abs(solution.at(*point) - theta) for point, theta in exact.items()))
    assert order(*errors) == pytest.approx(2, abs=0.1)


@pytest.mark.parametrize(("scheme", "expected"), list(zip(SCHEMES, (1, 1, 2), strict=True)))
def test_order_in_time(scheme, expected):
    # A 3 x 3 grid's own equations, integrated exactly, leave only the error in time.
    def matrix(spacing, h):
        return np.array([[-2, 2, 0], [1, -2, 1], [0, 2, -2 - 2 * h * spacing]]) / spacing**2

    exact = np.outer(*(expm(0.2 * matrix(*axis)).sum(axis=1) for axis in ((0.25, 3), (0.5, 1))))
    grid = Grid.rectangle(1, 0.5, 3, 3, right=Face.convecting(1, 0), top=Face.convecting(3, 0))
    errors = [
        np.abs(march(Model(grid, 1, 1, T_i=1), dt, 0.2, scheme).T - exact).max()
        for dt in (0.002, 0.001)
    ]
    assert order(*errors) == pytest.approx(expected, abs=0.02)


def test_flux_into_a_thick_wall_follows_the_semi_infinite_solid():
    model = Model(Grid.wall(0.5, 501, left=Face.heated(3e5)), k=400, alpha=1.17e-4, T_i=293)
    rise = 2 * 3e5 * math.sqrt(1.17e-4 * 120 / math.pi) / 400
    assert march(model, 0.05, 120, "crank-nicolson").at(0) - 293 == pytest.approx(rise, rel=1e-4)


@pytest.mark.parametrize(("shape", "n"), [("wall", 1), ("cylinder", 2), ("sphere", 3)])
def test_steady_generation_gives_the_parabola(shape, n):
    grid = unit_model(shape, 7, Bi=4).grid
    solution = march(Model(grid, 2, 1, T_i=5, generation=60), 1e9, 2e9, "implicit")
    exact = [60 / (4 * n) + 60 * (1 - r**2) / (2 * n * 2) for r in grid.x.positions]
    assert solution.T[0] == pytest.approx(exact, rel=1e-12)


@pytest.mark.parametrize(
    ("shape", "potential", "solid_angle"),
    [("cylinder", math.log, 2 * math.pi), ("sphere", lambda r: -1 / r, 4 * math.pi)],
)
def test_steady_hollow_body(shape, potential, solid_angle):
    grid = getattr(Grid, shape)(2, 101, r_i=1, inner=Face.fixed(400), outer=Face.fixed(300))
    solution = march(Model(grid, 5, 1, T_i=300), 1e9, 1e9, "implicit")
    gradient = 100 / (potential(2) - potential(1))
    exact = 400 - gradient * (potential(1.5) - potential(1))
    assert solution.at(1.5) == pytest.approx(exact, abs=1e-3)
    assert solution.energy.faces["inner"] / 1e9 == pytest.approx(5 * solid_angle * gradient, 1e-4)


def test_one_long_implicit_step_gives_the_steady_plate():
    cold, hot = Face.fixed(300), Face.fixed(400)
    grid = Grid.rectangle(2, 1, 41, 31, left=cold, right=cold, bottom=cold, top=hot)
    solution = march(Model(grid, 50, 1e-5, T_i=350), 1e15, 1e15, "implicit")
    modes = [n * math.pi / 2 for n in range(1, 60, 2)]
    theta = sum(2 / m * math.sin(m) * math.sinh(m / 2) / math.sinh(m) for m in modes)
    assert solution.at(1, 0.5) == pytest.approx(300 + 100 * theta, abs=0.03)
    assert (solution.T[-1][0], solution.T[0][0]) == (350, 300)


def test_an_insulated_body_keeps_its_energy_over_an_enormous_step():
    profile = [[300 + 10 * i + 20 * j for i in range(9)] for j in range(7)]
    solution = march(Model(Grid.rectangle(1, 2, 9, 7), 1, 1, profile), 1e15, 1e15, "implicit")
    assert np.array(solution.T) == pytest.approx(400, rel=1e-11)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_energy_balances(scheme):
    for seed in range(100):
        model = random_model(seed)
        dt = stability_limit(model) * (0.9 if scheme == "explicit" else 7)
        assert march(model, dt, 12.4 * dt, scheme).energy.imbalance < 1e-9, seed


def test_energy_entries_are_in_joules():
    grid = Grid.sphere(0.1, 6, outer=Face.heated(500))
    solution = march(Model(grid, k=40, alpha=1e-5, T_i=300, generation=1e4), 5, 62)
    volume, heat_in = 4 / 3 * math.pi * 0.1**3, 500 * 4 * math.pi * 0.1**2 * 62
    assert solution.energy.faces == {"outer": pytest.approx(heat_in)}
    assert solution.energy.generated == pytest.approx(1e4 * volume * 62)
    assert solution.T_mean - 300 == pytest.approx((heat_in / volume + 1e4 * 62) / 4e6)
