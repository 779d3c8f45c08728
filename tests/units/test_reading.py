import math

import numpy as np
import pytest

from heatcore.units import UnitError, read_quantity

H = "heat_transfer_coefficient"

# Kind, SI value, and spellings that must give exactly that value, separated by bars.
EXACT = [
    ("length", 0.012, "12 mm|12mm|1.2 cm|1,2 cm|12 millimetres|１２ ｍｍ|12\u00a0mm|12㎜|1.2 CM"),
    ("length", 0.0127, "1/2 in|½ in|.5 inch|0.5 in.|1/2\"|1⁄2″|0.5 Inches|500 mil|.5''"),
    ("length", 0.0381, "1 1/2 in|1½ in|1-1/2 in|1 ½ inches"),
    ("length", 5e-5, "50 µm|50 μm|50 um|50 microns|50 micrometers|50 UM"),
    ("length", 1.6002, "5 ft 3 in|5' 3\"|5'-3\"|63 in"),
    ("length", 2000, "2 km|2 Km|2 KM|2E3 M"),
    ("area", 0.09290304, "1 ft2|1 sq ft|1 sq. ft.|1 sqft|1 square foot|144 in^2|1 ft**2"),
    ("volume", 0.001, "1 L|1 litre|1000 cc|1000 ml|1 dm³|1000 cubic centimetres"),
    ("time", 5400, "90 min|90 minutes|90 mins|1.5 h|1.5 hr|1,5 Hours|1 h 30 min|5400 sec|90 MIN"),
    ("time", 0.005, "5 ms|5 msec|5 milliseconds|5000 us"),
    ("fraction", 0.85, "85 %|85%|85 percent|85 per cent|0.85|85％"),
    ("temperature", 773.15, "500 °C|500C|500 degC|500 ºC|500 ℃|932 F|773.15 K|932 deg F|932℉"),
    ("temperature", 773.15, "500° C|500 c|500 oC|500 degrees Celsius|773.15 kelvin|1391.67 R"),
    ("temperature", 233.15, "−40 °C|-40 F|– 40 °c"),
    ("temperature", 0, "0|0 K|-273.15 °C|-459.67 °F"),
    ("temperature_difference", 5, "5 °C|5 K|9 °F|9 R|5 C°|5000 mK"),
    (H, 25, "25 W/m2K|25 W/m^2-K|25 W/(m²·K)|25 W/m² °C|25 W m-2 K-1|25 w/m2k|25 W/m2/K"),
    (H, 25, "25 Wm⁻²K⁻¹|25 W/m2.K|25 W/M2K|25 W m^(-2) K^{-1}|25 (W/m2)/K|25 W/Km2|25 W/m2-degC"),
    (H, 25, "25 watts per square metre per kelvin|0.025 KW/m2C|2.5 mW/cm2K|25 J/s m2 K"),
    (H, 25, "25 W/m 2 K|25 W m −2 K −1|25 W/m2 x K"),
    ("pressure", 133.322387415, "1 mmHg|1 mm Hg"),
    ("conductivity", 1.163, "1.163 W/mK|1.163 W/m/K|1 kcal/h·m·°C|1163 mW/mK|1.163 W/MK"),
    ("conductivity", 2, "2 w/mk|2 W/m°C|2 W/Km|2 W/(m*K)|2 W/[m K]|0.02 W/cmK|2 Wm-1K-1"),
    ("specific_heat", 800, "0.8 kJ/kg°C|0.8 kJ/kgK|0.8 KJ/KG K|0.8 J/gK|0.8 kj/kg-k"),
    ("specific_heat", 4186.8, "1 Btu/lbF|1 btu/lbf|1 BTU/lbm-R|1 Btu/lb_m·°F|1 cal/g°C"),
    ("resistance_area", 2, "2 m2K/W|2 Km²/W|2 m^2 K W^-1|2 K/(W/m2)"),
    ("diffusivity", 1e-6, "1 mm2/s|1 cSt|1 centistokes|1e-6 m2s-1|0.01 cm²/sec"),
    ("viscosity", 0.001, "1 cP|1 mPa s|1 mPas|0.001 kg/ms|0.001 Ns/m2|1 cp|0.001 Pa-s"),
    ("velocity", 10, "10 m/s|10 ms-1|36 km/h|36 kph|600 m per min"),
    ("energy", 3.6e6, "1 kWh|1 KWH|1 kW-hr|3.6 MJ|1 kilowatt hour"),
    ("rate", 0.125, "0.125 1/s|0.125/s|0.125 s-1|0.125 per second|1/8 1/s|7.5 min⁻¹"),
    ("effusivity", 9, "9 W s^0.5/m2K|9 Ws^(1/2)/m2K|9 J/m2K√s|9 J m-2 K-1 s-1/2|9 W·s½/m²K"),
    ("dimensionless", 9.71e-5, "9.71e-5|9.71×10^-5|9.71 x 10⁻⁵|9.71*10**-5|9,71·10^(−5)"),
    ("dimensionless", 9.71e-5, "9.71x10-5|9.71 E-05|0.000 097 1"),
    ("dimensionless", 1e-5, "10^-5|10⁻⁵|1E-5"),
    ("dimensionless", 1234.5, "1.234,5|1,234.5|1 234,5|1234,5|1\u202f234.5|\ufeff +1234.5\u200b\n"),
    ("dimensionless", 1234567, "1,234,567|1.234.567|1 234 567|1234567."),
    ("dimensionless", 0.933, "0,933|.933|,933"),
]


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [(text, kind, value) for kind, value, texts in EXACT for text in texts.split("|")],
)
def test_spellings(text, kind, expected):
    reading = read_quantity(text, kind)
    assert (reading.value, reading.warning) == (expected, None)


@pytest.mark.parametrize(
    "unit", ["Btu/h·ft²·°F", "Btu/hr-ft^2-F", "BTU/(h ft2 R)", "btu/hrft2f", "Btu/hr sq ft deg F"]
)
def test_customary_coefficient(unit):
    reading = read_quantity(f"1 {unit}", H)
    assert reading.value == pytest.approx(5.678263, rel=1e-6)
    assert reading.unit == "Btu/(h·ft²·°F)"


@pytest.mark.parametrize(
    ("text", "kind", "unit"),
    [
        ("3", "length", None),
        ('2"', "length", "in"),
        ("2 yards", "length", "yd"),
        ("1 lbm/ft3", "density", "lb/ft³"),
        ("1 W/m2C", H, "W/(m²·K)"),
        ("1 kcal/h m C", "conductivity", "kcal/(h·m·°C)"),
        ("5 C", "temperature_difference", "°C"),
        ("5 R", "temperature", "°R"),
        ("1 cSt", "diffusivity", "mm²/s"),
    ],
)
def test_unit_is_reported_as_printed(text, kind, unit):
    assert read_quantity(text, kind).unit == unit


@pytest.mark.parametrize(
    ("value", "kind", "cause"),
    [
        ("3 kg", "length", "needs a length, but “kg” is a mass"),
        ("3 Nm", "length", "is an energy"),
        ("3 mm", "area", "is a length"),
        ("3 min", "area", "is a time"),
        ("3 m", "time", "for minutes write min"),
        ("3 W/mK", H, "is a thermal conductivity"),
        ("3 W/mK", "conductance", "is a thermal conductivity"),
        ("3 mK/W", "resistance", "of unit length"),
        ("3 mW/m2", "power_per_length", "is a heat flux"),
        ("3 kg/ms", "mass_flow", "is a dynamic viscosity"),
        ("3 kg K", "length", "needs a length, in a unit such as m, not “kg K”"),
        ("3 °C m/m", "temperature", "needs a temperature"),
        ("3 mw", "power", "mW or MW"),
        ("3 MM", "length", "mm or Mm"),
        ("3 furlongs", "length", "does not know the unit “furlongs”"),
        ("3 psig", "pressure", "psig"),
        ("3 W/(m K", "conductivity", "cannot read the unit"),
        ("3 m/", "length", "cannot read the unit"),
        ("3 m^99", "length", "cannot read the unit"),
        ("3 in 2 ft", "length", "cannot read the unit"),
        ("25°", "temperature", "which degrees"),
        ("1,500", "length", "could be 1500 or 1.5"),
        ("-10,000 W", "power", "could be 10000 or 10:"),
        *[
            (text, "length", "cannot read the number")
            for text in ("1,2,3", "1.2.3", "1 2", "20-30 mm", "2x105", "2*3", "2^3", "1,234,5")
        ],
        ("1e999", "length", "too large"),
        ("10^999", "length", "too large"),
        ("1e308 km", "length", "too large"),
        (10**400, "length", "too large"),
        ("1e-999", "length", "too small"),
        ("1/0", "length", "divides by zero"),
        ("nan", "length", "needs a number"),
        (math.nan, "length", "needs a number"),
        ("inf", "length", "must be finite"),
        (math.inf, "length", "must be finite"),
        ("-274 °C", "temperature", "below absolute zero"),
        (-5, "temperature", "write -5 °C"),
        (" ", "length", "needs a value"),
        ("1" * 201, "length", "longer than 200"),
        *[
            (value, "length", "needs a number or a text")
            for value in (True, np.True_, None, [1], 1j, b"1", np.ones(2))
        ],
    ],
    ids=lambda value: ascii(value)[:24],
)
def test_refusals(value, kind, cause):
    with pytest.raises(UnitError) as refusal:
        read_quantity(value, kind)
    assert cause in str(refusal.value)


@pytest.mark.parametrize("value", [2, 2.0, np.float32(2), np.int64(2), "2"])
def test_bare_number_is_si_or_in_the_forms_unit(value):
    assert type(read_quantity(value, "length").value) is float
    assert read_quantity(value, "length") == (2, None, None)
    assert read_quantity(value, "length", bare_unit="mm") == (0.002, None, None)


def test_typed_unit_beats_the_forms_unit():
    assert read_quantity("2 cm", "length", bare_unit="mm").value == 0.02
    assert read_quantity("25°", "temperature", bare_unit="°C").value == 298.15


def test_bare_temperature_that_looks_like_celsius_warns():
    reading = read_quantity("25", "temperature")
    assert reading.value == 25
    assert "Celsius" in reading.warning
    assert read_quantity("25 K", "temperature").warning is None
    assert read_quantity(25, "temperature", bare_unit="K").warning is None
    assert read_quantity(300, "temperature").warning is None


def test_megametres_warn():
    reading = read_quantity("12 Mm", "length")
    assert reading.value == 12e6
    assert "write mm" in reading.warning


@pytest.mark.parametrize("value", ["inf", "∞", "Infinity", "+inf W/m2K", math.inf])
def test_infinity_where_allowed(value):
    assert read_quantity(value, H, allow_infinite=True).value == math.inf


def test_minus_infinity_is_never_allowed():
    with pytest.raises(UnitError, match="minus infinity"):
        read_quantity("-inf", H, allow_infinite=True)
