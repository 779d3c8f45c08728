import math
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import heatcore
from heatcore._errors import InputError
from heatcore.properties import QUANTITIES, Interpolation, look_up, materials


@pytest.mark.parametrize(
    ("name", "T", "k", "c"),
    [
        ("AISI 1010", 550, 51.275, 541),
        ("AISI 304", 548, 18.97, 546.1),
        ("polycrystalline alumina", 725, 12.43, 1153.8),
        ("sapphire", 550, 22.28, 1067.5),
    ],
)
def test_spot_values(name, T, k, c):
    found = look_up(name, T)
    assert found.k == pytest.approx(k, abs=0.00501)
    assert found.c == pytest.approx(c, abs=0.0501)
    assert found.alpha == found.k / (found.rho * found.c)
    assert found.warnings == ()
    assert "Incropera" in found.credit


def test_the_rows_used_are_given():
    assert look_up("AISI 1010", 550).interpolations == {
        "k": Interpolation(400, 58.7, 600, 48.8, 0.75),
        "c": Interpolation(400, 487, 600, 559, 0.75),
    }
    assert look_up("copper", 400).interpolations["k"] == Interpolation(400, 393, 400, 393, 0)


@pytest.mark.parametrize("material", materials(), ids=lambda material: material.id)
def test_a_look_up_is_the_interpolation_of_the_printed_table(material):
    rows = material.rows()
    assert (rows[0]["T"], rows[-1]["T"]) == material.T_range
    for T in np.linspace(*material.T_range, 7):
        found = look_up(material, T)
        assert found.interpolations
        assert found.values.keys() <= QUANTITIES.keys()
        for name in found.interpolations:
            grid, values = zip(*[(row["T"], row[name]) for row in rows if name in row], strict=True)
            assert found[name] == pytest.approx(np.interp(T, grid, values), rel=1e-12)


@pytest.mark.parametrize(
    ("name", "T", "span"),
    [("air", 25, "100 to 2000 K"), ("water", 631, "273.15 to 630 K"), ("tin", 450, "100 to 400 K")],
)
def test_outside_a_table_the_range_is_named(name, T, span):
    with pytest.raises(InputError, match=f"^T: {T} K is outside .*{span}"):
        look_up(name, T)


def test_rounding_in_a_unit_conversion_does_not_leave_the_table():
    assert look_up("water", math.nextafter(273.15, 0)).rho == pytest.approx(999.8, abs=0.05)
    assert look_up("air", math.nextafter(2000, 3000)).k == look_up("air", 2000).k


@pytest.mark.parametrize("T", [0, -1, math.nan, math.inf, "300", None, True])
def test_a_bad_temperature_is_refused(T):
    with pytest.raises(InputError, match=r"^T: must be"):
        look_up("concrete", T)


def test_a_solid_known_at_one_temperature_warns():
    found = look_up("concrete", 500)
    assert (found.rho, found.k, found.c) == (2300, 1.4, 880)
    assert found.warnings == ("Concrete is tabulated at 300 K only; those values are used.",)


def test_one_property_known_at_one_temperature_warns_only_if_it_is_wanted():
    found = look_up("fireclay", 700)
    assert (found.k, found.c) == (1.25, 960)
    assert "specific heat of Fireclay brick is tabulated at 478 K only" in found.warnings[0]
    assert look_up("fireclay", 700, need=["k"]).warnings == ()


@pytest.mark.parametrize("name", ["c", "alpha"])
def test_a_property_is_not_extrapolated_where_the_other_goes_on(name):
    found = look_up("alumina", 1200)
    assert found.values == {"rho": 3970, "k": 6.55}
    assert "300 to 1000 K" in found.warnings[0]
    with pytest.raises(InputError, match=r"specific heat.*300 to 1000 K"):
        getattr(found, name)
    with pytest.raises(InputError, match=r"specific heat.*300 to 1000 K"):
        look_up("alumina", 1200, need=[name])


def test_a_property_that_a_material_lacks_is_refused():
    with pytest.raises(InputError, match="no Pr was found for Copper"):
        look_up("copper", 300, need=["Pr"])


def test_melting_points():
    melting = {material.id: material.T_melt for material in materials()}
    assert (melting["copper"], melting["cork"], melting["air"]) == (1358, None, None)


def test_it_works_from_a_zip_with_the_standard_library_alone(tmp_path):
    root = Path(heatcore.__file__).parents[1]
    archive = shutil.make_archive(str(tmp_path / "package"), "zip", root, "heatcore")
    script = (
        f"import sys; sys.path.insert(0, {archive!r}); from heatcore.properties import look_up;"
        "print(look_up('copper', 300).k, round(look_up('air', 300).Pr, 2))"
    )
    output = subprocess.check_output([sys.executable, "-I", "-S", "-c", script], text=True)
    assert output.split() == ["401.0", "0.71"]
