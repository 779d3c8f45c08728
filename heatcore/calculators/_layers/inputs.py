"""The inputs of the layers calculator: one flat set for each layer, shown by a count."""

from heatcore.sheet import Choice, Material, Number
from heatcore.sheet._inputs import Input, Value

MOST_LAYERS = 20
_OTHER_NAMES = {"wall": "plane", "slab": "plane", "cylinder": "pipe", "tube": "pipe"}


class _Shape(Choice):
    """Also takes the words that the other calculators use."""

    def read(self, given: object, bare_unit: str | None = None) -> Value:
        return super().read(_OTHER_NAMES.get(str(given).strip().lower(), given))


def layers_inputs() -> list[Input]:
    numbers = range(1, MOST_LAYERS + 1)
    shapes = {"plane": "Plane wall", "pipe": "Pipe", "sphere": "Sphere"}
    return [
        _Shape("shape", "plane", "Shape", shapes),
        Number("A", "1 m²", when={"shape": "plane"}),
        Number(
            "D_inner",
            "100 mm",
            "Diameter inside layer 1",
            "D_i",
            "length",
            when={"shape": ("pipe", "sphere")},
        ),
        Number("length", "1 m", when={"shape": "pipe"}),
        # Left out, a choice takes the first option that fits, so the count follows the layers.
        Choice("layers", 1, "Number of layers", {n: str(n) for n in numbers}),
        *_inside(),
        *(spec for n in numbers for spec in _layer(n)),
        *_outside(),
    ]


def _inside() -> list[Input]:
    group = "Inside"
    options = {
        "surface": "The surface’s temperature",
        "fluid": "A fluid’s temperature",
        "power": "The heat supplied",
    }
    return [
        Choice("inside", "surface", "Known inside", options, group=group),
        Number(
            "T_inner",
            "20 °C",
            "Inside temperature",
            "T_i",
            "temperature",
            slider=(243.15, 773.15),
            group=group,
            when={"inside": ("surface", "fluid")},
        ),
        Number(
            "h_inner",
            8,
            "Inside coefficient",
            "h_i",
            "heat_transfer_coefficient",
            infinite=True,
            group=group,
            when={"inside": "fluid"},
        ),
        Number("power", 10, "Heat supplied", "q", "power", group=group, when={"inside": "power"}),
        _contact(0, "Contact or fouling inside layer 1", group, {}),
    ]


def _layer(n: int) -> list[Input]:
    group, when = f"Layer {n}", {"layers": range(n, MOST_LAYERS + 1)}
    return [
        Number(
            f"thickness_{n}",
            "50 mm",
            f"Thickness of layer {n}",
            f"L_{{{n}}}",
            "length",
            sign="zero",
            slider=(0.001, 0.5),
            group=group,
            when=when,
        ),
        Material(
            f"material_{n}",
            "polystyrene-expanded" if n == 1 else "brick-common",
            f"Material of layer {n}",
            "solid",
            group=group,
            when=when,
        ),
        Number(
            f"k_{n}",
            None,
            f"Conductivity of layer {n}",
            f"k_{{{n}}}",
            "conductivity",
            group=group,
            when=when,
            hint="A value here wins over the material." if n == 1 else "",
        ),
        _contact(n, f"Contact or fouling outside layer {n}", group, when),
    ]


def _contact(n: int, label: str, group: str, when: dict[str, range]) -> Number:
    symbol = f"R''_{{{n}}}"
    return Number(
        f"contact_{n}", None, label, symbol, "resistance_area", sign="zero", group=group, when=when
    )


def _outside() -> list[Input]:
    group, fluid = "Outside", {"outside": "fluid"}
    options = {"fluid": "A fluid’s temperature", "surface": "The surface’s temperature"}
    return [
        Choice("outside", "fluid", "Known outside", options, group=group),
        Number(
            "T_outer",
            "0 °C",
            "Outer surface temperature",
            "T_s",
            "temperature",
            group=group,
            when={"outside": "surface"},
        ),
        Number("T_inf", "0 °C", "Outside fluid temperature", group=group, when=fluid),
        Number(
            "h_outer",
            10,
            "Outside coefficient",
            "h_o",
            "heat_transfer_coefficient",
            sign="zero",
            infinite=True,
            group=group,
            when=fluid,
        ),
        Number("emissivity", 0, slider=(0, 1), group=group, when=fluid, hint="0 for no radiation."),
        Number("T_sur", None, group=group, when=fluid, hint="The fluid’s, if left empty."),
    ]
