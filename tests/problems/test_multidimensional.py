"""The two-dimensional problems on other givens, against independent computations."""

import math

import numpy as np
import pytest
from scipy import special

import heatcore
from tests.conduction.series import oracle

BAR = {"width": 0.12, "height": 0.06, "alpha": 4e-6, "k": 15, "h": 800, "T_i": 290, "T_inf": 900}


@pytest.mark.parametrize(("h", "t", "T_inf"), [(80, 200, 300), (3000, 2, 1200), (2e5, 20, 300)])
def test_alumina_rod(h, t, T_inf):
    found = heatcore.solve("alumina-rod", D=0.03, x=0.002, h=h, t=t, T_inf=T_inf, k=9).results
    alpha = 9 / (3970 * 1154)
    side = float(oracle.theta("cylinder", h * 0.015 / 9, alpha * t / 0.015**2, 0))
    for name, x in (("T_end", 0), ("T_depth", 0.002)):
        eta, beta = x / math.sqrt(4 * alpha * t), h * math.sqrt(alpha * t) / 9
        changed = special.erfc(eta) - math.exp(-(eta**2)) * special.erfcx(eta + beta)
        assert found[name] == pytest.approx(T_inf + (850 - T_inf) * side * (1 - changed), rel=1e-9)


def with_ghost_nodes(dx, dy, steps):
    """The whole section, with each face's condition as a central difference."""
    shape = round(BAR["width"] / dx) + 1, round(BAR["height"] / dy) + 1
    excess = np.full(shape, float(BAR["T_i"] - BAR["T_inf"]))

    def curvature(u, spacing):
        loss = 2 * BAR["h"] * spacing / BAR["k"]
        padded = np.vstack([u[1] - loss * u[0], u, u[-2] - loss * u[-1]])
        return np.diff(padded, 2, axis=0) / spacing**2

    for dt in steps:
        excess = excess + BAR["alpha"] * dt * (curvature(excess, dx) + curvature(excess.T, dy).T)
    return excess + BAR["T_inf"]


@pytest.mark.parametrize(("dx", "dy"), [(0.03, 0.015), (0.01, 0.006), (0.06, 0.03)])
def test_steel_bar_on_other_meshes_with_a_short_last_step(dx, dy):
    found = heatcore.solve("steel-bar", **BAR, dx=dx, dy=dy, dt=2, t=41).results
    T = with_ghost_nodes(dx, dy, [2] * 20 + [1])
    assert found["T_centre"] == pytest.approx(T[len(T) // 2, len(T[0]) // 2], rel=1e-12)
    assert found["T_corner"] == pytest.approx(T[-1, -1], rel=1e-12)
    drain = sum((1 + 800 * d / 15) / d**2 for d in (dx, dy))
    assert found["dt_max"] == pytest.approx(1 / (2 * 4e-6 * drain))
    for name, place in (("T_centre_exact", 0), ("T_corner_exact", 1)):
        walls = (oracle.theta("wall", 800 * L / 15, 4e-6 * 41 / L**2, place) for L in (0.06, 0.03))
        assert found[name] == pytest.approx(900 - 610 * float(math.prod(walls)), rel=1e-9)


def test_steel_bar_converges_at_second_order():
    corner = [row[-1] for row in heatcore.solve("steel-bar")._blocks["refinement"].rows()]
    assert [corner[0] / corner[1], corner[1] / corner[2]] == pytest.approx([4, 4], rel=0.1)


def test_steel_bar_refuses_a_step_that_only_the_corner_forbids():
    with pytest.raises(heatcore.InputError, match=r"dt: must be at most 3\.867 s.*corner"):
        heatcore.solve("steel-bar", dt=3.9)


def test_steel_bar_moves_a_spacing_that_does_not_fit_and_says_so():
    sheet = heatcore.solve("steel-bar", dx=0.019)
    assert sheet.results == heatcore.solve("steel-bar").results
    assert "20\u00a0mm" in sheet.warnings[0]
