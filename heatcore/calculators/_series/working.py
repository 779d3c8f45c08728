"""The working: the dimensionless numbers, the hand method, the exact solution, the energy."""

import math

from heatcore._working.lumped import check_lumped
from heatcore._working.one_term import check_one_term, series_tex
from heatcore.calculators._series.by_hand import by_hand, terms_table
from heatcore.calculators._series.case import Body, Case
from heatcore.calculators._series.figures import add_figures
from heatcore.calculators._solid import Solid, gave_only, solid_steps, warn_if_molten
from heatcore.conduction import series
from heatcore.sheet import Expr, Givens, Quantity, Sheet

# A position typed in other units than the size can pass the surface by its last bit.
_ROUNDING = 1 + 1e-9
_PER = {"energy_per_area": " per unit area", "energy_per_length": " per unit length", "energy": ""}


def work(s: Sheet, g: Givens, body: Body, extent: Quantity | None = None) -> None:
    """Write the whole solution. `extent` is the area of a wall or the length of a cylinder."""
    s.require(
        body.position.value <= body.L.value * _ROUNDING,
        body.position._key,
        f"is outside the {body.shape}: it is measured from {body.centre}, and the surface is at "
        f"{{{body.L._key}}}",
    )
    s.flag("heating", g.T_inf.value > g.T_i.value)
    solid = None
    if not (s.flag("fixed_surface", g.h.value == math.inf) and gave_only(s, g, "alpha")):
        s.heading("properties_heading", "Properties")
        solid = solid_steps(s, g, (g.T_i + g.T_inf) / 2)
    case = _numbers(s, g, body, solid)
    hand = by_hand(s, case)
    T_surface = _temperatures(s, case, hand)
    warn_if_molten(s, g, max(g.T_i.value, T_surface.value))
    s.heading("energy_heading", "Energy and flux")
    fraction = _energy_fraction(s, case, hand["energy_fraction"])
    if solid:
        _energy(s, case, solid, fraction, extent)
        _flux(s, g, case, solid, T_surface)
    else:
        s.note("alpha_alone", r"The temperatures need only $\alpha$. Give $k$ for energy and flux.")
    s.result(case.Bi, case.Fo)
    add_figures(s, case)


def _numbers(s: Sheet, g: Givens, body: Body, solid: Solid | None) -> Case:
    s.heading("numbers_heading", "Choose the method")
    L, alpha = body.L, solid.alpha if solid else g.alpha
    if solid and g.h.value < math.inf:
        why = "The resistance inside over that at the surface. The series and its charts use this."
        Bi = s.step("Bi", "Biot number", r"\mathrm{Bi}", g.h * L / solid.k, why=why)
        Bi_c = Bi
        if body.shape != "wall":
            why = "The test for a lump uses volume over area as its length, not the radius."
            formula = g.h * body.L_c / solid.k
            Bi_c = s.step("Bi_lumped", "Biot number on V/A", r"\mathrm{Bi}_c", formula, why=why)
        check_lumped(s, Bi_c, title="Would a lump do?", answers_rest_on_it=False)
    else:
        Bi = s.value("Bi", "Biot number", r"\mathrm{Bi}", g.h)
        s.note("held", r"The surface is held at {T_inf}, so $\mathrm{Bi} = \infty$.")
    why = "The time, measured against the time that heat takes to diffuse to the centre."
    Fo = s.step("Fo", "Fourier number", r"\mathrm{Fo}", alpha * g.t / L**2, why=why)
    check_one_term(s, Fo)
    symbol, ratio = f"{body.position.symbol}^*", body.position / L
    if 0 < ratio.value < 1 / _ROUNDING:
        why = f"It runs from 0 at {body.centre} to 1 at the surface."
        position = s.step("position", "Position", symbol, ratio, why=why)
    else:
        position = Quantity(symbol, round(ratio.value))
    return Case(body, g.T_i, g.T_inf, g.t, alpha, Bi, Fo, position)


def _temperatures(s: Sheet, case: Case, hand: dict[str, Expr]) -> Quantity:
    body, position, t = case.body, case.position, case.t.value
    s.heading("exact_heading", "Exactly, with every term")
    s.equation("series", "The whole series", rf"\theta = {series_tex(body.shape, position.symbol)}")
    terms_table(s, case)

    def exact(key: str, label: str, symbol: str, at: float) -> Quantity:
        T = s.value(key, label, symbol, case.exact(at, t), "temperature")
        if key in hand:
            s.compare(f"{key}_methods", T, {"Lumped": _lumped(case), "One term": hand[key]})
        return T

    T_centre = exact("T_centre", f"Temperature at {body.centre}", "T_0", 0)
    where = f"{body.position.symbol}\u00a0=\u00a0{{{body.position._key}}}"
    T = exact("T", f"Temperature at {where}", "T", position.value)
    T_surface = exact("T_surface", "Temperature at the surface", "T_s", 1)
    if s.flag("inside", 0 < position.value < 1):
        s.answer(T)
    s.answer(T_centre, T_surface)
    s.result(T)

    title, factor = body.slip
    Bi, Fo = case.Bi.value * factor, case.Fo.value / factor**2
    why = f"Bi and Fo are built on the distance from {body.centre} to the surface."
    s.slip(
        "wrong_length", title, T_centre, lambda: case.kelvin(series.theta(body.shape, Bi, Fo)), why
    )
    return T_surface


def _lumped(case: Case) -> float | None:
    return case.lumped(case.t.value) if case.Bi.value < math.inf else None


def _energy_fraction(s: Sheet, case: Case, by_hand: Expr) -> Quantity:
    numbers = case.body.shape, case.Bi.value, case.Fo.value
    label = "Share of the energy exchanged"
    fraction = s.value("energy_fraction", label, "Q/Q_0", series.energy_fraction(*numbers))
    lumped = 1 - series.lumped_theta(*numbers) if case.Bi.value < math.inf else None
    s.compare("energy_methods", fraction, {"Lumped": lumped, "One term": by_hand})
    T_mean = s.step(
        "T_mean",
        "Mean temperature of the body",
        r"T_\mathrm{mean}",
        case.T_i + fraction * (case.T_inf - case.T_i),
        "temperature",
        why="Insulated now, the body would even out at this.",
    )
    s.result(T_mean, fraction)
    return fraction


def _energy(
    s: Sheet, case: Case, solid: Solid, fraction: Quantity, extent: Quantity | None
) -> None:
    kind = case.body.energy_kind
    most = solid.rho_c * case.body.volume * (case.T_i - case.T_inf)
    why = "That is, by the time it has all reached the fluid’s temperature."
    Q_0 = s.step("Q_0", f"The most that it can give up{_PER[kind]}", "Q_0", most, kind, why=why)
    why = "It is negative because the body gains heat." if Q_0.value < 0 else ""
    energy = s.step("energy", f"Energy given up{_PER[kind]}", "Q", fraction * Q_0, kind, why=why)
    s.result(energy)
    if extent is not None:
        label = "Energy given up in all"
        s.result(s.step("energy_total", label, r"Q_\mathrm{total}", energy * extent, "energy"))


def _flux(s: Sheet, g: Givens, case: Case, solid: Solid, T_surface: Quantity) -> None:
    Bi, Fo = case.Bi.value, case.Fo.value
    if Bi == math.inf and Fo == 0:
        s.note("no_flux", "At the instant that the surface jumps, the flux has no finite value.")
        return
    if Bi < 1e6:
        formula, why = g.h * (T_surface - g.T_inf), "Newton’s law of cooling, at this instant."
    else:  # The surface is too near the fluid's temperature for their difference to serve.
        slope = s.computed(
            "slope",
            "Slope of the profile at the surface",
            "G",
            series.surface_flux(case.body.shape, Bi, Fo),
            how=rf"-\partial\theta/\partial {case.position.symbol}",
            why="The series is differentiated term by term.",
        )
        formula = solid.k * (g.T_i - g.T_inf) * slope / case.body.L
        why = "Fourier’s law, just inside the surface."
    s.result(s.step("flux", "Heat flux out of the surface", "q''", formula, "heat_flux", why=why))
