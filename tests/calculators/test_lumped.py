"""The lumped calculator."""

import math
import random

import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from heatcore import InputError, solve
from tests.references import REFERENCES

SIGMA = 5.670374419e-8
SOLID = "rho c k "
BALL = SOLID + "D h T_i T_inf "
STEEL = {"k": 50, "rho": 8000, "c": 500}


def check(problem, same, names, **more):
    """`same` are givens taken as they are; `names` maps our results to the problem's."""
    reference = REFERENCES[problem]
    found = solve("lumped", **{name: reference["inputs"][name] for name in same.split()}, **more)
    for ours, theirs in names.items():
        assert found.results[ours] == pytest.approx(reference["results"][theirs], rel=1e-6)
    return found.results


def test_steel_balls():
    check("steel-balls", BALL + "T_f", {"t": "t", "Bi": "Bi"})
    check("steel-balls", BALL + "T_f emissivity", {"t": "t_radiating"})


def test_coated_sphere_and_furnace_wall():
    check("coated-sphere", BALL + "T_f coat_thickness k_coat", {"t": "t", "Bi": "Bi"})
    names = {"t": "t", "Bi": "Bi", "T_surface": "T_film"}
    check("furnace-wall", SOLID + "h R_film T_i T_inf T_f", names, thickness=0.01, faces=1)


def test_furnace_shaft_has_the_exact_time_beside_it():
    check("furnace-shaft", BALL + "T_f", {"t": "t_lumped", "Bi": "Bi"}, shape="cylinder")
    sheet = solve("lumped", shape="cylinder", **REFERENCES["furnace-shaft"]["inputs"])
    assert "Exact series, centre: 905.9 s" in str(sheet)


def test_packed_bed():
    t = REFERENCES["packed-bed"]["results"]["t"]
    found = check("packed-bed", BALL, {"T": "T", "tau": "tau", "Bi": "Bi"}, t=t)
    assert found["energy_fraction"] == pytest.approx(0.9)


def test_droplet_radiator():
    same = SOLID + "D emissivity T_i T_f"
    found = check("droplet-radiator", same, {"Bi": "Bi", "energy": "energy"}, h=0, T_sur="0 K")
    assert 0.1 * found["t"] == pytest.approx(REFERENCES["droplet-radiator"]["results"]["distance"])


def test_iron_plate_and_conveyor_furnace():
    names = {"t": "t", "Bi": "Bi", "T_steady": "T_steady"}
    plate = {"thickness": 0.005, "faces": 1, "power": 850, "T_i": 295.15}
    check("iron-plate", SOLID + "A h T_inf T_f", names, **plate)
    check("conveyor-furnace", SOLID + "thickness h T_i T_inf", {"T": "T_exit", "Bi": "Bi"}, t=150)


def test_plasma_particle_and_composite_particle():
    names = {"t_heat": "t_heat", "t_melt": "t_melt"}
    until = {"until": "phase-change"}
    check("plasma-particle", BALL + "T_melt h_sf", names | {"t": "t_total"}, **until)
    shell = 8900 * math.pi * (2e-5**3 - 1.6e-5**3) / 6
    capacity = REFERENCES["composite-particle"]["results"]["capacity"]
    body = {"m": shell, "c": capacity / shell, "A": math.pi * 2e-5**2}
    check("composite-particle", "h T_i T_inf T_melt h_sf", names, **body, **until)


@pytest.mark.parametrize(
    ("body", "V", "A"),
    [
        ({"D": 2}, 4 * math.pi / 3, 4 * math.pi),
        ({"shape": "cylinder", "D": 2, "length": 3}, 3 * math.pi, 6 * math.pi),
        ({"shape": "short-cylinder", "D": 2, "length": 3}, 3 * math.pi, 8 * math.pi),
        ({"thickness": 2, "A": 3}, 6, 6),
        ({"thickness": 2, "A": 3, "faces": 1}, 6, 3),
        ({"side": 2}, 8, 24),
        ({"length": 2, "width": 3, "thickness": 4}, 24, 52),
        ({"V": 2, "A": 9}, 2, 9),
        ({"m": 16000, "A": 9}, 2, 9),
    ],
)
def test_shapes(body, V, A):
    found = solve("lumped", h=2, T_i=400, T_inf=300, T_f=350, **body, **STEEL).results
    assert found["t"] == pytest.approx(4e6 * V / (2 * A) * math.log(2))
    assert found["Bi"] == pytest.approx(2 * V / A / 50)
    assert found["energy"] == pytest.approx(4e6 * V * 50)


def march(g, stages):
    """Integrate the enthalpy of a 2 kg body of 0.1 m², which is 0 for the solid at T_melt."""
    latent = 2 * g["h_sf"]

    def temperature(H):
        return g["T_melt"] + min(H, 0) / (2 * g["c"]) + max(H - latent, 0) / (2 * g["c_liquid"])

    def gain(_, y, stage):
        def flux(T):
            radiated = g["emissivity"] * SIGMA * (T**4 - stage["T_sur"] ** 4)
            return stage["h"] * (T - stage["T_inf"]) + radiated

        T = temperature(y[0])
        surface = brentq(lambda S: S + g["R_film"] * flux(S) - T, 1, 5000, xtol=1e-12)
        return [stage["power"] - 0.1 * flux(surface)]

    above = g["T_i"] - g["T_melt"]
    H = start = 2 * g["c"] * above if above < 0 else latent + 2 * g["c_liquid"] * above
    for stage in stages:
        span = (0, stage["t"])
        H = solve_ivp(gain, span, [H], args=(stage,), rtol=1e-10, atol=1e-6).y[0, -1]
    return {"T": temperature(H), "energy": start - H, "liquid_fraction": min(max(H / latent, 0), 1)}


@pytest.mark.parametrize("seed", range(24))
def test_stages_with_every_effect_agree_with_a_march_in_enthalpy(seed):
    chance = random.Random(seed)
    g = {"m": 2, "A": 0.1, "c": 300, "c_liquid": 450, "T_melt": 500, "h_sf": 5e4}
    g |= {"T_i": chance.uniform(350, 650)}
    g |= {"emissivity": chance.choice([0, 0.7]), "R_film": chance.choice([0, 0.01])}
    stages = [
        {
            "h": chance.choice([0, 20, 60]),
            "T_inf": chance.uniform(300, 800),
            "T_sur": chance.uniform(300, 800),
            "power": chance.choice([0, 300, -20]),
            "t": chance.uniform(20, 400),
        }
        for _ in range(chance.randint(1, 5))
    ]
    flat = {
        name + f"_{n}" * (n > 1): value
        for n, stage in enumerate(stages, 1)
        for name, value in stage.items()
    }
    found, wanted = solve("lumped", **g, **flat).results, march(g, stages)
    assert {name: found[name] for name in wanted} == pytest.approx(wanted, rel=2e-6, abs=1e-5)


@pytest.mark.parametrize("T_f", [480, 560])
@pytest.mark.parametrize("emissivity", [0, 0.7])
def test_the_time_to_a_temperature_brings_the_body_to_it(T_f, emissivity):
    g = {"T_i": 400, "T_inf": 700, "T_melt": 500, "h_sf": 5e4, "c_liquid": 700, **STEEL}
    t = solve("lumped", T_f=T_f, emissivity=emissivity, **g).results["t"]
    assert solve("lumped", t=t, emissivity=emissivity, **g).results["T"] == pytest.approx(T_f)


def test_stages_that_end_at_temperatures():
    def cure(T, h, T_inf, span, target):
        def rate(_, T):
            return -(h * (T - T_inf) + 0.8 * SIGMA * (T**4 - T_inf**4)) / (4e6 * 0.0015)

        run = solve_ivp(rate, (0, span), [T], events=lambda _, T: T[0] - target, rtol=1e-11)
        return run.t_events[0], run.y[0, -1]

    (heating,), _ = cure(300, 40, 450, 1000, 420)
    _, held = cure(420, 40, 450, 300, 0)
    (cooling,), _ = cure(held, 10, 300, 5000, 310)
    panel = {"thickness": 0.003, "emissivity": 0.8, **STEEL}
    oven = {"T_i": 300, "T_inf": 450, "h": 40, "T_f": 420, "t_2": 300}
    found = solve("lumped", **panel, **oven, T_inf_3=300, h_3=10, T_f_3=310).results
    wanted = {"t": heating, "T_2": held, "t_3": cooling, "t_total": heating + 300 + cooling}
    assert {name: found[name] for name in wanted} == pytest.approx(wanted, rel=1e-6)


def test_a_stage_keeps_what_it_does_not_change():
    g = {"emissivity": 0.5, "T_sur": 500, "generation": 1e6, **STEEL}
    split = solve("lumped", t=40, t_2=60, **g).results
    assert split["T"] == pytest.approx(solve("lumped", t=100, **g).results["T"])


def test_the_three_heat_inputs_agree():
    g = {"V": 1e-4, "A": 0.02, "h": 0, "T_i": 300, "t": 100, **STEEL}
    for heat in ({"power": 40}, {"flux": 2000}, {"generation": 4e5}):
        assert solve("lumped", **g, **heat).results["T"] == pytest.approx(310)


def test_a_liquid_at_its_melting_point_freezes():
    g = {"T_i": "0 °C", "T_melt": 273.15, "h_sf": 3e5, "T_inf": 263.15, "h": 10, "D": 0.006}
    found = solve("lumped", until="phase-change", **g, **STEEL).results
    assert found["t"] == pytest.approx(8000 * 0.001 * 3e5 / 100)
    assert (found["t_heat"], found["liquid_fraction"]) == (0, 0)


def test_a_molten_metal_takes_its_melting_point_and_its_solid_from_the_table():
    sheet = solve("lumped", material="aluminium", T_i=1000, T_inf=300, T_f=500, h_sf=4e5, h=100)
    assert sheet.results["t_melt"] == pytest.approx(2702 * 0.02 / 6 * 4e5 / (100 * (933 - 300)))
    assert "specific heat of the solid" in sheet.warnings[0]


def test_without_a_conductivity_no_biot_number_is_made_up():
    sheet = solve("lumped", rho=1000, c=4000)
    assert "Bi" not in sheet.results
    assert "material" not in sheet.inputs
    assert "cannot be tested" in sheet.warnings[0]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"D": 0.5, "T_f": 400}, "only rough"),
        ({"V": 1e-5}, "A is still at its default"),
        ({"T_sur": 300}, "set h to 0"),
        ({"shape": "cylinder", "power": 10}, "default length"),
        ({"shape": "cylinder", "length": 0.03}, "ends are left out"),
        ({"coat_thickness": 0.005}, "not thin"),
        ({"T_i": 298, "power": 60}, "look-up temperature"),
        ({"material": "lead", "T_i": 650}, "melts at"),
    ],
)
def test_doubtful_givens_get_a_warning(given, words):
    assert not solve("lumped").warnings
    assert words in " ".join(solve("lumped", **given).warnings)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"T_f": 280}, "T_f: is never reached"),
        ({"T_f_2": 900, **STEEL}, "T_f_2: is never reached"),
        ({"h_2": "inf"}, "h_2: must be finite"),
        ({"power": 0, "power_2": -1e4}, "power_2: draws out all"),
        ({"until": "phase-change"}, "until: needs a melting point"),
        ({"until": "phase-change", "h_sf": 1e5}, "until: is never met"),
        ({"T_melt": 500}, "h_sf: is needed"),
        ({"h_sf": 1e5, **STEEL}, "T_melt: is needed"),
        ({"m": 1, "k": 50, "alpha": 1e-5}, "rho: is needed"),
        ({"t": 10, "T_f": 400}, "T_f: "),
    ],
)
def test_refusals_name_the_input(given, message):
    with pytest.raises(InputError, match=f"^{message}"):
        solve("lumped", **given)
