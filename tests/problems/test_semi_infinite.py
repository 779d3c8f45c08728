"""The semi-infinite problems on other givens, against SciPy."""

import math

import numpy as np
import pytest
from scipy.constants import Stefan_Boltzmann
from scipy.integrate import quad, solve_ivp
from scipy.optimize import minimize_scalar
from scipy.special import erf

import heatcore


def still_to_go(x, t, h, k, rho_c):
    """The convection solution as an integral, which shares no formula with the product."""
    spread = 2 * math.sqrt(k / rho_c * t)
    return quad(lambda u: math.exp(-u) * erf((x + u * k / h) / spread), 0, np.inf)[0]


def refused(id, **givens):
    with pytest.raises(heatcore.InputError) as refusal:
        heatcore.solve(id, **givens)
    return refusal.value


def test_the_tile_meets_both_conditions():
    k, rho_c, T_i, soft, limit, hold = 0.4, 2e6, 285, 330, 350, 45
    found = heatcore.solve(
        "tile-iron",
        k=k,
        rho_c=rho_c,
        T_i=T_i,
        T_s=480,
        T_s_low=400,
        T_soft=soft,
        T_max=limit,
        t_hold=hold,
    ).results

    def T(x, t, iron):
        return iron + (T_i - iron) * erf(x / (2 * math.sqrt(k / rho_c * t)))

    def stored(t, iron):
        return quad(lambda x: rho_c * (T(x, t, iron) - T_i), 0, 0.2)[0]

    L, total, low = found["L"], found["t_total"], found["t_total_low"]
    assert total - found["t_soft"] == pytest.approx(hold)
    assert [T(L, total - hold, 480), T(L, total, 480)] == pytest.approx([soft, limit])
    assert [T(L, low - hold, 400), T(L, low, 400)] == pytest.approx([soft, found["T_adhesive_low"]])
    assert found["energy"] == pytest.approx(stored(total, 480))
    assert found["energy_low"] == pytest.approx(stored(low, 400))


@pytest.mark.parametrize(
    ("x", "h", "T_inf"), [(0.004, 12, 900), (0, 60, 250), (0.1, 3e4, 280), (0.02, math.inf, 500)]
)
def test_the_ceramic_covers_each_share(x, h, T_inf):
    found = heatcore.solve("ceramic-soak", x=x, h=h, T_inf=T_inf, k=3, rho=3200, c=700).results
    left = [still_to_go(x, found[f"t_{share}"], h, 3, 3200 * 700) for share in (50, 90, 99)]
    assert left == pytest.approx([0.5, 0.1, 0.01])


def test_the_ceramic_needs_something_to_wait_for():
    assert refused("ceramic-soak", T_inf="20 °C").name == "T_inf"
    assert refused("ceramic-soak", x=0, h="inf").name == "x"


PROBE = {"x": 0.006, "t": 500, "rho": 2200, "c": 700, "h": 90, "T_i": 300, "T_inf": 400}


def reading(k, h=90):
    return 400 - 100 * still_to_go(0.006, 500, h, k, 2200 * 700)


@pytest.mark.parametrize("T", [301, 325, 345])
def test_both_conductivities_give_the_reading(T):
    found = heatcore.solve("conductivity-probe", **PROBE, T=T).results
    assert found["k_fixed_surface"] < found["k"] < found["k_second"] / 1.5
    assert [reading(found["k"]), reading(found["k_second"])] == pytest.approx([T, T])
    assert reading(found["k_fixed_surface"], math.inf) == pytest.approx(T)


def test_a_reading_out_of_reach_is_refused_with_the_range():
    highest = -minimize_scalar(lambda k: -reading(k), bounds=(0.1, 10)).fun
    found = heatcore.solve("conductivity-probe", **PROBE, T=highest - 1e-4).results
    assert found["k"] == pytest.approx(found["k_second"], rel=0.03)
    for T in (highest + 1e-3, 300, 280, 450):
        error = refused("conductivity-probe", **PROBE, T=T)
        assert error.name == "T"
        assert f"{highest - 273.15:.2f}" in error.cause


def test_without_a_film_one_conductivity_fits():
    found = heatcore.solve("conductivity-probe", h="inf").results
    assert found["k"] == found["k_fixed_surface"]
    assert "k_second" not in found


def wall_by_lines(flux, t, k, rho_c, T_i, emissivity):
    """Depths and temperatures in a very thick wall, by the method of lines."""
    x = 12 * math.sqrt(k / rho_c * t) * np.linspace(0, 1, 300) ** 2
    gaps = np.diff(x)
    capacity = rho_c * (np.append(gaps, 0) + np.append(0, gaps)) / 2

    def rate(_, T):
        net = flux - emissivity * Stefan_Boltzmann * (T[0] ** 4 - T_i**4)
        return -np.diff([net, *(-k * np.diff(T) / gaps), 0]) / capacity

    start = np.full(x.size, float(T_i))
    return x, solve_ivp(rate, (0, t), start, "LSODA", rtol=1e-8, lband=1, uband=1).y[:, -1]


@pytest.mark.parametrize(("flux", "t", "k", "L"), [(4e3, 5400, 0.9, 0.12), (6e4, 3600, 0.3, 0.05)])
def test_the_firewall_with_and_without_its_radiation(flux, t, k, L):
    sheet = heatcore.solve("firewall", flux=flux, t=t, k=k, L=L, rho=1900, c=840, T_i=280)
    x, T = wall_by_lines(flux, t, k, 1900 * 840, 280, 0)
    radiating = wall_by_lines(flux, t, k, 1900 * 840, 280, 1)[1]
    rises = [sheet.results[name] - 280 for name in ("T_front", "T_back", "T_front_radiating")]
    assert rises == pytest.approx(
        np.array([T[0], np.interp(L, x, T), radiating[0]]) - 280, rel=1e-3
    )
    share = Stefan_Boltzmann * (T[0] ** 4 - 280**4) / flux
    assert sheet.results["radiation_share"] == pytest.approx(share, rel=1e-3)
    assert "reached the back" in sheet.warnings[0]


@pytest.mark.parametrize(
    ("givens", "passes"), [({}, True), ({"t": 3600}, False), ({"L": 0.1}, False)]
)
def test_the_firewall_is_rated_on_both_faces(givens, passes):
    assert heatcore.solve("firewall", **givens)._flags["rated"] is passes
