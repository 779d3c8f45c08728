"""Imports point one way, as docs/manual/architecture.md lays out."""

import re
from pathlib import Path

import heatcore

LAYERS = [
    {"numerics", "units"},
    {"conduction", "convection", "properties"},
    {"arrays"},
    {"sheet"},
    {"_working"},
    {"problems", "calculators"},
    {"_practice", "_look_ups"},
    {"_cli", "_bridge"},
]
RANK = {package: rank for rank, layer in enumerate(LAYERS) for package in layer}


def test_no_package_imports_from_a_higher_layer():
    root = Path(heatcore.__file__).parent
    imports = {
        (package, imported)
        for package in RANK
        for file in (root / package).rglob("*.py")
        for imported in re.findall(
            r"(?m)^\s*(?:from|import) heatcore\.(\w+)", file.read_text("utf-8")
        )
    }
    assert ("conduction", "numerics") in imports
    assert not {(a, b) for a, b in imports if RANK.get(b, 0) > RANK[a]}
