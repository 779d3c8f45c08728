"""Freezing or melting inward from a surface."""

from heatcore.calculators._freezing import front
from heatcore.calculators._freezing.case import Case, settle
from heatcore.calculators._freezing.exact import figures, neumann_steps
from heatcore.conduction._shells import DIMENSIONS
from heatcore.conduction.freezing import TIME_RATIO_LIMIT
from heatcore.sheet import Choice, Givens, Number, Quantity, Sheet, problem

_SHAPES = {
    "wall": "Slab",
    "cylinder": "Long cylinder",
    "sphere": "Sphere",
    "semi-infinite": "Deep body, such as a lake",
}
_LAYER, _CORE = "The frozen layer", "The liquid core"
_SLAB = {"shape": "wall"}
_SMALL_STEFAN = 0.1


@problem(
    title="Freezing",
    methods=["phase-change"],
    summary="How fast a slab, cylinder, sphere or lake freezes, by Plank's method and Neumann's.",
    inputs=[
        Choice("shape", "wall", "Shape", _SHAPES),
        Number("thickness", "40 mm", "Whole thickness", "W", when=_SLAB),
        Choice(
            "faces", 2, "Faces cooled", {2: "Both", 1: "One; the back is insulated"}, when=_SLAB
        ),
        Number("D", "40 mm", when={"shape": ("cylinder", "sphere")}),
        Number("T_inf", "-5 °C", "Coolant temperature", slider=(233.15, 272.65)),
        Number("h", "inf", infinite=True, hint="Leave it infinite for a surface held cold."),
        Number("t", "30 min"),
        Number("T_melt", "0 °C", group=_LAYER),
        Number("h_sf", "334 kJ/kg", group=_LAYER),
        Number("k", 2.2, group=_LAYER),
        Number("rho", 917, group=_LAYER),
        Number("c", 2100, group=_LAYER),
        Number("alpha", None, group=_LAYER, hint="In place of the specific heat."),
        Number("T_i", None, group=_CORE, hint="Left out, it starts at the melting point."),
        Number("k_core", 0.57, "Conductivity", "k_c", "conductivity", group=_CORE),
        Number("c_core", 4200, "Specific heat", "c_c", "specific_heat", group=_CORE, slider=False),
    ],
    cases=[
        {"faces": 1, "h": 50, "T_i": 283.15},
        {"t": 1e5},
        {"shape": "cylinder", "h": 100},
        {"shape": "cylinder", "alpha": 1.2e-6},
        {"shape": "sphere", "h": 100},
        {"shape": "sphere", "t": 1e5},
        {"shape": "semi-infinite", "T_i": 277.15},
        {"shape": "semi-infinite", "h": 20, "T_inf": 283.15, "k": 0.57, "c": 4200},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    shape = g.choice("shape")
    if g.gave("D") and not g.gave("shape"):
        s.warn("A diameter was given without a shape, so the body is taken to be a cylinder.")
    case = settle(s, g)
    s.heading("pseudo_steady", "The pseudo-steady method")
    if shape == "semi-infinite":
        _deep(s, g, case)
    else:
        _finite(s, g, case, shape)


def _deep(s: Sheet, g: Givens, case: Case) -> None:
    depth = front.plane_depth(s, g, case)
    s.answer(depth)
    front.surface_steps(s, g, case, "wall", depth, depth)
    front.energy_step(s, g, case, "wall", depth, depth)
    s.check(
        "slow",
        "Is the layer pseudo-steady?",
        case.Ste,
        "<",
        _SMALL_STEFAN,
        passed="Sensible heat is a small part of the whole.",
        failed="Sensible heat matters, so the pseudo-steady depth is too great.",
    )
    if case.superheat:
        s.warn(
            "A deep core goes on conducting heat at the front, which only Neumann's solution "
            "counts in full. The pseudo-steady depth is too great."
        )
    exact = neumann_steps(s, g, case, "semi-infinite", depth)
    figures(s, g, case, case.model(g, "wall", 1.5 * depth.value, g.h.value), depth.value, exact)


def _finite(s: Sheet, g: Givens, case: Case, shape: str) -> None:
    size = _size(s, g, shape)
    model = case.model(g, shape, size.value, g.h.value)
    total = front.total_time(s, g, case, shape, size)
    _checks(s, g, case, size, total)
    s.heading("state", "After {t}")
    if g.t.value >= min(total.value, model.total_time):
        s.note("through", f"The body has {case.done} through, and the method has no more to say.")
        depth = s.value(*front.depth_names(case), size, "length")
        s.result(
            s.value(*front.flux_names(case), 0.0, "heat_flux"),
            s.value(*front.SURFACE, g.T_inf, "temperature"),
        )
    else:
        plane = shape == "wall"
        depth = (
            front.plane_depth(s, g, case) if plane else front.curved_depth(s, g, case, model, size)
        )
        front.surface_steps(s, g, case, shape, size, depth)
    n = DIMENSIONS[shape]
    fraction = s.step(
        "fraction",
        f"Share {case.done}",
        "f",
        depth / size if n == 1 else 1 - (1 - depth / size) ** n,
        "fraction",
        unit="%",
        why="This is by volume.",
    )
    front.energy_step(s, g, case, shape, size, depth)
    s.answer(total, depth)
    s.result(fraction)
    figures(s, g, case, model, depth.value, neumann_steps(s, g, case, shape, size))


def _size(s: Sheet, g: Givens, shape: str) -> Quantity:
    why = "The front has this far to go."
    if shape != "wall":
        return s.step("size", "Radius", "r_o", g.D / 2, "length", why=why)
    if g.choice("faces") == "1":
        return s.step("size", "Depth to the back", "L", g.thickness, "length", why=why)
    return s.step("size", "Half-thickness", "L", g.thickness / 2, "length", why=why)


def _checks(s: Sheet, g: Givens, case: Case, size: Quantity, total: Quantity) -> None:
    ratio = s.step(
        "time_ratio",
        "Time ratio",
        "N",
        total * case.alpha / size**2,
        why="The profile can keep up with the front only if it settles in much less time.",
    )
    s.result(ratio)
    limit = ""
    if case.superheat is None:
        s.value("t_most", "", "", total * (1 + case.Ste), "time")
        limit = r" It is at most $1 + \mathrm{Ste}$ times as long: {t_most}."
    s.check(
        "slow",
        "Is the layer pseudo-steady?",
        ratio,
        ">",
        TIME_RATIO_LIMIT,
        passed=f"The true time is only a little longer.{limit}",
        failed=f"The layer's sensible heat may matter, and the true time is longer.{limit}",
    )
