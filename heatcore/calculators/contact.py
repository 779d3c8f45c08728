"""Two thick bodies that are brought together."""

from heatcore._working.deep_solid import check_thickness, penetration
from heatcore.calculators._contact_figure import Body, profile_figure
from heatcore.calculators._first_estimate import estimate_step, first_estimate
from heatcore.calculators._solid import solid_inputs, solid_steps
from heatcore.sheet import PI, Expr, Givens, Number, Quantity, Sheet, erf, problem, sqrt
from heatcore.sheet._inputs import Input

_SOLID = ("material", "T_properties", "k", "rho", "c", "alpha")


def _inputs(tag: str, T: str, material: str) -> list[Input]:
    group = f"Body {tag}"
    return [
        Number(f"T_{tag}", T, "Initial temperature", f"T_{tag}", "temperature", group=group),
        *solid_inputs(material, tag, group),
        Number(
            f"e_{tag}",
            None,
            "Effusivity",
            f"e_{tag}",
            "effusivity",
            group=group,
            hint="In place of the properties above.",
        ),
        Number(
            f"x_{tag}",
            None,
            "Depth from the interface",
            f"x_{tag}",
            "length",
            sign="zero",
            group=group,
            hint="Optional, for a temperature inside.",
        ),
        Number(
            f"thickness_{tag}",
            None,
            "Thickness",
            f"L_{tag}",
            "length",
            group=group,
            hint="Optional, to check the model.",
        ),
    ]


@problem(
    title="Two bodies in contact",
    methods=["semi-infinite"],
    summary="The temperature at which two thick bodies meet, and the heat that passes.",
    inputs=[
        Number("t", "10 s", "Time since they touched"),
        *_inputs("A", "100 °C", "copper"),
        *_inputs("B", "20 °C", "aisi-304"),
    ],
    cases=[
        {"x_A": 0.01, "x_B": 0.005, "thickness_A": 0.05, "thickness_B": 0.05},
        {"e_A": 1100, "e_B": 24000},
        {"k_A": 0.37, "rho_A": 1000, "c_A": 3600, "e_B": 380},
        {"k_A": 1.4, "alpha_A": 7e-7, "T_properties_B": 300},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    estimate = _estimate(s, g)
    A, B = (_body(s, g, tag, estimate) for tag in "AB")
    s.heading("interface", "The interface")
    T_s = s.step(
        "T_contact",
        "Contact temperature",
        "T_s",
        _weighted(A.e, A.T, B.e, B.T),
        "temperature",
        why=r"The flux out of one body is the flux into the other. Both fall as $1/\sqrt{t}$, so "
        "time cancels: the interface jumps to this temperature and stays there.",
    )
    s.compare("halfway", T_s, {"Halfway between the two": (A.T + B.T) / 2})
    flux = s.step(
        "flux",
        "Flux from A to B",
        "q''",
        A.e * (A.T - T_s) / sqrt(PI * g.t),
        "heat_flux",
        why="Each body is now a semi-infinite solid with its surface held at $T_s$.",
    )
    energy = s.step(
        "energy",
        "Energy passed per area",
        "Q''",
        2 * flux * g.t,
        "energy_per_area",
        why="The mean of the flux so far is twice its last value.",
    )
    s.answer(T_s, flux)
    s.result(energy, A.e, B.e)
    for body in (A, B):
        _inside(s, g, body, T_s)
    profile_figure(s, g, A, B, T_s)


def _weighted(e_A: Expr, T_A: Quantity, e_B: Expr, T_B: Quantity) -> Expr:
    return (e_A * T_A + e_B * T_B) / (e_A + e_B)


def _estimate(s: Sheet, g: Givens) -> Quantity:
    """The contact temperature with each body's properties at its initial temperature."""
    e: dict[str, Expr] = {}
    shown = False
    for tag in "AB":
        if g.has(f"e_{tag}"):
            e[tag] = g[f"e_{tag}"]
            continue
        solid, matters = first_estimate(s, g, g[f"T_{tag}"], tag)
        e[tag], shown = solid.k / sqrt(solid.alpha), shown or matters
    rough = _weighted(e["A"], g.T_A, e["B"], g.T_B)
    return estimate_step(s, rough) if shown else Quantity("", rough.value, "temperature")


def _body(s: Sheet, g: Givens, tag: str, estimate: Quantity) -> Body:
    T, name = g[f"T_{tag}"], f"e_{tag}"
    if g.has(name):
        for other in (f"{stem}_{tag}" for stem in (*_SOLID, "x", "thickness")):
            cause = f"cannot be used when body {tag} is given by its effusivity; leave one out"
            s.require(not g.gave(other), other, cause)
            s.unused(other)
        return Body(tag, T, g[name], None)
    s.heading(f"body_{tag}", f"Body {tag}")
    k, alpha, _ = solid_steps(s, g, (T + estimate) / 2, tag)
    e = s.step(
        name,
        f"Effusivity of {tag}",
        name,
        k / sqrt(alpha),
        "effusivity",
        why=r"It equals $\sqrt{k\rho c}$, and says how firmly a body holds its temperature.",
    )
    return Body(tag, T, e, alpha)


def _inside(s: Sheet, g: Givens, body: Body, T_s: Quantity) -> None:
    tag, T_i, _, alpha = body
    if alpha is None:
        return
    s.heading(f"inside_{tag}", f"Inside {tag}")
    x, thickness = f"x_{tag}", f"thickness_{tag}"
    if g.has(x):
        within = not g.has(thickness) or g[x].value <= g[thickness].value
        s.require(within, x, f"must be within the {{{thickness}}} of body {tag}")
        T = s.step(
            f"T_x_{tag}",
            f"Temperature at depth $x_{tag}$",
            f"T(x_{tag})",
            T_s + (T_i - T_s) * erf(g[x] / (2 * sqrt(alpha * g.t))),
            "temperature",
            why="The error function runs from 0 at the interface to 1 far from it.",
        )
        s.answer(T)
    reach = s.step(
        f"penetration_depth_{tag}",
        f"Penetration depth in {tag}",
        rf"\delta_{tag}",
        penetration(alpha, g.t),
        "length",
        why="The answers hold while the body is thicker than this.",
    )
    s.result(reach)
    if g.has(thickness):
        drift = "The interface now drifts towards the other body's temperature."
        check_thickness(s, f"deep_{tag}", f"Is {tag} semi-infinite?", reach, g[thickness], drift)
