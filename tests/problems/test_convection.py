"""The convection problems on other givens."""

import math

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.integrate import quad

import heatcore


def air(T):
    k, mu, rho, Pr = PropsSI(["L", "V", "D", "Prandtl"], "T", T, "P", 101325, "Air")
    return k, mu / rho, Pr


@pytest.mark.parametrize(
    ("u", "L", "x0", "T_s", "T_inf"),
    [(3, 0.4, 0.3, 600, 300), (6, 2, 0.1, 260, 340), (1, 1, 0, 320, 280), (60, 1, 0.5, 350, 290)],
)
def test_unheated_start(u, L, x0, T_s, T_inf):
    k, nu, Pr = air((T_s + T_inf) / 2)

    def h(x):
        return 0.332 * k * math.sqrt(u / (nu * x)) * (Pr / (1 - (x0 / x) ** 0.75)) ** (1 / 3)

    heat = quad(h, x0, L)[0]
    expected = {"Re": u * L / nu, "h_end": h(L), "h_heated": heat / (L - x0), "h_plate": heat / L}
    expected["delta_t"] = 1.5 * k / h(L)  # The cubic's slope at the wall.
    sheet = heatcore.solve("unheated-start", u=u, L=L, x0=x0, T_s=T_s, T_inf=T_inf)
    assert {name: sheet.results[name] for name in expected} == pytest.approx(expected, rel=2e-3)
    assert bool(sheet.warnings) == (u * L / nu > 1e6)


@pytest.mark.parametrize(
    ("r", "u_max", "T_axis", "a2", "a4"),
    [(0.02, 1, 300, 1e5, 2e7), (0.005, 4, 700, -8e6, 1e11), (0.01, 0.3, 320, 0, 3e9)],
)
def test_tube_profiles(r, u_max, T_axis, a2, a4):
    T = np.polynomial.Polynomial([T_axis, 0, a2, 0, a4])
    u = np.polynomial.Polynomial([u_max, 0, -u_max / r**2])
    flow = quad(lambda y: u(y) * y, 0, r)[0]
    u_mean, T_mean = 2 * flow / r**2, quad(lambda y: u(y) * T(y) * y, 0, r)[0] / flow
    k, nu, _ = air(T_mean)
    flux = k * T.deriv()(r)
    h = flux / (T(r) - T_mean)
    found = heatcore.solve("tube-profiles", r=r, u_max=u_max, T_axis=T_axis, a2=a2, a4=a4).results
    exact = {"u_mean": u_mean, "T_mean": T_mean, "T_wall": T(r), "Nu": 2 * h * r / k}
    looked_up = {"Re": 2 * r * u_mean / nu, "h": h, "flux": flux}
    assert {name: found[name] for name in exact} == pytest.approx(exact, rel=1e-9)
    assert {name: found[name] for name in looked_up} == pytest.approx(looked_up, rel=1e-3)


def test_the_developed_profile_gives_48_elevenths():
    sheet = heatcore.solve("tube-profiles", r=0.02, a2=-1e5, a4=1e5 / (4 * 0.02**2))
    assert sheet.results["Nu"] == pytest.approx(48 / 11)


@pytest.mark.parametrize(
    ("givens", "words"), [({"u_max": 20}, "laminar"), ({"a4": -4.5e9}, "negative")]
)
def test_a_doubtful_profile_is_warned_of(givens, words):
    (warning,) = heatcore.solve("tube-profiles", **givens).warnings
    assert words in warning


@pytest.mark.parametrize(
    ("id", "givens", "name"),
    [
        ("unheated-start", {"x0": 1}, "x0"),
        ("unheated-start", {"T_s": 5000}, "T_s"),
        ("tube-profiles", {"r": 0.05}, "r"),
        ("tube-profiles", {"T_axis": 2500}, "T_axis"),
        ("tube-profiles", {"a2": 0, "a4": 0}, "a2"),
    ],
)
def test_an_impossible_given_is_refused_by_name(id, givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        heatcore.solve(id, **givens)
    assert refusal.value.name == name
