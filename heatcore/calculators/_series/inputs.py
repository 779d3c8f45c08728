"""The inputs that do not depend on the shape."""

from heatcore.calculators._solid import solid_inputs
from heatcore.sheet import Number
from heatcore.sheet._inputs import Input

METHODS = ("series", "one-term", "charts")
CASES: list[dict[str, object]] = [
    {"t": 0},
    {"t": 2},
    {"h": 0},
    {"h": 10, "T_i": "20 °C", "T_inf": "200 °C", "k": 110, "alpha": 3.39e-5},
    {"h": "inf", "alpha": 1e-5},
    {"h": "inf", "t": 0},
]


def series_inputs(size: list[Input], position: Number, t: str, *extent: Input) -> list[Input]:
    return [
        *size,
        Number("T_i", "500 °C"),
        Number("T_inf", "30 °C"),
        Number(
            "h",
            500,
            sign="zero",
            infinite=True,
            hint="Type inf if the surface is held at the fluid temperature.",
        ),
        Number("t", t, sign="zero"),
        position,
        *solid_inputs("aisi-304"),
        *extent,
    ]
