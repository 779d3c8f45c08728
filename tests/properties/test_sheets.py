"""The look-ups as they are written out: in Python, on the command line and above each table."""

import json
import math
from decimal import ROUND_HALF_UP, Decimal

import pytest
from scipy import optimize, special

import heatcore
from heatcore._cli import main
from heatcore.properties import materials


@pytest.mark.parametrize(
    ("material", "T", "k", "c"),
    [
        ("AISI 1010", 550, 51.275, 541),
        ("AISI 304", 548, 18.97, 546.1),
        ("alumina", 725, 12.43, 1153.8),
        ("sapphire", 550, 22.28, 1067.5),
    ],
)
def test_the_command_gives_the_spot_values(capsys, material, T, k, c):
    assert main(["properties", material, str(T), "K", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)["results"]
    for name, spot in (("k", Decimal(str(k))), ("c", Decimal(str(c)))):
        assert Decimal(f"{found[name]:.10g}").quantize(spot, ROUND_HALF_UP) == spot
    assert found["alpha"] == pytest.approx(k / (found["rho"] * c), rel=5e-4)


def test_the_command_shows_the_rows_and_the_interpolation_in_either_system(capsys):
    main(["properties", "AISI 304", "548 K"])
    assert "16.6 + (548 - 400)/(600 - 400) × (19.8 - 16.6)" in capsys.readouterr().out
    main(["properties", "AISI 304", "548 K", "--units", "us"])
    assert f"k = {18.968 / 1.730735:.4g} Btu" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["water", "-5 C"], "273.15 to"),
        (["watre", "300"], "water"),
        (["copper"], "from 100 to 1200 K"),
    ],
)
def test_the_command_refuses_in_one_line(capsys, words, said):
    assert main(["properties", *words]) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert said in line


def test_a_solid_known_at_one_temperature_warns():
    [warning] = heatcore.solve("properties", material="granite", T=350).warnings
    assert "300 K only" in warning


@pytest.mark.parametrize("material", materials(), ids=lambda material: material.id)
def test_every_material_can_be_looked_up_at_its_default_and_its_ends(material):
    for given in ({}, *({"T": f"{T} K"} for T in material.T_range)):
        sheet = heatcore.solve(f"look-up:{material.id}", **given)
        assert sheet.results
        assert "Source:" in str(sheet)


@pytest.mark.parametrize("x", [0, 0.37, 1, 2.95, 3.2, 20])
def test_functions_agree_with_scipy(x):
    assert heatcore.solve("look-up:erf", w=x).results == pytest.approx(
        {
            "erf": special.erf(x),
            "erfc": special.erfc(x),
            "erfcx": special.erfcx(x),
            "ierfc": math.exp(-x * x) / math.sqrt(math.pi) - x * special.erfc(x),
        },
        rel=1e-9,
    )
    bessel = {"J0": special.j0(x), "J1": special.j1(x)}
    assert heatcore.solve("look-up:bessel", x=x).results == pytest.approx(bessel, rel=1e-10)


def test_erf_reads_backwards_and_refuses_what_it_never_reaches():
    assert heatcore.solve("look-up:erf", erf=0.8).results["w"] == pytest.approx(special.erfinv(0.8))
    tail = heatcore.solve("look-up:erf", erfc=1e-30).results["w"]
    assert tail == pytest.approx(special.erfcinv(1e-30))
    with pytest.raises(heatcore.InputError, match="erf: must be below 1"):
        heatcore.solve("look-up:erf", erf=1)


def test_the_first_term_is_exact_and_the_table_is_interpolated_beside_it():
    sheet = heatcore.solve("look-up:first-term", Bi=1.5)
    exact = optimize.brentq(lambda z: z * math.tan(z) - 1.5, 0, 1.5)
    assert sheet.results["zeta_1"] == pytest.approx(exact)
    assert f"Interpolated: {(0.8603 + 1.0769) / 2:.4f}" in str(sheet)


@pytest.mark.parametrize("Bi", [0, 1e-9, 2, 250, "inf"])
@pytest.mark.parametrize("name", ["first-term", "roots"])
def test_the_ends_of_the_biot_range_are_written_out(name, Bi):
    sheet = heatcore.solve(f"look-up:{name}", shape="sphere", Bi=Bi)
    assert 0 <= sheet.results["zeta_1"] <= math.pi
    assert "cannot" not in str(sheet)
