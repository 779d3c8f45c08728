"""The circuit of the layers calculator: its resistances, and the temperatures between them."""

import math
from functools import reduce
from operator import add
from typing import NamedTuple

from heatcore.sheet import PI, Expr, Givens, Quantity, Sheet, ln


class Link(NamedTuple):
    """A resistance, with the key, label and symbol of the temperature on its outer side."""

    R: Quantity
    key: str
    label: str
    symbol: str


class Chain(NamedTuple):
    links: list[Link]
    R: Quantity
    area: Quantity
    r_outer: Quantity | None


def resistance_steps(s: Sheet, g: Givens, ks: list[Quantity]) -> Chain:
    """Every resistance from the inside to the outer surface."""
    s.heading("resistances", "Resistances")
    links: list[Link] = []

    def link(key: str, label: str, symbol: str, formula: Expr, why: str, *node: str) -> None:
        links.append(Link(s.step(key, label, symbol, formula, "resistance", why=why), *node))

    def contact(n: int, label: str, *node: str) -> None:
        if g.has(f"contact_{n}") and g[f"contact_{n}"].value:
            formula = g[f"contact_{n}"] / _area(g, r)
            why = "It is given for unit area, so divide by the area where it lies."
            link(f"R_contact_{n}", label, f"R_{{c,{n}}}", formula, why, *node)

    r = None
    if g.has("D_inner"):
        why = "A layer’s thickness adds to the radius, not to the diameter."
        r = s.step("r_0", "Inner radius", "r_0", g.D_inner / 2, "length", why=why)
    first = ("T_0", "Inner face of layer 1", "T_0")
    if g.has("h_inner") and g.h_inner.value < math.inf:
        fouled = g.has("contact_0") and g.contact_0.value > 0
        node = ("T_0_contact", "Wetted surface", "T_0'") if fouled else first
        why = "The film of fluid on the inner surface resists as $1/(hA)$."
        link("R_inner", "Inside convection", "R_i", 1 / (g.h_inner * _area(g, r)), why, *node)
    contact(0, "Contact inside layer 1", *first)
    for n, k in enumerate(ks, 1):
        thickness, inner = g[f"thickness_{n}"], r
        if inner is None:
            formula, why = thickness / (k * g.A), "The area is the same all the way through."
        else:
            label = f"Outer radius of layer {n}"
            r = s.step(f"r_{n}", label, f"r_{{{n}}}", inner + thickness, "length")
            if g.has("length"):
                formula = ln(r / inner) / (2 * PI * k * g.length)
                why = "The area grows as $r$, and integrating $dr/(kA)$ gives a logarithm."
            else:
                formula = (1 / inner - 1 / r) / (4 * PI * k)
                why = "The area grows as $r^2$, and integrating $dr/(kA)$ gives reciprocals."
        node = (f"T_{n}", f"Outer face of layer {n}", f"T_{{{n}}}")
        link(f"R_{n}", f"Layer {n}", f"R_{{{n}}}", formula, why * (n == 1), *node)
        node = (f"T_{n}_contact", f"Beyond contact {n}", f"T_{{{n}}}'")
        contact(n, f"Contact outside layer {n}", *node)
    R = s.step(
        "R",
        "Resistance up to the outer surface",
        "R",
        reduce(add, [link.R for link in links]),
        "resistance",
        why="The same heat crosses each in turn, so they add." * (len(links) > 1),
    )
    area = g.A if r is None else s.step("A_outer", "Outer area", "A_s", _area(g, r), "area")
    return Chain(links, R, area, r)


def _area(g: Givens, r: Quantity | None) -> Expr:
    if r is None:
        return g.A
    return 2 * PI * r * g.length if g.has("length") else 4 * PI * r**2


def temperature_steps(
    s: Sheet, chain: Chain, T_inner: Quantity, q: Quantity, T_surface: Quantity
) -> list[Quantity]:
    """Walk outwards, and return the rungs of the circuit up to the outer surface."""
    *inner, last = chain.links
    rungs = [T_inner]
    if inner:
        s.heading("temperatures", "Temperatures")
    if chain.links[0].key == "T_1":
        s.result(s.value("T_0", "Inner face of layer 1", "T_0", T_inner, "temperature"))
    for R, key, label, symbol in inner:
        why = "Walk outwards, dropping $qR$ across each resistance." * (len(rungs) == 1)
        T = s.step(key, label, symbol, rungs[-1] - q * R, "temperature", why=why)
        s.result(T)
        rungs += [R, T]
    s.result(s.value(last.key, last.label, last.symbol, T_surface, "temperature"))
    return [*rungs, last.R, T_surface]
