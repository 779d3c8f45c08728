"""The named units of which every other is a product."""

from typing import NamedTuple

Dimension = tuple[float, ...]
"""The powers of length, mass, time and temperature."""

NO_DIMENSION: Dimension = (0, 0, 0, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1)


class Atom(NamedTuple):
    """A named unit: its printed symbol, its size in SI, and its dimension."""

    symbol: str
    factor: float
    dimension: Dimension


_INCH = 0.0254
_FOOT = 0.3048
_POUND = 0.45359237
_GRAVITY = 9.80665
_POUND_FORCE = _POUND * _GRAVITY
_GALLON = 231 * _INCH**3
# The International Table values, which make 1 Btu/(lb·°F) exactly 1 kcal/(kg·K).
_BTU = 1055.05585262
_CALORIE = 4.1868

ZERO_IN_KELVIN = {"°C": 273.15, "°F": 459.67 * 5 / 9}

_PREFIXES = {
    "n": ("nano", 1e-9),
    "µ": ("micro", 1e-6),
    "m": ("milli", 1e-3),
    "c": ("centi", 1e-2),
    "d": ("deci", 1e-1),
    "h": ("hecto", 1e2),
    "k": ("kilo", 1e3),
    "M": ("mega", 1e6),
    "G": ("giga", 1e9),
}

# For each dimension: symbols (the printed one first), size, names, and the prefixes it takes.
# A name may also be written with a final s.
_TABLE: dict[Dimension, list[tuple[str, float, str, str]]] = {
    NO_DIMENSION: [("%", 0.01, "percent pct", "")],
    (1, 0, 0, 0): [
        ("m", 1, "metre meter", "nµmcdkM"),
        ("µm", 1e-6, "micron", ""),
        ('in "', _INCH, "inch inches", ""),
        ("ft '", _FOOT, "foot feet", ""),
        ("mil", _INCH / 1000, "mil thou", ""),
        ("yd", 3 * _FOOT, "yard yd", ""),
        ("mi", 5280 * _FOOT, "mile", ""),
    ],
    (3, 0, 0, 0): [
        ("L l", 1e-3, "litre liter", "m"),
        ("cc", 1e-6, "", ""),
        ("gal", _GALLON, "gallon gal", ""),
    ],
    (0, 1, 0, 0): [
        ("g", 1e-3, "gram gramme gm", "mkM"),
        ("tonne", 1e3, "tonne", ""),
        ("lb lbm", _POUND, "pound lb", ""),
        ("oz", _POUND / 16, "ounce", ""),
        ("slug", _POUND_FORCE / _FOOT, "slug", ""),
    ],
    (0, 0, 1, 0): [
        ("s", 1, "second sec", "nµm"),
        ("min", 60, "minute min", ""),
        ("h", 3600, "hour hr", ""),
        ("d", 86400, "day", ""),
        ("week", 7 * 86400, "week wk", ""),
        ("yr", 365.25 * 86400, "year yr", ""),
    ],
    TEMPERATURE: [
        ("K °K", 1, "kelvin", ""),
        ("°C C oC", 1, "celsius centigrade", ""),
        ("°F F oF", 5 / 9, "fahrenheit", ""),
        ("°R R", 5 / 9, "rankine", ""),
    ],
    (2, 1, -2, 0): [
        ("J", 1, "joule", "mkMG"),
        ("Wh", 3600, "", "kM"),
        ("cal", _CALORIE, "calorie", "k"),
        ("Btu BTU", _BTU, "btu", "k"),
        ("MMBtu", 1e6 * _BTU, "", ""),
    ],
    (2, 1, -3, 0): [
        ("W", 1, "watt", "µmkMG"),
        ("hp", 550 * _FOOT * _POUND_FORCE, "horsepower", ""),
        ("Btuh", _BTU / 3600, "", ""),
    ],
    (1, 1, -2, 0): [("N", 1, "newton", "k"), ("lbf", _POUND_FORCE, "", "")],
    (-1, 1, -2, 0): [
        ("Pa", 1, "pascal", "µmhkMG"),
        ("bar", 1e5, "bar", "m"),
        ("atm", 101325, "atmosphere", ""),
        ("psi psia", _POUND_FORCE / _INCH**2, "", ""),
        ("mmHg", 13.5951 * _GRAVITY, "", ""),
        ("torr", 101325 / 760, "", ""),
    ],
    (-1, 1, -1, 0): [("P", 0.1, "poise", "c")],
    (2, 0, -1, 0): [("St", 1e-4, "stoke", "c")],
    (1, 0, -1, 0): [
        ("mph", 5280 * _FOOT / 3600, "", ""),
        ("kph kmph", 1 / 3.6, "", ""),
        ("fps", _FOOT, "", ""),
        ("fpm", _FOOT / 60, "", ""),
        ("knot", 1852 / 3600, "knot", ""),
    ],
    (3, 0, -1, 0): [
        ("gpm", _GALLON / 60, "", ""),
        ("cfm", _FOOT**3 / 60, "", ""),
        ("lpm", 1e-3 / 60, "", ""),
    ],
    (0, 0, -1, 0): [("Hz", 1, "hertz", "")],
}


def _index() -> tuple[dict[str, Atom], dict[str, list[Atom]]]:
    exact: dict[str, Atom] = {}
    caseless: dict[str, list[Atom]] = {}
    for dimension, rows in _TABLE.items():
        for symbol_text, factor, names, prefixes in rows:
            symbols = symbol_text.split()
            for prefix in ("", *prefixes):
                prefix_name, multiple = _PREFIXES.get(prefix, ("", 1.0))
                atom = Atom(prefix + symbols[0], multiple * factor, dimension)
                for symbol in symbols:
                    exact[prefix + symbol] = exact[prefix.replace("µ", "u") + symbol] = atom
                for name in names.split():
                    caseless[prefix_name + name] = caseless[f"{prefix_name}{name}s"] = [atom]
    for spelling, atom in exact.items():
        alike = caseless.setdefault(spelling.lower(), [])
        if atom not in alike:
            alike.append(atom)
    for abbreviation, symbol in {"msec": "ms", "kgs": "kg", "cms": "cm", "cps": "cP"}.items():
        caseless[abbreviation] = [exact[symbol]]
    return exact, caseless


EXACT, CASELESS = _index()
"""Atoms by their symbols as written, and by every spelling in lower case (mw is mW and MW)."""
