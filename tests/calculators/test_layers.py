import math

import ht
import numpy as np
import pytest
from scipy.constants import sigma
from scipy.optimize import brentq, minimize_scalar

import heatcore
from tests.references import REFERENCES


def layers(**givens):
    return heatcore.solve("layers", **givens)


def test_it_reproduces_the_steam_pipe():
    given, expected = (REFERENCES["steam-pipe"][part] for part in ("inputs", "results"))
    shared = ("D_inner", "h_inner", "h_outer", "emissivity", "T_inf", "T_sur")
    sheet = layers(
        **{name: given[name] for name in shared},
        T_inner=given["T_steam"],
        thickness_1=(given["D_outer"] - given["D_inner"]) / 2,
        thickness_2=given["insulation"],
        thickness_3=given["plaster"],
        k_1=given["k_steel"],
        k_2=given["k_insulation"],
        k_3=given["k_plaster"],
    )
    assert {name: sheet.results[name] for name in expected} == pytest.approx(expected, rel=1e-6)
    assert (sheet.inputs["shape"], sheet.inputs["layers"], sheet.warnings) == ("pipe", 3, [])


@pytest.mark.parametrize("count", [1, 2, 7, 20])
def test_a_pipe_of_any_count_agrees_with_ht(count):
    chance = np.random.default_rng(count)
    ts, ks = chance.uniform(0.001, 0.03, count).tolist(), chance.uniform(0.03, 40, count).tolist()
    flat = {f"thickness_{n}": t for n, t in enumerate(ts, 1)}
    flat |= {f"k_{n}": k for n, k in enumerate(ks, 1)}
    sheet = layers(D_inner=0.07, length=3, T_inner=450, h_inner=300, T_inf=290, h_outer=14, **flat)
    other = ht.cylindrical_heat_transfer(Ti=450, To=290, hi=300, ho=14, Di=0.07, ts=ts, ks=ks)
    assert sheet.inputs["layers"] == count
    assert sheet.results["heat_loss"] == pytest.approx(3 * other["Q"])
    assert sheet.results["loss_per_length"] == pytest.approx(other["Q"])
    assert sheet.results["U"] == pytest.approx(other["U_outer"])


def test_a_wall_between_held_faces_drops_in_proportion_to_each_resistance():
    found = layers(
        A=2, T_inner=400, T_outer=300, contact_0=0.1, thickness_1=0.2, k_1=1,
        contact_1=0.3, thickness_2=0.1, k_2=0.25,
    ).results  # fmt: skip
    names = ("heat_loss", "T_0", "T_1", "T_1_contact", "T_2", "U")
    assert [found[name] for name in names] == pytest.approx([200, 390, 370, 340, 300, 1])


@pytest.mark.parametrize(("h", "T_inner"), [(6, 600), (0, 600), (6, 80)])
def test_a_radiating_sphere_balances(h, T_inner):
    R, area = (1 / 0.2 - 1 / 0.25) / (4 * math.pi * 0.3), 4 * math.pi * 0.25**2

    def loss(T):
        return area * (h * (T - 295) + 0.7 * sigma * (T**4 - 250**4))

    T_s = brentq(lambda T: (T_inner - T) / R - loss(T), 1, 1000, xtol=1e-12)
    sphere = {"shape": "sphere", "D_inner": 0.4, "thickness_1": 0.05, "k_1": 0.3}
    sphere |= {"h_outer": h, "T_inf": 295, "T_sur": 250, "emissivity": 0.7}
    found = layers(**sphere, T_inner=T_inner).results
    assert (found["T_surface"], found["heat_loss"]) == pytest.approx((T_s, loss(T_s)))
    assert found["convection"] + found["radiation"] == pytest.approx(found["heat_loss"])
    if loss(T_s) > 0:
        assert layers(**sphere, power=loss(T_s)).results["T_inner"] == pytest.approx(T_inner)


@pytest.mark.parametrize("shape", ["pipe", "sphere"])
@pytest.mark.parametrize("extra", [{}, {"emissivity": 0.9}, {"contact_1": 0.02}])
def test_the_loss_peaks_at_the_critical_radius(shape, extra):
    def results(thickness):
        wire = {"shape": shape, "D_inner": 0.002, "k_1": 0.2, "T_inner": 400}
        return layers(**wire, thickness_1=thickness, **extra).results

    peak = minimize_scalar(
        lambda t: -results(t)["heat_loss"], bounds=(0, 0.2), options={"xatol": 1e-9}
    ).x
    assert results(peak)["r_critical"] == pytest.approx(0.001 + peak, rel=1e-4)


def test_a_material_is_read_at_its_own_mean_temperature():
    sheet = layers(T_inner=900, thickness_1=0.3, material_1="AISI 304", T_inf=300, h_outer=60)
    mean = (900 + sheet.results["T_surface"]) / 2
    k = np.interp(mean, [400, 600, 800, 1000], [16.6, 19.8, 22.6, 25.4])
    assert sheet.results["R"] == pytest.approx(0.3 / k, rel=1e-9)
    assert not sheet.warnings


@pytest.mark.parametrize(
    ("givens", "words"),
    [
        ({"material_1": "cork", "T_inner": 600}, "nearest conductivity tabulated for Cork"),
        ({"material_1": "cork", "k_1": 1}, "not looked up"),
        ({"thickness_1": 0.1, "k_1": 1, "thickness_2": 0.1}, "Layer 2 was given no conductivity"),
        ({"k_1": 1, "thickness_2": 0.1, "k_2": 1}, "Layer 1 was given no thickness"),
        ({"T_sur": 250}, "plays no part"),
    ],
)
def test_a_doubtful_given_is_warned_of(givens, words):
    (warning,) = layers(**givens).warnings
    assert words in warning


@pytest.mark.parametrize(
    ("givens", "name"),
    [
        ({"layers": 21}, "layers"),
        ({"thickness_21": 0.1}, "thickness_21"),
        ({"layers": 2, "k_3": 1}, "k_3"),
        ({"h_outer": 0}, "h_outer"),
        ({"thickness_1": 0, "T_outer": 280}, "thickness_1"),
        ({"T_inner": 400, "power": 5}, "power"),
        ({"shape": "plane", "D_inner": 0.1}, "D_inner"),
    ],
)
def test_an_impossible_given_is_refused_by_name(givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        layers(**givens)
    assert refusal.value.name == name


def test_shapes_go_by_the_other_calculators_names_too():
    assert [layers(shape=word).inputs["shape"] for word in ("wall", "Cylinder")] == [
        "plane",
        "pipe",
    ]
