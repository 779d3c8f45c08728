import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heatcore.units import (
    KINDS,
    UnitError,
    from_unit,
    number_plain,
    number_text,
    quantity_text,
    read_quantity,
    round_to,
    to_unit,
)

NUMBERS = [*"0125 ,./-½²⁻∞", "000", "e", "e308", "x10^", "10^", "inf", "999"]
UNITS = [*"mMKkWCFhs°µ%/()^-. 2390²⁻½√\"'", "ft", "in", "Btu", "deg", "per", "sq", "nm", "yr"]
SEEDED = settings(derandomize=True, deadline=None, max_examples=300, database=None)


def is_read(text, kind):
    """Check that the text gives a usable reading or a one-line refusal, and say which."""
    try:
        reading = read_quantity(text, kind)
    except UnitError as refusal:
        cause = str(refusal)
    else:
        assert math.isfinite(reading.value)
        if reading.unit is not None:
            again = from_unit(to_unit(reading.value, reading.unit, kind), reading.unit, kind)
            assert again == pytest.approx(reading.value)
        return True
    assert len(cause.encode().splitlines()) == 1
    assert len(cause) < 200
    return False


@SEEDED
@given(st.text(st.characters()), st.sampled_from(sorted(KINDS)))
def test_any_text_is_read_or_refused(text, kind):
    is_read(text, kind)
    is_read(f"1 {text}", kind)


def test_jumbled_numbers_and_units_are_read_or_refused():
    rng = random.Random(1)
    read = 0
    for _ in range(20_000):
        number = rng.choice(["2", "".join(rng.choices(NUMBERS, k=rng.randint(1, 5)))])
        unit = "".join(rng.choices(UNITS, k=rng.choice([0, 1, 2, 3, 5, 8])))
        read += is_read(f"{number} {unit}", rng.choice(["length", "time", "temperature", "rate"]))
    assert 1000 < read < 19_000


@pytest.mark.parametrize(
    "unit",
    ["mk" * 99, "mkgs " * 39, "(" * 198, "nm^9 " * 8, "/ nm^9" * 8, "ft 1 " * 39, "°" * 198],
    ids=range(7),
)
def test_long_nonsense_is_refused(unit):
    assert not is_read(f"1 {unit}", "length")


@SEEDED
@given(st.floats(-1e300, 1e300), st.integers(1, 17))
def test_printed_number_reads_back_as_the_rounded_number(value, digits):
    rounded = round_to(value, digits)
    assert rounded == pytest.approx(value, rel=0.51 * 10.0 ** (1 - digits), abs=1e-323)
    assert float(number_plain(value, digits)) == rounded
    assert read_quantity(number_text(value, digits), "dimensionless").value == rounded


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_printed_quantity_reads_back(kind):
    rng = random.Random(kind.name)
    for unit in kind.choices_si + kind.choices_us:
        for _ in range(30):
            value = 10 ** rng.uniform(-2 if kind.name == "temperature" else -9, 9)
            digits = rng.randint(6, 12)
            reading = read_quantity(quantity_text(value, unit, kind.name, digits), kind.name)
            printed = round_to(to_unit(value, unit, kind.name), digits)
            assert reading.value == from_unit(printed, unit, kind.name)
            assert (reading.unit or "") == unit
