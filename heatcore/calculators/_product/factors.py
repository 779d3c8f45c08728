"""The working of one direction of a product solution."""

import math
from dataclasses import replace
from typing import NamedTuple

from heatcore._working.factors import both_sides, semi_infinite_factor
from heatcore._working.one_term import check_one_term, first_term, mode, series_tex
from heatcore.calculators._solid import Solid
from heatcore.conduction import product, semi_infinite
from heatcore.sheet import PI, Expr, Givens, Quantity, Sheet, erf, exp, spaced, sqrt


class Direction(NamedTuple):
    """`hand` is the factor as found in an exam; `extent` is its share of the volume, if known."""

    axis: str
    factor: product.Factor
    exact: Quantity
    hand: Expr
    extent: Expr | None
    places: list[float]
    groups: tuple[Quantity, ...] = ()

    def at(self, place: float) -> product.Factor:
        """The factor, with its point moved."""
        if isinstance(self.factor, product.Cylinder):
            return replace(self.factor, r=place)
        return replace(self.factor, x=place)

    @property
    def face(self) -> float:
        """The position of an exposed face."""
        return 0.0 if isinstance(self.factor, product.SemiInfinite) else self.places[-1]


def bounded(s: Sheet, g: Givens, solid: Solid, axis: str, size: Quantity, h: Quantity) -> Direction:
    shape, letter = ("cylinder", "C") if axis == "r" else ("wall", "P")
    one_face = shape == "wall" and g.choice(f"faces_{axis}") == "1"
    s.heading(
        f"along_{axis}", f"Along {axis}: a {'long cylinder' if axis == 'r' else 'plane wall'}"
    )
    label, symbol, why = "Half the size", f"L_{axis}", "Heat goes both ways from the mid-plane."
    if axis == "r":
        label, symbol, why = "Radius", "r_o", ""
    elif one_face:
        label, why = "The whole size", "The insulated face acts as the mid-plane."
    L = s.step(f"L_{axis}", label, symbol, size if one_face else size / 2, "length", why=why)
    origin = "axis" if axis == "r" else "insulated face" if one_face else "mid-plane"
    s.require(
        g[axis].value <= L.value * (1 + 1e-9),
        axis,
        f"is outside the body: it is measured from the {origin}, and so is at most {{L_{axis}}}",
    )
    place = min(g[axis].value, L.value)
    factor = (product.Cylinder if axis == "r" else product.Wall)(L.value, h.value, place)
    extent = PI * L**2 if axis == "r" else size
    places = both_sides(L.value)
    places = [x for x in both_sides(L.value, 16) if x >= 0] if one_face else places
    if h.value == 0:
        return _idle(s, axis, letter, factor, extent, places)

    Bi = s.step(
        f"Bi_{axis}", f"Biot number along {axis}", rf"\mathrm{{Bi}}_{axis}", h * L / solid.k
    )
    Fo = s.step(
        f"Fo_{axis}",
        f"Fourier number along {axis}",
        rf"\mathrm{{Fo}}_{axis}",
        solid.alpha * g.t / L**2,
    )
    check_one_term(s, Fo, f"one_term_{axis}")
    zeta, C = first_term(s, shape, Bi, f"_{axis}")
    formula = C * exp(-(zeta**2) * Fo)
    if place:
        formula *= mode(shape, zeta * g[axis] / L)
    symbol = f"{letter}({axis})"
    if place == L.value and h.value > 1e6 * solid.k.value / L.value:  # The mode is then noise.
        hand = s.value(f"hand_{axis}", "", symbol, formula)
    else:
        hand = s.step(f"hand_{axis}", "The factor from one term", symbol, formula)
    exact = s.computed(
        f"theta_{axis}",
        "The factor from the whole series",
        symbol,
        product.theta([factor], g.t.value, k=solid.k.value, alpha=solid.alpha.value),
        how=series_tex(shape, f"{axis}/{L.symbol}" if place else ""),
    )
    return Direction(axis, factor, exact, hand, extent, places, (Bi, Fo))


def endless(s: Sheet, g: Givens, solid: Solid, axis: str, h: Quantity) -> Direction:
    s.heading(f"along_{axis}", f"Along {axis}: a semi-infinite solid")
    depth = g.depth if g.has("depth") else None
    factor = product.SemiInfinite(h.value, g[axis].value, depth.value if depth else None)
    felt = semi_infinite.penetration_depth(g.t.value, alpha=solid.alpha.value)
    places = spaced(0, max(felt, 1.2 * g[axis].value), 21, "early")
    if h.value == 0:
        return _idle(s, axis, "S", factor, depth, places)
    reach = sqrt(solid.alpha * g.t)
    why = "With no size in this direction, lengths are compared with how far heat has spread."
    eta = s.step(f"eta_{axis}", "Scaled depth", r"\eta", g[axis] / (2 * reach), why=why)
    formula = erf(eta)
    if h.value < math.inf:
        beta = s.step(f"beta_{axis}", "Biot number on that length", r"\beta", h * reach / solid.k)
        formula = semi_infinite_factor(eta, beta)
    why = r"This is one minus the usual form $(T-T_i)/(T_\infty-T_i)$, so that it starts at 1."
    exact = s.step(f"theta_{axis}", "The factor", f"S({axis})", formula, why=why)
    return Direction(axis, factor, exact, exact, depth, places)


def _idle(
    s: Sheet,
    axis: str,
    letter: str,
    factor: product.Factor,
    extent: Expr | None,
    places: list[float],
) -> Direction:
    why = "These faces are insulated, so no heat flows in this direction."
    one = s.computed(f"theta_{axis}", "The factor", f"{letter}({axis})", 1, why=why)
    return Direction(axis, factor, one, one, extent, places)
