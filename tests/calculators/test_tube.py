import math

import pytest
from CoolProp.CoolProp import PropsSI
from ht import conv_internal
from scipy.integrate import solve_ivp

import heatcore
from heatcore.convection import tube as correlations
from tests.references import REFERENCES

BOOK = {"k": 0.6, "mu": 1e-3, "c": 3000, "D": 0.02}  # Pr = 5


def tube(**givens):
    return heatcore.solve("tube", **givens)


def flow(Re):
    return Re * math.pi * 0.02 * 1e-3 / 4


def petukhov(Re):
    return (0.79 * math.log(Re) - 1.64) ** -2


def test_it_reproduces_the_tube_profiles():
    expected = REFERENCES["tube-profiles"]["results"]
    air = {"fluid": "air", "T_properties": expected["T_mean"], "u": expected["u_mean"]}
    found = tube(**air, D=0.02, L=0.05, flux=expected["flux"]).results
    developed = tube(**air, D=0.02, L=0.05, flux=expected["flux"], correlation="developed").results
    for name in ("Re", "Nu", "h"):
        assert developed[name] == pytest.approx(expected[name], rel=0.003)
    assert found["Nu"] > developed["Nu"]


@pytest.mark.parametrize(
    ("givens", "Re", "Nu"),
    [
        ({}, 1000, conv_internal.laminar_entry_thermal_Hausen(1000, 5, 2, 0.02)),
        ({}, 5e4, conv_internal.turbulent_Gnielinski(5e4, 5, petukhov(5e4))),
        ({"correlation": "developed"}, 100, 3.66),
        (
            {"correlation": "baehr-stephan"},
            1000,
            conv_internal.laminar_entry_Baehr_Stephan(1000, 5, 2, 0.02),
        ),
        (
            {"correlation": "sieder-tate", "mu_s": 4e-4},
            1000,
            conv_internal.laminar_entry_Seider_Tate(1000, 5, 2, 0.02, 1e-3, 4e-4),
        ),
        ({"correlation": "dittus-boelter"}, 5e4, conv_internal.turbulent_Dittus_Boelter(5e4, 5)),
        (
            {"correlation": "dittus-boelter", "T_s": 280},
            5e4,
            conv_internal.turbulent_Dittus_Boelter(5e4, 5, heating=False),
        ),
    ],
)
def test_each_correlation_agrees_with_ht(givens, Re, Nu):
    sheet = tube(**BOOK, L=2, m_dot=flow(Re), **givens)
    assert (sheet.results["Re"], sheet.results["Nu"]) == pytest.approx((Re, Nu), rel=1e-3)
    assert not sheet.warnings


@pytest.mark.parametrize("wall", ["temperature", "flux"])
@pytest.mark.parametrize(("Re", "k"), [(800, 0.6), (2600, 0.6), (1e5, 0.6), (1e5, 300)])
def test_the_formulas_shown_are_those_of_the_library(wall, Re, k):
    sheet = tube(**BOOK | {"k": k}, L=2, m_dot=flow(Re), boundary=wall)
    estimate = correlations.nusselt(Re, 3 / k, 100, wall=wall)
    assert sheet.results["Nu"] == pytest.approx(estimate.value, rel=1e-12)
    assert f"flow is {estimate.regime}. Nu is from {estimate.correlation.name}" in str(sheet)


def test_water_is_looked_up_at_the_mean_of_inlet_and_outlet():
    found = tube(D=0.03, L=5, u=1.2, T_in=285, T_s=360).results
    mean = (285 + found["T_out"]) / 2
    k, mu, rho, c = PropsSI(["L", "V", "D", "C"], "T", mean, "Q", 0, "Water")
    Re, m_dot = rho * 1.2 * 0.03 / mu, rho * 1.2 * math.pi * 0.03**2 / 4
    h = conv_internal.turbulent_Gnielinski(Re, mu * c / k, petukhov(Re)) * k / 0.03
    rise = 75 * -math.expm1(-h * math.pi * 0.03 * 5 / (m_dot * c))
    assert (found["h"], found["T_out"] - 285) == pytest.approx((h, rise), rel=1e-3)
    drop = petukhov(Re) * 5 / 0.03 * rho * 1.2**2 / 2
    assert found["pressure_drop"] == pytest.approx(drop, rel=1e-3)
    assert found["heat_rate"] == pytest.approx(h * math.pi * 0.15 * found["dT_lm"], rel=1e-3)


def test_an_outside_fluid_agrees_with_marching_along_the_tube():
    found = tube(**BOOK, L=30, m_dot=0.2, T_in=360, T_inf=280, h_outer=400).results
    U = 1 / (1 / found["h"] + 1 / 400)
    march = solve_ivp(lambda _, T: U * math.pi * 0.02 * (280 - T) / 600, (0, 30), [360], rtol=1e-10)
    assert found["T_out"] == pytest.approx(march.y[0, -1], rel=1e-7)
    wall = found["T_s_out"]
    assert found["h"] * (found["T_out"] - wall) == pytest.approx(400 * (wall - 280))


def test_a_uniform_flux_is_all_carried_off():
    found = tube(**BOOK, L=20, m_dot=0.005, T_in=300, flux=500, correlation="developed").results
    heat = 500 * math.pi * 0.02 * 20
    assert (found["heat_rate"], found["T_out"]) == pytest.approx((heat, 300 + heat / 15))
    assert found["T_s_out"] - found["T_out"] == pytest.approx(500 / (48 / 11 * 30))


@pytest.mark.parametrize("m_dot", [0.004, 0.04, 0.5])
@pytest.mark.parametrize(
    "wall",
    [
        {"T_s": 350},
        {"T_s": 280},
        {"flux": 2000},
        {"T_inf": 350, "h_outer": 300},
        {"T_s": 350, "correlation": "sieder-tate"},
    ],
)
def test_the_length_found_gives_the_outlet_asked_for(m_dot, wall):
    T_out = tube(m_dot=m_dot, L=2, **wall).results["T_out"]
    assert tube(m_dot=m_dot, T_out=T_out, **wall).results["L"] == pytest.approx(2, rel=1e-8)


def test_the_three_ways_to_give_a_flow_agree():
    volume = 0.5 * math.pi * 0.02**2 / 4
    flows = [{"u": 0.5}, {"V_dot": volume}, {"m_dot": 900 * volume}]
    first, *others = (tube(**BOOK, rho=900, **one).results["T_out"] for one in flows)
    assert others == pytest.approx([first, first])


@pytest.mark.parametrize(
    ("givens", "words"),
    [
        (BOOK | {"m_dot": flow(5000)}, "transitional"),
        ({"m_dot": 0.005, "correlation": "dittus-boelter"}, "outside the range"),
        ({"flux": 4e5}, "boils"),
    ],
)
def test_a_doubtful_answer_is_warned_of(givens, words):
    assert words in " ".join(tube(**givens).warnings)


@pytest.mark.parametrize(
    ("givens", "name"),
    [
        ({"T_out": 400}, "T_out"),
        ({"T_out": 280, "flux": 1000}, "T_out"),
        ({"L": 2, "T_out": 320}, "T_out"),
        ({"m_dot": 1, "u": 1}, "u"),
        ({"flux": 1000, "correlation": "hausen"}, "correlation"),
        ({"m_dot": 0.001, "correlation": "gnielinski"}, "correlation"),
        (BOOK | {"correlation": "sieder-tate"}, "mu_s"),
        ({"flux": -1e8}, "flux"),
    ],
)
def test_an_impossible_given_is_refused_by_name(givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        tube(**givens)
    assert refusal.value.name == name
