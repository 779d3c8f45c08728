"""The wall, cylinder and sphere calculators."""

import math

import pytest
from scipy.integrate import quad

from heatcore import InputError, find, solve
from heatcore._catalogue import definition
from heatcore.sheet._view import sheet_view
from tests.conduction.series import oracle
from tests.references import REFERENCES

SIZES = {"wall": ("thickness", "x"), "cylinder": ("D", "r"), "sphere": ("D", "r")}
STEEL = {"k": 20, "rho": 8000, "c": 500, "T_i": 700, "T_inf": 300}


def worked(problem, names=""):
    """A problem's givens, those of them that are named, and its results."""
    given = REFERENCES[problem]["inputs"]
    return given, {name: given[name] for name in names.split()}, REFERENCES[problem]["results"]


def close(**values):
    return pytest.approx(values, rel=1e-6)


def results(id, names, **given):
    sheet = solve(id, **given)
    assert not sheet.warnings
    return {name: sheet.results[name] for name in names.split()}


def blocks(id, **given):
    return sheet_view(definition(id), solve(id, **given))["blocks"]


def test_aluminium_slab_needs_only_the_diffusivity():
    g, same, answers = worked("aluminium-slab", "thickness alpha T_i t")
    assert results("wall", "Fo T_centre", h="inf", T_inf=g["T_s"], **same) == close(**answers)
    assert "energy" not in solve("wall", h="inf", **same).results


def test_brass_plate():
    _, same, answers = worked("brass-plate", "thickness k alpha h T_i T_inf t")
    wanted = {name: answers[name] for name in ("Bi", "Fo", "T_surface")}
    assert results("wall", "Bi Fo T_surface", **same) == close(**wanted)


def test_pressed_plates_and_coffee_mug_have_one_face_exposed():
    g, same, answers = worked("pressed-plates", "rho c k t")
    held = {"faces": 1, "h": math.inf}
    found = results("wall", "T Fo", thickness=g["L"], T_i=g["T_hot"], T_inf=350, **held, **same)
    assert found == close(T=answers["T_back"], Fo=answers["Fo"])
    g, same, answers = worked("coffee-mug", "rho c k T_i")
    mug = {"thickness": 0.005, "T_inf": g["T_coffee"], "t": answers["t_feel"]}
    assert results("wall", "T", **mug, **held, **same) == close(T=g["T_feel"])


@pytest.mark.parametrize(
    ("problem", "time", "place"),
    [("quenched-cylinder", "t", "T_surface"), ("furnace-shaft", "t_exact", "T_centre")],
)
def test_cylinders_reach_their_targets_on_time(problem, time, place):
    g, same, answers = worked(problem, "D rho c k h T_i T_inf")
    assert results("cylinder", place, t=answers[time], **same) == close(**{place: g["T_f"]})


def test_sapphire_rod():
    _, same, answers = worked("sapphire-rod", "D rho c k h T_i T_inf t")
    wanted = {name.replace("T_final", "T_mean"): value for name, value in answers.items()}
    assert results("cylinder", " ".join(wanted), **same) == close(**wanted)


def test_roller_bearings():
    g, same, answers = worked("roller-bearings", "D length rho c k h T_i T_inf")
    found = results("cylinder", "T T_surface energy_total", t=answers["t"], **same)
    assert found == close(
        T=g["T_f"], T_surface=answers["T_surface"], energy_total=answers["energy"]
    )


def test_ball_hardening():
    g, same, answers = worked("ball-hardening", "D rho c k h T_i T_inf")
    found = results("sphere", "T T_centre Fo", r=g["D"] / 2 - g["depth"], t=answers["t"], **same)
    assert found == close(T=g["T_f"], T_centre=answers["T_centre"], Fo=answers["Fo"])


@pytest.mark.parametrize("id", SIZES)
@pytest.mark.parametrize(("h", "t"), [(40, 900), (2000, 2), (math.inf, 60)])
def test_temperatures_agree_with_laplace_inversion(id, h, t):
    size, position = SIZES[id]
    found = solve(id, h=h, t=t, **{size: 0.1, position: 0.045}, **STEEL).results
    for name, at in {"T_centre": 0, "T": 0.9, "T_surface": 1}.items():
        theta = float(oracle.theta(id, h * 0.05 / 20, 5e-6 * t / 0.05**2, at))
        assert found[name] == pytest.approx(300 + 400 * theta, abs=1e-7)


@pytest.mark.parametrize("h", [300, math.inf])
@pytest.mark.parametrize(
    ("id", "given", "area", "volume"),
    [
        ("wall", {"thickness": 0.1}, 2, 0.1),
        ("wall", {"thickness": 0.1, "faces": 1}, 1, 0.1),
        ("cylinder", {"D": 0.1}, math.pi * 0.1, math.pi * 0.05**2),
        ("sphere", {"D": 0.1}, math.pi * 0.1**2, math.pi * 0.1**3 / 6),
    ],
)
def test_the_energy_given_up_is_what_crossed_the_surface(id, given, area, volume, h):
    def at(t):
        return solve(id, h=h, t=t, **given, **STEEL).results

    crossed = area * quad(lambda root: 2 * root * at(root**2)["flux"], 0, 15)[0]
    assert at(225)["energy"] == pytest.approx(crossed, rel=1e-7)
    assert at(225)["T_mean"] == pytest.approx(700 - crossed / (4e6 * volume), rel=1e-7)


@pytest.mark.parametrize("id", SIZES)
def test_the_shortcuts_meet_the_exact_values_where_they_should(id):
    size, position = SIZES[id]
    late = blocks(id, h=400, t=1500, **{size: 0.1, position: 0.03}, **STEEL)
    mild = blocks(id, h=1e-3, t=1e7, **{size: 0.1, position: 0.03}, **STEEL)
    early = blocks(id, h=400, t=5, **{size: 0.1, position: 0.03}, **STEEL)
    for key in ("T_centre_methods", "T_methods", "T_surface_methods", "energy_methods"):
        assert late[key]["rows"][1][2].startswith("under 0.01")
        assert mild[key]["rows"][0][2].startswith("under 0.01")
        assert not early[key]["rows"][1][2].startswith("under")
    assert late["one_term"]["passed"]
    assert not early["one_term"]["passed"]


@pytest.mark.parametrize("id", SIZES)
@pytest.mark.parametrize("h", [0, 500, math.inf])
def test_at_the_start_nothing_has_changed(id, h):
    found = solve(id, h=h, t=0, **STEEL).results
    assert {found[name] for name in ("T", "T_centre", "T_surface", "T_mean")} == {700}
    assert found["energy"] == found["energy_fraction"] == 0
    assert found.get("flux") == (None if h == math.inf else h * 400)


@pytest.mark.parametrize("id", SIZES)
def test_a_position_left_out_suits_any_size_and_one_outside_is_refused(id):
    size, position = SIZES[id]
    found = solve(id, **{size: 1e-5}, t=1e-3).results
    assert found["T"] == found["T_centre"]
    found = solve(id, **{size: "0.7 in", position: "8.89 mm"}).results
    assert found["T"] == found["T_surface"]
    with pytest.raises(InputError, match=rf"^{position}: is outside .* 50\smm"):
        solve(id, **{size: 0.1, position: 0.06})


def test_the_profile_ends_on_the_answers():
    given = {"r": 0.02, **STEEL}
    found, figure = solve("sphere", **given).results, blocks("sphere", **given)["profile"]
    line, point = figure["marks"][-2:]
    assert len(figure["frames"]) > 5
    shown = [line["y"][0], point["y"][0], line["y"][-1]]
    offset = 273.15 * (figure["y"]["unit"] == "°C")
    wanted = [found[name] - offset for name in ("T_centre", "T", "T_surface")]
    assert shown == pytest.approx(wanted, rel=1e-6)


def test_the_default_cylinder_passes_50_celsius():
    (sheet,) = find("cylinder", "t", "T_centre=50 °C", D=0.1)
    t = sheet.inputs["t"]
    assert t == pytest.approx(REFERENCES["roller-bearings"]["results"]["t"], rel=0.01)


def test_warnings():
    assert "ends" in solve("cylinder", length=0.08).warnings[0]
    assert "melts at" in solve("sphere", material="aluminium", T_i=1000).warnings[0]
    assert "default material" in solve("wall", alpha=1e-5).warnings[0]
