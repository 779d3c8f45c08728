"""The steady problems on other givens."""

import math

import numpy as np
import pytest
from ht import R_cylinder
from scipy.constants import sigma
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

import heatcore


@pytest.mark.parametrize(
    "givens",
    [
        {"D_inner": 0.02, "D_outer": 0.027, "insulation": 0.03, "T_sur": 250, "h_inner": 40},
        {"insulation": 0, "plaster": 0, "T_steam": 900},
        {"T_steam": 230, "T_inf": 300, "T_sur": 320},
        {"emissivity": 0},
        {"T_steam": 283.15},
    ],
)
def test_steam_pipe(givens):
    sheet = heatcore.solve("steam-pipe", **givens)
    g = sheet.inputs
    D_3 = g["D_outer"] + 2 * g["insulation"]
    D_4 = D_3 + 2 * g["plaster"]
    R = (
        1 / (math.pi * g["D_inner"] * g["h_inner"])
        + R_cylinder(g["D_inner"], g["D_outer"], g["k_steel"], 1)
        + math.log(D_3 / g["D_outer"]) / (2 * math.pi * g["k_insulation"])
        + math.log(D_4 / D_3) / (2 * math.pi * g["k_plaster"])
    )

    def loss(T):
        radiated = g["emissivity"] * sigma * (T**4 - g["T_sur"] ** 4)
        return math.pi * D_4 * (g["h_outer"] * (T - g["T_inf"]) + radiated)

    T_s = brentq(lambda T: (g["T_steam"] - T) / R - loss(T), 1, 2000, xtol=1e-12)
    found = [sheet.results[name] for name in ("R", "T_surface", "heat_loss")]
    assert found == pytest.approx([R, T_s, loss(T_s)], rel=1e-9, abs=1e-8)


def test_only_the_steam_pipes_true_root_passes_the_test():
    assert not heatcore.solve("steam-pipe")._flags["trial_balances"]
    assert heatcore.solve("steam-pipe", T_trial="35.9 °C")._flags["trial_balances"]


@pytest.mark.parametrize(
    ("ks", "faces", "shape"),
    [
        ((0.5, 2, 4), (300, 900), "rising"),
        ((0.1, 4, 0.3), (250, 400), "peaked"),
        ((40, 25, 18), (300, 900), "falling"),
        ((2, 2, 2), (300, 310), "straight"),
        ((4, 0.5, 3), (300, 500), "dipped"),
        ((1, 2, 4), (500, 300), "falling"),
    ],
)
def test_variable_conductivity(ks, faces, shape):
    cold, hot = faces
    k = np.polynomial.Polynomial.fit([cold, (cold + hot) / 2, hot], ks, 2)
    flux = quad(k, cold, hot)[0] / 0.2
    T_mid = solve_ivp(lambda _, T: flux / k(T), (0, 0.1), [cold], rtol=1e-11).y[0, -1]
    named = dict(zip(("k_cold", "k_mid", "k_hot"), ks, strict=True))
    sheet = heatcore.solve("variable-conductivity", L=0.2, T_cold=cold, T_hot=hot, **named)
    assert (sheet.results["flux"], sheet.results["T_mid"]) == pytest.approx((abs(flux), T_mid))
    assert {flag for flag, on in sheet._flags.items() if on} - {"swapped"} == {shape}


@pytest.mark.parametrize(
    ("id", "givens", "name"),
    [
        ("steam-pipe", {"D_inner": 0.12}, "D_outer"),
        ("variable-conductivity", {"k_cold": 0.1, "k_mid": 0.2, "k_hot": 9}, "k_mid"),
    ],
)
def test_an_impossible_given_is_refused_by_name(id, givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        heatcore.solve(id, **givens)
    assert refusal.value.name == name
