import itertools
import math
import tomllib
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import expm_multiply

from heatcore import InputError
from heatcore.conduction import product
from heatcore.conduction.product import Cylinder, SemiInfinite, Wall

PROBLEMS = tomllib.loads((Path(__file__).parents[1] / "data/problems.toml").read_text("utf-8"))
UNIT = {"k": 1, "alpha": 1}


def temperature(given, factors, alpha):
    theta = product.theta(factors, given["t"], k=given["k"], alpha=alpha)
    return given["T_inf"] + theta * (given["T_i"] - given["T_inf"])


def test_alumina_rod():
    given, results = PROBLEMS["alumina-rod"]["inputs"], PROBLEMS["alumina-rod"]["results"]
    alpha = given["k"] / given["rho"] / given["c"]
    for name, x in (("T_end", 0), ("T_depth", given["x"])):
        rod = [Cylinder(given["D"] / 2, given["h"]), SemiInfinite(given["h"], x)]
        assert temperature(given, rod, alpha) == pytest.approx(results[name], rel=1e-8)


def test_steel_bar():
    given, results = PROBLEMS["steel-bar"]["inputs"], PROBLEMS["steel-bar"]["results"]
    for name, where in (("T_centre_exact", 0), ("T_corner_exact", -1)):
        bar = [Wall(L, given["h"], where * L) for L in (given["width"] / 2, given["height"] / 2)]
        assert temperature(given, bar, given["alpha"]) == pytest.approx(results[name], rel=1e-8)


def finite_volumes(length, h, cells, power):
    """Cell centres, volumes and the conduction matrix along one direction, cooled at its end."""
    edges, step = np.linspace(0, length, cells + 1, retstep=True)
    volumes = np.diff(edges ** (power + 1)) / (power + 1)
    inner = edges[1:-1] ** power / step
    losses = np.r_[0, inner] + np.r_[inner, length**power / (step / 2 + 1 / h)]
    matrix = sparse.diags(1 / volumes) @ sparse.diags([inner, -losses, inner], [-1, 0, 1])
    return edges[1:] - step / 2, volumes, matrix


@pytest.mark.parametrize(
    ("power", "first", "second"),
    [
        (0, lambda x: Wall(1, 2, x), lambda y: Wall(2, math.inf, y)),
        (1, lambda r: Cylinder(1, 2, r), lambda y: Wall(2, math.inf, y)),
        (1, lambda r: Cylinder(1, 2, r), lambda y: SemiInfinite(math.inf, 2 - y, depth=2)),
    ],
    ids=["bar", "short cylinder", "semi-infinite cylinder"],
)
def test_against_a_two_dimensional_numerical_solution(power, first, second):
    xs, x_volumes, across = finite_volumes(1, 2, 30, power)
    ys, y_volumes, along = finite_volumes(2, math.inf, 80, 0)
    field = expm_multiply(sparse.kronsum(along, across) * 0.1, np.ones(30 * 80)).reshape(30, 80)
    for i, j in itertools.product((0, 15, 29), (0, 60, 79)):
        found = product.theta([first(xs[i]), second(ys[j])], 0.1, **UNIT)
        assert found == pytest.approx(field[i, j], abs=5e-4)
    lost = 1 - np.average(field, weights=np.outer(x_volumes, y_volumes))
    found = product.energy_fraction([first(0), second(0)], 0.1, **UNIT)
    assert found == pytest.approx(lost, abs=5e-4)


def test_energy_is_the_integral_of_the_field():
    def body(x, y, z):
        return [Wall(1, 3, x), Wall(0.5, 0.2, y / 2), SemiInfinite(5, 0.8 * z, depth=0.8)]

    nodes, weights = np.polynomial.legendre.leggauss(10)
    rule = list(zip((nodes + 1) / 2, weights / 2, strict=True))
    mean = sum(
        u * v * w * product.theta(body(x, y, z), 0.2, **UNIT)
        for (x, u), (y, v), (z, w) in itertools.product(rule, repeat=3)
    )
    assert product.energy_fraction(body(0, 0, 0), 0.2, **UNIT) == pytest.approx(1 - mean, abs=1e-10)


def test_corner_with_fixed_faces():
    corner = [SemiInfinite(math.inf, x) for x in (0.2, 1, 3)]
    expected = math.erf(0.1) * math.erf(0.5) * math.erf(1.5)
    assert product.theta(corner, 1, **UNIT) == pytest.approx(expected, rel=1e-13)


def test_a_deep_layer_holds_all_of_the_energy_taken_up():
    found = product.energy_fraction([SemiInfinite(math.inf, depth=1e6)], 1, **UNIT)
    assert found == pytest.approx(2e-6 / math.sqrt(math.pi), rel=1e-10, abs=0)


@pytest.mark.parametrize("function", [product.theta, product.energy_fraction])
def test_insulated_directions_drop_out(function):
    cooled = Wall(1, 4, 0.3)
    body = [cooled, Wall(2, 0, 1), SemiInfinite(0, depth=1)]
    assert function(body, 0.3, **UNIT) == function([cooled], 0.3, **UNIT)


def test_absurd_arguments_stay_in_range():
    sizes = (1e-300, 1, 1e300)
    for size, h, t, k in itertools.product(sizes, (0, *sizes, math.inf), (0, *sizes), sizes):
        body = [Cylinder(size, h, size), SemiInfinite(h, size, size)]
        assert 0 <= product.theta(body, t, k=k, alpha=1) <= 1
        assert 0 <= product.energy_fraction(body, t, k=k, alpha=1) <= 1


@pytest.mark.parametrize("t", [1e-4, 0.3, 20])
def test_time_to_undoes_theta(t):
    body = [Cylinder(1, 2, 0.99), SemiInfinite(7, 0.1)]
    assert product.time_to(body, product.theta(body, t, **UNIT), **UNIT) == pytest.approx(t)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Wall(1, 1, 2), "x: must be between -1 and 1"),
        (lambda: Cylinder(0, 1), "r_o: must be above 0"),
        (lambda: SemiInfinite(-1), "h: must be 0 or more"),
        (lambda: product.theta([], 1, **UNIT), "factors: .* not 0"),
        (lambda: product.theta([Cylinder(1, 1)] * 2, 1, **UNIT), "factors: .* not 4"),
        (lambda: product.theta([Wall(1, 1)], -1, **UNIT), "t: must be 0 or more"),
        (lambda: product.energy_fraction([SemiInfinite(1)], 1, **UNIT), "depth: is needed"),
        (lambda: product.time_to([Wall(1, 0)], 0.5, **UNIT), "target: is never reached"),
        (lambda: product.time_to([Wall(1, math.inf, 1)], 0.5, **UNIT), "target: is passed at once"),
        (lambda: product.time_to([SemiInfinite(1)], 1e-300, **UNIT), "target: is not reached"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
