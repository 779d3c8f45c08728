"""The form. Each effect shows its inputs only once it is switched on, or one of them is given."""

from functools import partial

from heatcore.calculators._solid import solid_inputs
from heatcore.sheet import Choice, Number
from heatcore.sheet._inputs import Input, When
from heatcore.sheet._nomenclature import USUAL

MOST_STAGES = 5
HEAT_INPUTS = {
    "power": ("Power", "P", "power"),
    "flux": ("Flux absorbed", "q''", "heat_flux"),
    "generation": ("Generation", r"\dot q", "generation"),
}
_SHAPES = {
    "sphere": "Sphere",
    "cylinder": "Long cylinder or wire",
    "short-cylinder": "Short cylinder, ends exposed",
    "plate": "Plate or wall",
    "cube": "Cube",
    "box": "Rectangular block",
    "volume": "Any: volume and area",
    "mass": "Any: mass and area",
}
_ENDINGS = {
    "time": "A time has passed",
    "temperature": "A temperature is reached",
    "phase-change": "It has all melted or frozen",
}
_BODY, _FIRST, _MORE = "Body", "Heating or cooling", "More effects"
_AS_BEFORE = "Empty: as in the stage before."


def numbered(name: str, stage: int) -> str:
    """The first stage's names carry no number, so that a one-stage problem needs none."""
    return name if stage == 1 else f"{name}_{stage}"


def subscripted(symbol: str, stage: int) -> str:
    if stage == 1:
        return symbol
    stem, _, below = symbol.partition("_")
    return f"{stem}_{{{below},{stage}}}" if below else f"{stem}_{stage}"


def lumped_inputs() -> list[Input]:
    counts = {n: "One" if n == 1 else f"{n} in a row" for n in range(1, MOST_STAGES + 1)}
    return [
        *_body(),
        Number("T_i", "400 °C", group=_FIRST),
        Number("T_inf", "25 °C", sign="zero", group=_FIRST),
        Number("h", 60, sign="zero", infinite=True, group=_FIRST),
        *_ending(1, _FIRST, {}),
        *solid_inputs("aisi-304"),
        *_effects(),
        Choice("stages", 1, "Stages", counts, group=_MORE, hint="Such as an oven, and then air."),
        *(spec for stage in range(2, MOST_STAGES + 1) for spec in _later_stage(stage)),
    ]


def _body() -> list[Input]:
    def size(name: str, default: str, label: str, symbol: str, kind: str, *shapes: str) -> Number:
        hint = "For a plate, that of one face." if name == "A" else ""
        when = {"shape": shapes}
        return Number(name, default, label, symbol, kind, group=_BODY, when=when, hint=hint)

    faces = {2: "Both", 1: "One, with the back insulated"}
    return [
        Choice("shape", "sphere", "Shape", _SHAPES, group=_BODY),
        size("D", "20 mm", "Diameter", "D", "length", "sphere", "cylinder", "short-cylinder"),
        size("length", "1 m", "Length", r"\ell", "length", "cylinder", "short-cylinder", "box"),
        size("width", "50 mm", "Width", "w", "length", "box"),
        size("thickness", "10 mm", "Whole thickness", r"\delta", "length", "plate", "box"),
        Choice("faces", 2, "Faces exposed", faces, group=_BODY, when={"shape": "plate"}),
        size("side", "20 mm", "Side", "a", "length", "cube"),
        size("V", "5 L", "Volume", "V", "volume", "volume"),
        size("m", "40 kg", "Mass", "m", "mass", "mass"),
        size("A", "1 m²", "Exposed area", "A", "area", "plate", "volume", "mass"),
    ]


def _ending(stage: int, group: str, when: When) -> list[Input]:
    until = numbered("until", stage)
    return [
        Choice(until, "time", "Stop when", _ENDINGS, group=group, when=when),
        Number(
            numbered("t", stage),
            "300 s",
            "Time" if stage == 1 else "Time in this stage",
            subscripted("t", stage),
            "time",
            sign="zero",
            group=group,
            when={until: "time"},
        ),
        Number(
            numbered("T_f", stage),
            "100 °C" if stage == 1 else None,
            "Target temperature",
            subscripted("T_f", stage),
            "temperature",
            group=group,
            when={until: "temperature"},
        ),
    ]


def _effects() -> list[Input]:
    def switch(name: str, label: str, **options: str) -> Choice:
        return Choice(name, "no", label, {"no": "None", **options}, group=_MORE)

    radiating = partial(Number, group=_MORE, when={"radiation": "yes"})
    layer = partial(Number, group=_MORE, when={"coating": "layer"})
    film = partial(Number, group=_MORE, when={"coating": "resistance"})
    melting = partial(Number, group=_MORE, when={"melting": "yes"})
    return [
        switch("radiation", "Radiation", yes="To large surroundings"),
        radiating("emissivity", 0.8),
        radiating("T_sur", None, sign="zero", hint="Empty: as the fluid. In a vacuum, set h to 0."),
        switch(
            "heat_input",
            "Heat input",
            power="A power",
            flux="A flux, over the exposed area",
            generation="Generation, per volume",
        ),
        *_heat_inputs(1, _MORE, {}),
        switch("coating", "Coating", layer="A thin layer", resistance="A known resistance"),
        layer("coat_thickness", "1 mm", "Coat’s thickness", r"\delta_c", "length", sign="zero"),
        layer("k_coat", 0.2, "Coat’s conductivity", "k_c", "conductivity"),
        film("R_film", 0.01, "Coat’s resistance", "R''", "resistance_area", sign="zero"),
        switch("melting", "Melting or freezing", yes="At a melting point"),
        melting("h_sf", None),
        melting("T_melt", None, hint="Empty: from the table, for a material that has one."),
        melting(
            "c_liquid",
            None,
            "Specific heat of the liquid",
            r"c_\ell",
            "specific_heat",
            hint="Empty: that of the solid.",
        ),
    ]


def _heat_inputs(stage: int, group: str, when: When) -> list[Input]:
    defaults = {"power": 5, "flux": 1000, "generation": 1e6}
    return [
        Number(
            numbered(name, stage),
            defaults[name] if stage == 1 else None,
            label,
            subscripted(symbol, stage),
            kind,
            sign="any",
            group=group,
            when={**when, "heat_input": name},
            hint="Negative if heat is drawn out." if stage == 1 else f"{_AS_BEFORE} 0: off.",
        )
        for name, (label, symbol, kind) in HEAT_INPUTS.items()
    ]


def _later_stage(stage: int) -> list[Input]:
    group, when = f"Stage {stage}", {"stages": range(stage, MOST_STAGES + 1)}
    radiating: When = {**when, "radiation": "yes"}

    def change(name: str, when: When, hint: str = _AS_BEFORE) -> Number:
        label, symbol, kind, _ = USUAL[name]
        return Number(
            numbered(name, stage),
            None,
            label,
            subscripted(symbol, stage),
            kind,
            sign="zero",
            infinite=name == "h",
            group=group,
            when=when,
            hint=hint,
        )

    return [
        change("T_inf", when),
        change("h", when),
        change("emissivity", radiating),
        change("T_sur", radiating, "Empty: that of a new fluid, or else as before."),
        *_heat_inputs(stage, group, when),
        *_ending(stage, group, when),
    ]
