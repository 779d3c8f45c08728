"""The lumped problems on other givens, against their balances integrated by SciPy."""

import math

import numpy as np
import pytest
from scipy.constants import sigma
from scipy.integrate import quad, solve_ivp
from scipy.stats import ncx2

import heatcore
from heatcore.conduction.lumped._bed import stored_fraction
from tests.conduction.series import oracle
from tests.problems.marching import ball, close, march, slip, solve

HEATING = {"T_i": 290, "T_inf": 900, "T_f": 720}
COOLING = {"T_i": 1010, "T_inf": 310, "T_f": 355}
both_ways = pytest.mark.parametrize("course", [HEATING, COOLING], ids=["heating", "cooling"])


def theta_reached(g):
    return (g.T_f - g.T_inf) / (g.T_i - g.T_inf)


@both_ways
def test_steel_balls(course):
    sheet, g = solve("steel-balls", D=0.03, h=45, c=480, emissivity=0.35, **course)
    volume, area = ball(g.D)

    def time(emissivity):
        def rate(T):
            flux = g.h * (g.T_inf - T) + emissivity * sigma * (g.T_inf**4 - T**4)
            return area * flux / (g.rho * g.c * volume)

        return march(rate, g.T_i, g.T_f)

    Bi = g.h * volume / area / g.k
    assert sheet.results == close({"Bi": Bi, "t": time(0), "t_radiating": time(g.emissivity)})


@both_ways
def test_coated_sphere(course):
    sheet, g = solve("coated-sphere", D=0.12, coat_thickness=5e-4, k_coat=0.09, h=400, **course)
    volume, area = ball(g.D)
    U = g.h * g.k_coat / (g.k_coat + g.h * g.coat_thickness)
    t = march(lambda T: U * area * (g.T_inf - T) / (g.rho * g.c * volume), g.T_i, g.T_f)
    assert sheet.results == close({"U": U, "Bi": U * volume / area / g.k, "t": t})
    assert not sheet.warnings


def test_coated_sphere_is_compared_with_a_true_shell_and_the_series():
    sheet, g = solve("coated-sphere", coat_thickness=0.04, k_coat=2, h=60)
    inner, outer = g.D / 2, g.D / 2 + g.coat_thickness
    resistance = quad(lambda r: 1 / (g.k_coat * r**2), inner, outer)[0] + 1 / (g.h * outer**2)
    Fo = sheet._quantities["t_exact"].value * g.k / (g.rho * g.c * inner**2)
    assert oracle.theta("sphere", 1 / (resistance * inner * g.k), Fo, 0) == close(theta_reached(g))


def test_coated_sphere_with_infinite_h_is_held_back_by_its_coat():
    assert heatcore.solve("coated-sphere", h="inf").results["U"] == close(0.04 / 0.002)


@both_ways
@pytest.mark.parametrize("h", [30, 4000])
def test_furnace_shaft(course, h):
    sheet, g = solve("furnace-shaft", D=0.16, h=h, k=35, **course)
    section, perimeter = math.pi * g.D**2 / 4, math.pi * g.D
    t = march(lambda T: h * perimeter * (g.T_inf - T) / (g.rho * g.c * section), g.T_i, g.T_f)
    assert sheet.results["t_lumped"] == close(t)
    assert sheet.results["Bi"] == close(h * section / perimeter / g.k)
    Fo = sheet.results["t_exact"] * g.k / (g.rho * g.c * g.D**2 / 4)
    assert oracle.theta("cylinder", h * g.D / 2 / g.k, Fo, 0) == close(theta_reached(g))


def test_rounded_table_values_give_the_often_quoted_time():
    assert round(slip(heatcore.solve("furnace-shaft"), "rounding")) == 915


@pytest.mark.parametrize(("T_i", "T_inf"), [(280, 650), (650, 280)])
def test_packed_bed(T_i, T_inf):
    sheet, g = solve("packed-bed", D=0.04, h=120, fraction=0.37, c_copper=250, T_i=T_i, T_inf=T_inf)
    volume, area = ball(g.D)
    capacity, results = g.rho * g.c * volume, sheet.results

    def balance(_, state):
        heat = g.h * area * (T_inf - state[0])
        return [heat / capacity, heat]

    T, stored = solve_ivp(balance, (0, results["t"]), [T_i, 0], rtol=1e-10, atol=1e-9).y[:, -1]
    assert results["T"] == close(T)
    assert stored == close(g.fraction * capacity * (T_inf - T_i))
    assert results["capacity_ratio"] == close(g.rho_copper * g.c_copper * volume / capacity)


@pytest.mark.parametrize("NTU", [0.2, 3, 80])
@pytest.mark.parametrize("time", [0, 0.1, 4, 90, 1e4])
def test_a_sphere_within_the_bed_follows_marcums_function(NTU, time):
    assert stored_fraction(NTU, time) == pytest.approx(ncx2.cdf(2 * time, 2, 2 * NTU), abs=1e-12)


def test_the_spheres_of_a_bed_gain_what_its_gas_loses():
    NTU, time, step = 2.5, 3.0, 1e-5

    def gas_leaving(t):
        rate = (stored_fraction(NTU, t + step) - stored_fraction(NTU, t - step)) / (2 * step)
        return stored_fraction(NTU, t) + rate

    held = quad(stored_fraction, 0, NTU, args=(time,))[0]
    assert held == close(quad(lambda t: 1 - gas_leaving(t), 0, time)[0])


@both_ways
def test_furnace_wall(course):
    sheet, g = solve("furnace-wall", L=0.025, h=90, R_film=0.004, **course)

    def face_and_flux(T):
        return np.linalg.solve([[g.h, 1], [1, -g.R_film]], [g.h * g.T_inf, T])

    t = march(lambda T: face_and_flux(T)[1] / (g.rho * g.c * g.L), g.T_i, g.T_f)
    T_film, flux = face_and_flux(g.T_f)
    U = flux / (g.T_inf - g.T_f)
    assert sheet.results == close({"t": t, "T_film": T_film, "U": U, "Bi": U * g.L / g.k})


def test_droplet_radiator():
    sheet, g = solve("droplet-radiator", D=2e-4, V=7, emissivity=0.6, T_i=640, T_f=250)
    volume, area = ball(g.D)
    capacity, radiance = g.rho * g.c * volume, g.emissivity * sigma
    t = march(lambda T: -radiance * area * T**4 / capacity, g.T_i, g.T_f)
    Bi = radiance * g.T_i**3 * volume / area / g.k
    assert sheet.results == close({"t": t, "distance": 7 * t, "energy": capacity * 390, "Bi": Bi})
    assert slip(sheet, "celsius") is None


def test_iron_plate():
    sheet, g = solve("iron-plate", power=300, efficiency=0.7, L=0.008, h=30, T_inf=285, T_f=470)

    def rate(T):
        return (g.efficiency * g.power - g.h * g.A * (T - g.T_inf)) / (g.rho * g.c * g.A * g.L)

    T_steady = solve_ivp(lambda _, T: rate(T), (0, 1e5), [g.T_inf], rtol=1e-10).y[0, -1]
    expected = {"t": march(rate, g.T_inf, g.T_f), "T_steady": T_steady, "Bi": g.h * g.L / g.k}
    assert sheet.results == close(expected)
    assert not sheet._flags["would_melt"]


@pytest.mark.parametrize(("T_i", "T_inf"), [(300, 1100), (1100, 300)])
def test_conveyor_furnace(T_i, T_inf):
    speeds = {"V": 0.3, "V_min": 0.01, "V_max": 0.1}
    sheet, g = solve("conveyor-furnace", thickness=0.008, length=5, T_i=T_i, T_inf=T_inf, **speeds)

    def leaving(V):
        def gradient(_, T):
            return 2 * g.h * (T_inf - T) / (g.rho * g.c * g.thickness * V)

        return solve_ivp(gradient, (0, g.length), [T_i], rtol=1e-10).y[0, -1]

    found = [sheet.results[name] for name in ("T_exit", "T_exit_slow", "T_exit_fast")]
    assert found == close([leaving(V) for V in speeds.values()])
    for V, _, *exact in sheet._blocks["speeds"].rows():
        Bi, Fo = g.h * 0.004 / g.k, g.k / (g.rho * g.c) * g.length / V / 0.004**2
        thetas = [oracle.theta("wall", Bi, Fo, x) for x in (0, 1)]
        assert exact == close([T_inf + (T_i - T_inf) * theta for theta in thetas])


@pytest.mark.parametrize(
    ("id", "givens", "words"),
    [
        ("steel-balls", {"k": 0.2}, "lags"),
        ("coated-sphere", {"coat_thickness": 0}, "lags"),
        ("coated-sphere", {"coat_thickness": 0.02}, "flat coat"),
        ("furnace-shaft", {"h": 1000}, "lags"),
        ("packed-bed", {"k": 1.5}, "lags"),
        ("furnace-wall", {"L": 0.4}, "lags"),
        ("droplet-radiator", {"D": 0.02}, "lags"),
        ("iron-plate", {"k": 5}, "working face"),
        ("iron-plate", {"T_f": 900}, "melt"),
        ("conveyor-furnace", {"thickness": 0.04}, "lags"),
    ],
)
def test_givens_outside_the_method_are_warned_of(id, givens, words):
    assert not heatcore.solve(id).warnings
    assert any(words in warning for warning in heatcore.solve(id, **givens).warnings)


@pytest.mark.parametrize(
    ("id", "givens", "name", "words"),
    [
        ("steel-balls", {"T_f": 300}, "T_f", "never reached"),
        ("coated-sphere", {"T_f": "100 °C"}, "T_f", "never quite"),
        ("coated-sphere", {"h": "inf", "coat_thickness": 0}, "h", "no coat"),
        ("furnace-shaft", {"T_f": 1300}, "T_f", "never reached"),
        ("packed-bed", {"fraction": 1}, "fraction", "never quite"),
        ("packed-bed", {"T_inf": "25 °C"}, "T_inf", "no energy"),
        ("furnace-wall", {"T_inf": 1100}, "T_f", "never reached"),
        ("droplet-radiator", {"T_f": 600}, "T_f", "only cool"),
        ("iron-plate", {"power": 36, "efficiency": 1}, "T_f", "towards 122"),
        ("conveyor-furnace", {"V_min": 0.1}, "V_min", "fastest"),
    ],
)
def test_impossible_givens_are_refused_with_the_cause(id, givens, name, words):
    with pytest.raises(heatcore.InputError, match=words) as refusal:
        heatcore.solve(id, **givens)
    assert refusal.value.name == name
