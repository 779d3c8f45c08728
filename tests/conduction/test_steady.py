import itertools
import math

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp

from heatcore._errors import InputError
from heatcore.conduction.steady import (
    Contact,
    Layer,
    Polynomial,
    Surroundings,
    VariableLayer,
    critical_radius,
    solve_network,
    surface_area,
)
from heatcore.constants import SIGMA

SHAPES = ["wall", "cylinder", "sphere"]
HELD = Surroundings(h=math.inf, T_inf=300)


def area(shape, r):
    return {"wall": 1, "cylinder": 2 * math.pi * r, "sphere": 4 * math.pi * r * r}[shape]


def test_a_lagged_steam_pipe():
    pipe = solve_network(
        "cylinder",
        [Layer(0.015, 14), Layer(0.1, 0.156), Layer(0.01, 0.107)],
        r_inner=0.045,
        h_inner=3000,
        T_inner=773.15,
        outside=Surroundings(h=10, T_inf=283.15, emissivity=0.9),
    )
    expected = (1.09528974, 309.060333, 423.714065)
    assert (pipe.R, pipe.T_surface, pipe.heat_rate) == pytest.approx(expected, rel=1e-8)
    assert pipe.heat_rate == pytest.approx(490 / (pipe.R + pipe.R_outer))
    steps = pipe.newton_steps
    assert 3 <= len(steps) <= 6
    assert steps[-1].T_next == pipe.T_surface
    for step, following in itertools.pairwise(steps):
        assert step.T - step.residual / step.slope == following.T


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("T_inner", [80, 900])
@pytest.mark.parametrize(("h", "emissivity"), [(8, 0), (0, 0.7), (8, 0.7)])
def test_the_same_heat_crosses_every_part(shape, T_inner, h, emissivity):
    net = solve_network(
        shape,
        [Layer(0.01, 2), Contact(0.004), Layer(0, 1), Layer(0.04, 0.3)],
        r_inner=0.02,
        h_inner=60,
        T_inner=T_inner,
        outside=Surroundings(h=h, T_inf=300, emissivity=emissivity, T_sur=250),
    )
    q, T, outer = net.heat_rate, net.temperatures, area(shape, 0.07)
    assert surface_area(shape, 0.07) == pytest.approx(outer)
    assert 60 * area(shape, 0.02) * (T_inner - T[0]) == pytest.approx(q)
    assert (T[1] - T[2]) * area(shape, 0.03) / 0.004 == pytest.approx(q)
    for r, k in [(0.024, 2), (0.06, 0.3)]:
        slope = (net.temperature(r + 1e-6) - net.temperature(r - 1e-6)) / 2e-6
        assert -k * area(shape, r) * slope == pytest.approx(q)
    assert [net.temperature(r) for r in (0.02, 0.03, 0.07)] == pytest.approx([T[0], T[1], T[4]])
    assert net.convection == pytest.approx(h * outer * (T[4] - 300))
    assert net.radiation == pytest.approx(emissivity * SIGMA * outer * (T[4] ** 4 - 250**4))
    assert net.convection + net.radiation == pytest.approx(q, rel=1e-12)


def test_held_bare_and_insulated_surfaces():
    held = solve_network("wall", [Layer(0.1, 2)], T_inner=400, outside=HELD)
    assert (held.heat_rate, held.temperatures, held.R_outer) == (2000, (400, 300), 0)
    bare = solve_network("wall", [], T_inner=400, outside=Surroundings(h=5, T_inf=300))
    assert (bare.heat_rate, bare.temperature(0)) == (500, 400)
    sealed = solve_network("wall", [Layer(0.1, 2)], T_inner=400, outside=Surroundings(T_inf=300))
    assert (sealed.heat_rate, sealed.T_surface) == (0, 400)


@pytest.mark.parametrize("shape", ["cylinder", "sphere"])
@pytest.mark.parametrize("emissivity", [0, 0.9])
def test_the_loss_peaks_at_the_critical_radius(shape, emissivity):
    air = Surroundings(h=5, T_inf=300, emissivity=emissivity)

    def wire(r):
        return solve_network(shape, [Layer(r - 1e-3, 0.2)], r_inner=1e-3, T_inner=500, outside=air)

    r = 0.01
    for _ in range(30):
        r = critical_radius(shape, k=0.2, h=5 + 4 * emissivity * SIGMA * wire(r).T_surface ** 3)
    assert wire(0.999 * r).heat_rate < wire(r).heat_rate > wire(1.001 * r).heat_rate


@pytest.mark.parametrize(
    ("name", "shape", "layers"),
    [("shape", "cone", []), ("r_inner", "sphere", []), ("layers", "wall", [Contact(0)])],
)
def test_a_network_names_bad_input(name, shape, layers):
    with pytest.raises(InputError, match=f"^{name}: "):
        solve_network(shape, layers, T_inner=400, outside=HELD)


@pytest.mark.parametrize("r", [-0.01, 0.11, math.nan])
def test_a_position_outside_the_solid_is_refused(r):
    with pytest.raises(InputError, match=r"^r: "):
        solve_network("wall", [Layer(0.1, 2)], T_inner=400, outside=HELD).temperature(r)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("ends", [(700, 300), (300, 700)])
@pytest.mark.parametrize(
    "k",
    [
        Polynomial.through([(300, 1), (400, 3), (550, 2), (700, 5)]),
        lambda T: 900 / T,
        lambda T: float(np.interp(T, [300, 410, 620, 700], [4, 2, 2.5, 1])),
    ],
)
def test_variable_conductivity_against_fouriers_law_marched(shape, ends, k):
    layer = VariableLayer(
        k=k, shape=shape, r_inner=0.05, thickness=0.1, T_inner=ends[0], T_outer=ends[1]
    )
    radii = [0.05, 0.06, 0.11, 0.15]
    marched = solve_ivp(
        lambda r, T: [-layer.heat_rate / area(shape, r) / k(T[0])],
        (0.05, 0.15),
        [ends[0]],
        t_eval=radii,
        rtol=1e-11,
    ).y[0]
    assert [layer.temperature(r) for r in radii] == pytest.approx(marched, rel=1e-6)
    assert layer.flux(0.1) * area(shape, 0.1) == pytest.approx(layer.heat_rate)


def test_a_polynomial_against_numpy():
    T, k = [300, 520, 400, 700, 610], [1, 3, 2, 5, 0.5]
    ours = Polynomial.through(list(zip(T, k, strict=True)))
    theirs = np.polynomial.Polynomial.fit(T, k, 4)
    assert ours(455) == pytest.approx(theirs(455))
    assert ours.mean(350, 650) == pytest.approx(quad(theirs, 350, 650)[0] / 300)
    assert ours.turning_points(700, 300) == pytest.approx(theirs.deriv().roots())


@pytest.mark.parametrize("k", [Polynomial((2, 0.01)), math.sqrt])
def test_faces_at_one_temperature(k):
    layer = VariableLayer(k=k, thickness=1, T_inner=400, T_outer=400)
    assert (layer.heat_rate, layer.temperature(0.3), layer.k_mean) == (0, 400, k(400))


@pytest.mark.parametrize(
    "k",
    [Polynomial((-1e-9, 0, 1), T_ref=333.3), lambda T: abs(T - 350) - 5, lambda T: math.nan],
)
def test_a_conductivity_that_is_not_positive_is_refused(k):
    with pytest.raises(InputError, match=r"^k: must stay above 0"):
        VariableLayer(k=k, thickness=1, T_inner=400, T_outer=300)
