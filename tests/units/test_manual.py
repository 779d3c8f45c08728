import re
from pathlib import Path

import pytest

from heatcore.units import KINDS, UnitError, read_quantity
from heatcore.units._meanings import meanings

PAGE = (Path(__file__).parents[2] / "docs/manual/input.md").read_text(encoding="utf-8")


def test_refusals_are_quoted_word_for_word():
    rows = re.findall(r"^\| `(.+)` \| (\w+) \| (.+) \|$", PAGE, re.MULTILINE)
    assert rows
    for typed, kind, cause in rows:
        assert kind in KINDS
        with pytest.raises(UnitError, match=f"^{re.escape(cause)}$"):
            read_quantity(typed, kind)


def test_listed_units_are_known():
    table = PAGE.partition("| Length |")[2].partition("| A fraction |")[0]
    units = re.findall("`(.+?)`", table)
    assert units
    assert all(meanings(unit)[0].terms for unit in units)
