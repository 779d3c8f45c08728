"""A plane wall that meets a fluid on both faces, or on one with its back insulated."""

from heatcore.calculators._series import CASES, METHODS, Body, series_inputs, work
from heatcore.sheet import Choice, Givens, Number, Sheet, problem


@problem(
    title="Plane wall",
    methods=METHODS,
    summary="Temperatures, energy and flux in a plate or slab that is suddenly heated or cooled.",
    inputs=series_inputs(
        [
            Number("thickness", "80 mm", "Whole thickness"),
            Choice("faces", 2, "Faces exposed", {2: "Both", 1: "One, with the back insulated"}),
        ],
        Number("x", "0 mm", "Position", sign="zero", hint="From the mid-plane or insulated face."),
        "300 s",
        Number("A", None, "Area of one face", group="Optional", hint="For the total energy."),
    ),
    cases=[*CASES, {"x": 0.025, "A": 2}, {"faces": 1, "x": 0.08}],
)
def solve(s: Sheet, g: Givens) -> None:
    if g.choice("faces") == "2":
        why = "By symmetry no heat crosses the mid-plane, so each half is solved alone."
        L = s.step("L", "Half-thickness", "L", g.thickness / 2, "length", why=why)
        centre, slip = "the mid-plane", ("The whole thickness in place of half", 2.0)
    else:
        why = "The insulated face acts as the mid-plane of a wall twice as thick."
        L = s.step("L", "Length for Bi and Fo", "L", g.thickness, "length", why=why)
        centre, slip = "the insulated face", ("Halving the thickness", 0.5)
    body = Body("wall", L, L, g.x, centre, g.thickness, "energy_per_area", slip)
    work(s, g, body, g.A if g.has("A") else None)
