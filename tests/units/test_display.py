import math

import pytest

from heatcore.units import (
    KINDS,
    natural_unit,
    number_plain,
    number_tex,
    number_text,
    quantity_text,
    unit_tex,
)


@pytest.mark.parametrize(
    ("value", "text", "tex", "plain"),
    [
        (1122.25, "1122", "1122", "1122.25"),
        (25355, "25\u202f360", r"25\,360", "25355"),
        (9999.6, "10\u202f000", r"10\,000", "9999.6"),
        (999_960, "1\xa0×\xa010⁶", r"1 \times 10^{6}", "999960"),
        (0.001, "0.001", "0.001", "0.001"),
        (-9.71e-5, "−9.71\xa0×\xa010⁻⁵", r"-9.71 \times 10^{-5}", "-9.71e-5"),
        (773.15, "773.2", "773.2", "773.15"),
        (0.1 + 0.2, "0.3", "0.3", "0.3"),
        (100, "100", "100", "100"),
        (-0.0, "0", "0", "0"),
        (math.inf, "∞", r"\infty", "inf"),
    ],
)
def test_numbers(value, text, tex, plain):
    assert (number_text(value), number_tex(value), number_plain(value)) == (text, tex, plain)


@pytest.mark.parametrize(
    ("value", "kind", "si", "us"),
    [
        (0.012, "length", "mm", "in"),
        (0, "length", "m", "ft"),
        (1.5e7, "energy", "MJ", "Btu"),
        (-42767, "power", "kW", "Btu/h"),
        (0.0004, "time", "ms", "ms"),
        (25355, "time", "s", "s"),
        (300, "temperature", "K", "°F"),
        (3, "velocity", "m/s", "ft/s"),
        (1e-7, "diffusivity", "m²/s", "ft²/h"),
        (1e5, "heat_transfer_coefficient", "W/(m²·K)", "Btu/(h·ft²·°F)"),
    ],
)
def test_natural_units(value, kind, si, us):
    assert (natural_unit(value, kind, "SI"), natural_unit(value, kind, "US")) == (si, us)


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_natural_unit_is_one_of_the_choices(kind):
    for power in range(-12, 13):
        assert natural_unit(10.0**power, kind.name, "SI") in kind.choices_si
        assert natural_unit(10.0**power, kind.name, "US") in kind.choices_us


def test_unit_tex():
    assert unit_tex("") == ""
    assert unit_tex("%") == r"\mathrm{\%}"
    assert unit_tex("µm") == r"\mathrm{\mu m}"
    assert unit_tex("s^½/°R⁴") == r"\mathrm{s^{1/2}/{}^{\circ}R^{4}}"
    for kind in KINDS.values():
        assert all(unit_tex(unit).isascii() for unit in kind.choices_si + kind.choices_us)


def test_quantity_text():
    assert quantity_text(0.012, "mm", "length") == "12\u00a0mm"
    assert quantity_text(0.85, "%", "fraction") == "85\u00a0%"
    assert quantity_text(0.85, "", "fraction") == "0.85"
    assert quantity_text(273.15, "°C", "temperature") == "0\u00a0°C"
