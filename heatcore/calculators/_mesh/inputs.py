"""The form of the finite-difference calculator."""

from heatcore.calculators._solid import solid_inputs
from heatcore.sheet import Choice, Number
from heatcore.sheet._inputs import Input

SHAPES = {
    "rectangle": "Rectangle (2-D)",
    "wall": "Plane wall",
    "cylinder": "Long cylinder",
    "sphere": "Sphere",
    "hollow-cylinder": "Hollow cylinder",
    "hollow-sphere": "Hollow sphere",
}
HOLLOW = ("hollow-cylinder", "hollow-sphere")
ROUND = ("cylinder", "sphere", *HOLLOW)
_FLAT = ("rectangle", "wall")
FACES = {
    "left": _FLAT,
    "right": _FLAT,
    "bottom": ("rectangle",),
    "top": ("rectangle",),
    "inner": HOLLOW,
    "outer": ROUND,
}
"""Each face, and the shapes that have it."""
SUBSCRIPTS = dict(zip(FACES, "LRBTio", strict=True))

# Where a face's kind is left out, the first that fits what was given for it is taken.
_KINDS = {
    "convection": "Convection",
    "temperature": "Fixed temperature",
    "flux": "Heat flux",
    "insulated": "Insulated, or symmetry",
    "convection-flux": "Convection and a flux",
}
_SCHEMES = {"explicit": "Explicit", "implicit": "Implicit", "crank-nicolson": "Crank–Nicolson"}
_STARTS = {
    "uniform": "Uniform",
    "linear": "Linear along x or r",
    "steady": "Steady, with other generation",
}
_FACES, _MESH, _POINT = "Faces", "Mesh and step", "The point"
_RECTANGLE = {"shape": "rectangle"}


def _face(name: str) -> list[Input]:
    sub, title = SUBSCRIPTS[name], name.title()
    fluid, heated = ("convection", "convection-flux"), ("flux", "convection-flux")
    rows = [
        ("h", None, "its own h", f"h_{sub}", "heat_transfer_coefficient", fluid),
        ("T_inf", None, "its own fluid", rf"T_{{\infty,{sub}}}", "temperature", fluid),
        ("T_s", "25 °C", "held at", f"T_{{s,{sub}}}", "temperature", "temperature"),
        ("flux", "10 kW/m²", "flux inwards", f"q''_{sub}", "heat_flux", heated),
    ]
    return [
        Choice(
            name, "convection", f"{title} face", _KINDS, group=_FACES, when={"shape": FACES[name]}
        ),
        *(
            Number(
                f"{stem}_{name}",
                default,
                f"{title}: {label}",
                symbol,
                kind,
                sign="any" if stem == "flux" else None,
                infinite=stem == "h",
                group=_FACES,
                when={name: kinds},
            )
            for stem, default, label, symbol, kind, kinds in rows
        ),
    ]


def _spacing(axis: str, nodes: int, along: str, when: dict[str, str]) -> list[Input]:
    count, spacing = f"Nodes along {along}", f"Or the spacing along {along}"
    return [
        Number(
            f"n{axis}",
            nodes,
            count,
            f"n_{axis}",
            whole=True,
            at_least=2,
            slider=(2, 41),
            group=_MESH,
            when=when,
        ),
        Number(f"d{axis}", None, spacing, rf"\Delta {axis}", "length", group=_MESH, when=when),
    ]


def _position(axis: str, label: str, shapes: tuple[str, ...]) -> Number:
    return Number(
        axis, None, label, axis, "length", sign="zero", group=_POINT, when={"shape": shapes}
    )


INPUTS = [
    Choice("shape", "rectangle", "Shape", SHAPES),
    Number("width", "80 mm", "Width", "W", "length", when=_RECTANGLE),
    Number("height", "40 mm", "Height", "H", "length", when=_RECTANGLE),
    Number("thickness", "80 mm", when={"shape": "wall"}, hint="From the left face to the right."),
    Number("D", "80 mm", when={"shape": ROUND}),
    Number("D_inner", "40 mm", "Inner diameter", "D_i", "length", when={"shape": HOLLOW}),
    Number("t", 60),
    Choice("start", "uniform", "Initial state", _STARTS),
    Number("T_i", "425 °C", when={"start": ("uniform", "linear")}),
    Number(
        "T_i_end",
        "25 °C",
        "Initially at the far end",
        "T_{i,e}",
        "temperature",
        when={"start": "linear"},
        hint="At the right or outer face.",
    ),
    Number(
        "generation_before",
        "1 MW/m³",
        "Generation before",
        r"\dot q_0",
        "generation",
        sign="any",
        when={"start": "steady"},
    ),
    Number("generation", 0, "Generation", r"\dot q", "generation", sign="any"),
    Number("h", 500, infinite=True, group=_FACES, hint="For convecting faces without their own."),
    Number("T_inf", "25 °C", group=_FACES),
    *(spec for name in FACES for spec in _face(name)),
    *_spacing("x", 9, "x or r", {}),
    *_spacing("y", 5, "y", _RECTANGLE),
    Choice("scheme", "explicit", "Scheme", _SCHEMES, group=_MESH),
    Number("dt", None, "Time step", r"\Delta t", "time", group=_MESH),
    Choice(
        "unstable",
        "refuse",
        "If the step is unstable",
        {"refuse": "Refuse it", "watch": "Watch it blow up"},
        group=_MESH,
        when={"scheme": "explicit"},
    ),
    _position("x", "From the left face", _FLAT),
    _position("y", "From the bottom face", ("rectangle",)),
    _position("r", "From the centre", ROUND),
    *solid_inputs("aisi-304"),
]
