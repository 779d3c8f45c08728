import itertools
import math

import pytest
from CoolProp.CoolProp import PropsSI
from ht.conv_external import Nu_horizontal_plate_laminar_Baehr
from scipy.integrate import quad

import heatcore
from heatcore.convection import flat_plate
from tests.references import REFERENCES

BOOK = {"k": 0.03, "nu": 2e-5, "Pr": 0.7}


def plate(**givens):
    return heatcore.solve("flat-plate", **givens)


def air(T):
    k, mu, rho, Pr = PropsSI(["L", "V", "D", "Prandtl"], "T", T, "P", 101325, "Air")
    return {"k": k, "nu": mu / rho, "Pr": Pr}


def test_it_reproduces_the_unheated_start():
    reference = REFERENCES["unheated-start"]
    found = plate(**reference["inputs"]).results
    found |= {"h_end": found["h_x"], "h_heated": found["h"]}
    expected = reference["results"]
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=0.003)


def test_laminar_air_agrees_with_coolprop_and_ht():
    k, nu, Pr = air(350).values()
    h = Nu_horizontal_plate_laminar_Baehr(4 * 0.7 / nu, Pr) * k / 0.7
    found = plate(u=4, L=0.7, width=0.3, faces=2, T_s=300, T_inf=400).results
    assert (found["h"], found["heat_rate"]) == pytest.approx((h, -100 * h * 0.42), rel=2e-3)


def test_a_mixed_layer_gives_the_textbook_formulas():
    sheet = plate(u=20, L=2, width=3, rho=1.1, **BOOK)
    Nu, C_f = (0.037 * 2e6**0.8 - 871) * 0.7 ** (1 / 3), 0.074 / 2e6**0.2 - 1742 / 2e6
    found = [sheet.results[name] for name in ("Nu", "drag", "x_crit", "delta")]
    assert found == pytest.approx([Nu, C_f * 6 * 220, 0.5, 0.74 / 2e6**0.2], rel=1e-3)
    assert "mixed" in str(sheet)
    assert "0.6 ≤ Pr ≤ 60" in str(sheet)


@pytest.mark.parametrize(
    ("wall", "Re_crit", "x0", "Pr"),
    list(itertools.product(["temperature", "flux"], [0, 4e5, math.inf], [0, 0.2], [0.02, 5])),
)
def test_the_mean_is_the_mean_of_the_local_values(wall, Re_crit, x0, Pr):
    def h(x):
        Nu = flat_plate.local_nusselt(1e6 * x, Pr, wall=wall, Re_crit=Re_crit, unheated=x0 / x)
        return Nu.value * 0.03 / x

    power = 1 if wall == "temperature" else -1
    mean = (quad(lambda x: h(x) ** power, x0, 1, points=[0.4])[0] / (1 - x0)) ** power
    givens = BOOK | {"Pr": Pr, "boundary": wall, "Re_crit": Re_crit, "x0": x0}
    found = plate(u=20, L=1, x=0.6, **givens).results
    assert (found["h"], found["h_x"]) == pytest.approx((mean, h(0.6)), rel=1e-6)


@pytest.mark.parametrize("flux", [2000, -400])
def test_under_a_flux_the_film_temperature_agrees_with_the_surface(flux):
    found = plate(u=5, L=0.3, T_inf=300, flux=flux).results
    k, nu, Pr = air((300 + found["T_s_mean"]) / 2).values()
    h_end = 0.453 * math.sqrt(1.5 / nu) * Pr ** (1 / 3) * k / 0.3
    assert found["T_s"] - 300 == pytest.approx(flux / h_end, rel=2e-3)
    assert found["heat_rate"] == pytest.approx(0.3 * flux)


@pytest.mark.parametrize(
    "properties",
    [
        {"k": 0.03, "rho": 1.25, "mu": 2.5e-5, "c": 840},
        {"k": 0.03, "rho": 1.25, "mu": 2.5e-5, "Pr": 0.7},
        {"k": 0.03, "rho": 1.25, "nu": 2e-5, "c": 840},
        {"rho": 1.25, "nu": 2e-5, "c": 840, "Pr": 0.7},
    ],
)
def test_any_complete_set_of_properties_will_do(properties):
    sheet = plate(**properties)
    assert sheet.results["h"] == pytest.approx(plate(**BOOK).results["h"])
    assert "fluid" not in sheet.inputs
    assert not sheet.warnings


def test_the_default_fluid_lends_no_density_to_another():
    assert "drag" not in plate(**BOOK).results


def test_a_density_given_reaches_the_reynolds_number():
    mu = PropsSI("V", "T", 350, "P", 101325, "Air")
    sheet = plate(fluid="air", rho=0.1, u=10, L=0.5, T_properties=350)
    assert sheet.results["Re"] == pytest.approx(0.5 / mu, rel=1e-3)
    assert not sheet.warnings


@pytest.mark.parametrize(
    ("givens", "words"),
    [
        (BOOK | {"Pr": 500, "u": 100}, "outside the range"),
        ({"k": 0.6}, "came from the default fluid"),
        (BOOK | {"fluid": "water", "rho": 1}, "not looked up"),
        ({"fluid": "water", "T_s": 400, "u": 0.1}, "boils"),
        ({"fluid": "water", "T_s": 260, "u": 0.1}, "freeze"),
    ],
)
def test_a_doubtful_answer_is_warned_of(givens, words):
    assert words in " ".join(plate(**givens).warnings)


@pytest.mark.parametrize(
    ("givens", "name"),
    [
        ({"x0": 0.5}, "x0"),
        ({"x": 0.6}, "x"),
        ({"x0": 0.2, "x": 0.1}, "x"),
        ({"flux": -1e6}, "flux"),
        ({"T_s": 5000}, "fluid"),
        ({"nu": 1e-5, "mu": 1e-5, "rho": 2}, "nu"),
        ({"T_s": 350, "flux": 10}, "flux"),
    ],
)
def test_an_impossible_given_is_refused_by_name(givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        plate(**givens)
    assert refusal.value.name == name
