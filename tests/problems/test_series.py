"""The series problems on other givens, against Laplace inversion and finite volumes."""

import math
import re
from urllib.parse import parse_qsl

import numpy as np
import pytest
from scipy import integrate, optimize

import heatcore
from tests.conduction.series import oracle
from tests.conduction.series.volumes import Shells


def solved(id, givens):
    sheet = heatcore.solve(id, **givens)
    return sheet, sheet.inputs, sheet.results


def exactly(value):
    return pytest.approx(value, rel=1e-8)


def temperature(shape, Bi, Fo, position, start, end):
    return exactly(end + (start - end) * oracle.theta(shape, Bi, Fo, position))


def round_body(g, t, h="h"):
    """Bi and Fo on the radius."""
    r = g["D"] / 2
    return g[h] * r / g["k"], g["k"] * t / (g["rho"] * g["c"] * r**2)


def view(sheet, key):
    return sheet._blocks[key].view(sheet._display)


@pytest.mark.parametrize(
    "givens", [{"t": 0.9}, {"thickness": 0.013, "alpha": 2e-7, "T_i": 900, "T_s": 280, "t": 130}]
)
def test_aluminium_slab(givens):
    _, g, found = solved("aluminium-slab", givens)
    Fo = 4 * g["alpha"] * g["t"] / g["thickness"] ** 2
    assert found["Fo"] == exactly(Fo)
    assert found["T_centre"] == temperature("wall", math.inf, Fo, 0, g["T_i"], g["T_s"])


@pytest.mark.parametrize("givens", [{"h": 9000, "t": 0.4}, {"T_i": 1100, "T_inf": 290, "k": 30}])
def test_brass_plate(givens):
    _, g, found = solved("brass-plate", givens)
    L, ends = g["thickness"] / 2, (g["T_i"], g["T_inf"])
    Bi, Fo = g["h"] * L / g["k"], g["alpha"] * g["t"] / L**2
    assert found["T_surface"] == temperature("wall", Bi, Fo, 1, *ends)
    store = g["k"] / g["alpha"] * g["thickness"]
    lump = integrate.solve_ivp(
        lambda _, T: 2 * g["h"] * (g["T_inf"] - T) / store, (0, g["t"]), [g["T_i"]], rtol=1e-11
    )
    assert found["T_lumped"] == exactly(lump.y[0, -1])


@pytest.mark.parametrize(
    "givens", [{"h": 400, "h_high": 6000}, {"T_i": 280, "T_inf": 600, "T_f": 450, "h_high": 8}]
)
def test_quenched_cylinder(givens):
    _, g, found = solved("quenched-cylinder", givens)
    ends = g["T_i"], g["T_inf"]
    for h, tag in (("h", ""), ("h_high", "_high")):
        early, late = (round_body(g, found[name + tag], h) for name in ("t", "t_axis"))
        assert g["T_f"] == temperature("cylinder", *early, 1, *ends)
        assert g["T_f"] == temperature("cylinder", *late, 0, *ends)
        assert found[f"T_axis{tag}"] == temperature("cylinder", *early, 0, *ends)


@pytest.mark.parametrize("givens", [{"t": 1.5}, {"T_i": 290, "T_inf": 1000, "h": 90, "t": 400}])
def test_sapphire_rod(givens):
    _, g, found = solved("sapphire-rod", givens)
    groups, ends = round_body(g, g["t"]), (g["T_i"], g["T_inf"])
    assert found["energy_fraction"] == exactly(oracle.energy("cylinder", *groups))
    assert found["T_centre"] == temperature("cylinder", *groups, 0, *ends)
    assert found["T_surface"] == temperature("cylinder", *groups, 1, *ends)
    rod = Shells("cylinder")
    settled = rod.after(0, 5, rod.after(*groups))[0]
    assert found["T_final"] == pytest.approx(np.interp(settled, (0, 1), ends[::-1]), abs=0.02)


@pytest.mark.parametrize(
    "givens", [{"h": 40, "per_hour": 3}, {"T_i": 280, "T_inf": 450, "T_f": 285, "length": 2}]
)
def test_roller_bearings(givens):
    _, g, found = solved("roller-bearings", givens)
    groups, ends = round_body(g, found["t"]), (g["T_i"], g["T_inf"])
    assert g["T_f"] == temperature("cylinder", *groups, 0, *ends)
    assert found["T_surface"] == temperature("cylinder", *groups, 1, *ends)
    mass = g["rho"] * math.pi / 4 * g["D"] ** 2 * g["length"]
    energy = mass * g["c"] * (ends[0] - ends[1]) * oracle.energy("cylinder", *groups)
    assert (found["energy"], found["load"]) == exactly((energy, energy * g["per_hour"] / 3600))


@pytest.mark.parametrize(
    "givens",
    [{"depth": 0}, {"depth": 0.01}, {"h": 8e4, "T_f": 500}, {"T_i": 1400, "T_inf": 350, "D": 0.07}],
)
def test_ball_hardening(givens):
    _, g, found = solved("ball-hardening", givens)
    groups, ends = round_body(g, found["t"]), (g["T_i"], g["T_inf"])
    assert (found["Bi"], found["Fo"]) == exactly(groups)
    assert g["T_f"] == temperature("sphere", *groups, 1 - 2 * g["depth"] / g["D"], *ends)
    assert found["T_centre"] == temperature("sphere", *groups, 0, *ends)


@pytest.mark.parametrize("givens", [{"t": 9}, {"T_hot": 250, "T_cold": 700, "L": 0.05, "k": 60}])
def test_pressed_plates_against_a_model_of_both_plates(givens):
    _, g, found = solved("pressed-plates", givens)
    pair = Shells("wall")
    start = np.where(pair.centres < 0.5, g["T_hot"], g["T_cold"])
    T = pair.after(0, g["k"] * g["t"] / (g["rho"] * g["c"] * (2 * g["L"]) ** 2), start)
    expected = {
        "T_back": T[0],
        "T_interface": np.interp(0.5, pair.centres, T),
        "T_back_cold": T[-1],
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize("givens", [{"height_ratio": 0.4, "k": 3}, {"T_i": 250, "D": 0.02}])
def test_ice_bath_cylinders(givens):
    sheet, g, found = solved("ice-bath-cylinders", givens)
    excess = g["T_i"] - 273.15
    assert bool(sheet.warnings) == (excess < 0)
    assert oracle.energy("cylinder", *round_body(g, found["t_half"])) == exactly(0.5)
    # The ice is the surface's heat rate, summed over all time.
    rod, (Bi, Fo_per_second) = Shells("cylinder"), round_body(g, 1)
    seconds = rod.surface_integral(Bi) / Fo_per_second
    for name, height in (("short", g["H"]), ("tall", g["H"] * g["height_ratio"])):
        rate = g["h"] * math.pi * g["D"] * height * excess / g["h_sf"]
        assert found[f"rate_{name}"] == exactly(rate)
        assert found[f"ice_{name}"] == pytest.approx(rate * seconds, rel=1e-6)


@pytest.mark.parametrize(
    "givens", [{"T_feel": 294}, {"T_feel": 372, "k": 1}, {"T_coffee": 275, "T_feel": 285}]
)
def test_coffee_mug(givens):
    _, g, found = solved("coffee-mug", givens)
    scale = (g["D_outer"] - g["D_inner"]) ** 2 / 4 * g["rho"] * g["c"] / g["k"]
    assert found["t_diffusion"] == exactly(scale)
    Fo = found["t_feel"] / scale
    assert g["T_feel"] == temperature("wall", math.inf, Fo, 0, g["T_i"], g["T_coffee"])


@pytest.mark.parametrize("T_feel", [300, 318.15, 370])
def test_a_mug_that_passes_as_plane_is_within_a_tenth_of_a_curved_one(T_feel):
    sheet, g, found = solved("coffee-mug", {"D_outer": 0.0839, "T_feel": T_feel})
    assert sheet._flags["plane"]
    inner = g["D_inner"] / (g["D_outer"] - g["D_inner"])
    wall = Shells("cylinder", first=-inner - 1)
    target = (T_feel - g["T_coffee"]) / (g["T_i"] - g["T_coffee"])
    Fo = optimize.brentq(lambda Fo: wall.after(math.inf, Fo)[0] - target, 0.01, 5)
    assert 0.9 < found["Fo"] / Fo < 1


@pytest.mark.parametrize(
    ("id", "givens", "name"),
    [
        ("quenched-cylinder", {"T_f": 300}, "T_f"),
        ("ball-hardening", {"T_f": 1300}, "T_f"),
        ("ball-hardening", {"depth": 0.011}, "depth"),
        ("coffee-mug", {"T_feel": 380}, "T_feel"),
        ("coffee-mug", {"D_inner": 0.08}, "D_inner"),
        ("coffee-mug", {"D_outer": 0.06}, "D_outer"),
    ],
)
def test_impossible_givens_are_refused_by_name(id, givens, name):
    with pytest.raises(heatcore.InputError) as refusal:
        heatcore.solve(id, **givens)
    assert (refusal.value.name, refusal.value.__cause__) == (name, None)


@pytest.mark.parametrize(
    ("id", "slip", "kelvin"),
    [("brass-plate", "nearest_row", 427 + 273.15), ("sapphire-rod", "misread_chart", 515)],
)
def test_well_known_wrong_answers_are_reproduced(id, slip, kelvin):
    assert heatcore.solve(id)._blocks[slip].value() == pytest.approx(kelvin, abs=0.5)


@pytest.mark.parametrize(
    ("id", "key", "givens"),
    [
        ("aluminium-slab", "chart", {"t": 4}),
        ("brass-plate", "chart", {"h": 300}),
        ("quenched-cylinder", "chart", {"h": 20}),
        ("sapphire-rod", "chart", {"t": 10}),
        ("roller-bearings", "chart", {"T_f": 400}),
        ("ball-hardening", "centre_chart", {"T_f": 1200}),
        ("ball-hardening", "position_chart", {"depth": 0.003, "T_f": 1250}),
        ("pressed-plates", "chart", {"t": 20}),
        ("ice-bath-cylinders", "chart", {"k": 5}),
        ("coffee-mug", "chart", {"T_feel": 350}),
    ],
)
def test_the_point_on_the_chart_moves_with_the_givens_and_is_exact(id, key, givens):
    def pin(chart):
        (point,) = (mark for mark in chart["marks"] if mark["type"] == "point")
        return point["x"][0], point["y"][0]

    chart = view(heatcore.solve(id, **givens), key)
    assert pin(chart) != pin(view(heatcore.solve(id), key))
    shape, query = re.search(r"\(charts/(\w+)/\?(.*)\)", chart["caption"]).groups()
    Bi, Fo, position = (float(dict(parse_qsl(query))[name]) for name in ("Bi", "Fo", "position"))
    centre = oracle.theta(shape, Bi, Fo, 0)
    expected = {
        "Fo": lambda: (Fo, centre),
        "1/Bi": lambda: (1 / Bi, oracle.theta(shape, Bi, Fo, position) / centre),
        "Bi² Fo": lambda: (Bi**2 * Fo, oracle.energy(shape, Bi, Fo)),
    }[chart["x"]["label"]]()
    assert pin(chart) == pytest.approx(expected, rel=1e-4)
