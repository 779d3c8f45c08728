import re

import pint
import pytest

from heatcore.units import KINDS, from_unit, to_unit, unit_scale
from heatcore.units._atoms import CASELESS, EXACT

REGISTRY = pint.UnitRegistry()
BASE = ("[length]", "[mass]", "[time]", "[temperature]")
PINT_NAMES = {
    "%": "percent",
    "°C": "delta_degC",
    "°F": "delta_degF",
    "°R": "degR",
    "mil": "thou",
    "Btu": "Btu_it",
    "kBtu": "(1000 * Btu_it)",
    "MMBtu": "(1e6 * Btu_it)",
    "Btuh": "(Btu_it / hour)",
    "cal": "cal_it",
    "kcal": "kcal_it",
    "fpm": "(ft / min)",
    "cfm": "(ft**3 / min)",
    "gpm": "(gal / min)",
    "lpm": "(L / min)",
}
CHOICES = [(unit, name) for name, k in KINDS.items() for unit in k.choices_si + k.choices_us]


def in_pint(unit):
    text = re.sub(r"[A-Za-zµ°%]+", lambda word: PINT_NAMES.get(word[0], word[0]), unit)
    return (REGISTRY.Quantity(1.0) * REGISTRY(text.replace("^½", "**0.5") or "1")).to_base_units()


@pytest.mark.parametrize(
    "atom",
    sorted({*EXACT.values(), *(atom for atoms in CASELESS.values() for atom in atoms)}),
    ids=lambda atom: atom.symbol,
)
def test_every_named_unit(atom):
    expected = in_pint(atom.symbol)
    assert atom.factor == pytest.approx(expected.magnitude, rel=1e-12, abs=0)
    assert atom.dimension == tuple(expected.dimensionality[base] for base in BASE)


@pytest.mark.parametrize(("unit", "kind"), CHOICES)
def test_every_offered_unit(unit, kind):
    expected, si = in_pint(unit), in_pint(KINDS[kind].si)
    assert si.magnitude == pytest.approx(1, rel=1e-12)
    assert expected.dimensionality == si.dimensionality
    assert unit_scale(unit, kind)[0] == pytest.approx(expected.magnitude, rel=1e-12, abs=0)


@pytest.mark.parametrize(("unit", "name"), [("°C", "degC"), ("°F", "degF"), ("°R", "degR")])
@pytest.mark.parametrize("value", [-40.0, 0.0, 98.6, 1234.5678])
def test_temperature_scales(unit, name, value):
    kelvin = REGISTRY.Quantity(value, name).to("K").magnitude
    assert from_unit(value, unit, "temperature") == pytest.approx(kelvin, rel=1e-14)
    assert to_unit(kelvin, unit, "temperature") == value


@pytest.mark.parametrize("kind", sorted(KINDS.keys() - {"force", "pressure"}))
def test_customary_units_are_made_of_one_set_of_base_units(kind):
    assert set(re.findall("[A-Za-z]+", KINDS[kind].us)) <= {"ft", "lb", "h", "Btu", "F", "R"}
