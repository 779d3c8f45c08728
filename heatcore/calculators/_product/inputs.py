"""The bodies that a product solution covers, and the form that describes one."""

from typing import NamedTuple

from heatcore.calculators._solid import solid_inputs
from heatcore.sheet import Choice, Number
from heatcore.sheet._inputs import Input

ENDLESS = ""


class Body(NamedTuple):
    label: str
    sizes: dict[str, str]
    """For each coordinate, the input that gives the body's size along it."""


# Where the shape is left out, the first that fits the sizes given is taken.
BODIES = {
    "short-cylinder": Body("Short cylinder", {"r": "D", "x": "length"}),
    "bar": Body("Long rectangular bar", {"x": "width", "y": "height"}),
    "box": Body("Box", {"x": "width", "y": "height", "z": "length"}),
    "semi-infinite-cylinder": Body("End of a long cylinder", {"r": "D", "x": ENDLESS}),
    "semi-infinite-bar": Body("End of a long bar", {"x": "width", "y": "height", "z": ENDLESS}),
    "semi-infinite-plate": Body("Edge of a wide plate", {"x": "thickness", "y": ENDLESS}),
    "quarter-infinite-plate": Body(
        "Corner of a wide plate", {"x": "thickness", "y": ENDLESS, "z": ENDLESS}
    ),
    "corner-2d": Body("Corner of two faces", dict.fromkeys("xy", ENDLESS)),
    "corner-3d": Body("Corner of three faces", dict.fromkeys("xyz", ENDLESS)),
}
_POINT, _FACES = "The point", "Faces that differ"


def _with_size(name: str) -> dict[str, list[str]]:
    return {"shape": [shape for shape, body in BODIES.items() if name in body.sizes.values()]}


def _with_axis(axis: str, bounded: bool = False) -> dict[str, list[str]]:
    having = {shape: body.sizes[axis] for shape, body in BODIES.items() if axis in body.sizes}
    return {"shape": [shape for shape, size in having.items() if size or not bounded]}


def _position(axis: str) -> Number:
    hint = "From the mid-plane or insulated face. In an endless direction, from the face."
    label, hint = ("From the axis", "") if axis == "r" else (f"Position along {axis}", hint)
    when = _with_axis(axis)
    return Number(
        axis, "0 mm", label, axis, "length", sign="zero", group=_POINT, when=when, hint=hint
    )


def _own_faces(axis: str) -> list[Input]:
    label = "On the round side" if axis == "r" else f"On the {axis} faces"
    h = Number(
        f"h_{axis}",
        None,
        label,
        f"h_{axis}",
        "heat_transfer_coefficient",
        sign="zero",
        infinite=True,
        group=_FACES,
        when=_with_axis(axis),
    )
    if axis == "r":
        return [h]
    options = {2: "Both", 1: "One; the other is insulated"}
    when = _with_axis(axis, bounded=True)
    return [
        h,
        Choice(f"faces_{axis}", 2, f"Exposed {axis} faces", options, group=_FACES, when=when),
    ]


INPUTS = [
    Choice("shape", "short-cylinder", "Shape", {name: b.label for name, b in BODIES.items()}),
    Number("D", "80 mm", when=_with_size("D")),
    Number("thickness", "40 mm", "Thickness, along x", when=_with_size("thickness")),
    Number("width", "80 mm", "Width, along x", "W", "length", when=_with_size("width")),
    Number("height", "40 mm", "Height, along y", "H", "length", when=_with_size("height")),
    Number("length", "60 mm", when=_with_size("length")),
    Number("h", 500, infinite=True, hint="Type inf for faces held at the fluid’s temperature."),
    Number("T_i", "325 °C"),
    Number("T_inf", "25 °C"),
    Number("t", 180),
    *map(_position, "rxyz"),
    Choice(
        "section",
        "xy",
        "Plane of the map",
        {"xy": "x and y", "xz": "x and z", "yz": "y and z"},
        group=_POINT,
        when=_with_axis("z"),
    ),
    Number(
        "depth",
        None,
        "Count the energy to a depth of",
        "d",
        "length",
        group=_POINT,
        when=_with_size(ENDLESS),
    ),
    *solid_inputs("aisi-304"),
    *(spec for axis in "rxyz" for spec in _own_faces(axis)),
]
