"""Any body made by crossing walls, a cylinder and semi-infinite solids at right angles."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce
from operator import mul

from heatcore.calculators._product.factors import Direction, bounded, endless
from heatcore.calculators._product.figures import Theta, draw_history, draw_map
from heatcore.calculators._product.inputs import BODIES, ENDLESS, INPUTS
from heatcore.calculators._solid import Solid, solid_steps, warn_if_molten
from heatcore.conduction import product
from heatcore.sheet import Expr, Givens, Quantity, Sheet, problem

# What the volume and the energy measure, by the number of directions that the body spans.
_MEASURES = {2: ("area", "energy_per_length"), 3: ("volume", "energy")}


@problem(
    title="Bars, boxes and short cylinders",
    methods=["product", "one-term", "series", "semi-infinite"],
    summary="Transient conduction in two or three directions, as a product of simpler solutions.",
    inputs=INPUTS,
    cases=[
        {"r": 0.04, "x": 0.02, "h_x": 50, "faces_x": 1},
        {"shape": "bar", "h": math.inf, "x": 0.01, "t": 5},
        {"shape": "box", "h_z": 0, "section": "xz", "k": 35, "alpha": 1e-5},
        {"shape": "semi-infinite-cylinder", "x": 0.006, "depth": 0.05},
        {"shape": "semi-infinite-bar", "z": 0.01, "h_z": math.inf},
        {"shape": "semi-infinite-plate", "h_y": 0},
        {"shape": "quarter-infinite-plate", "y": 0.01},
        {"shape": "corner-2d", "depth": 0.1},
        {"shape": "corner-3d", "x": 0.01, "h": 1e5},
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    sizes = BODIES[g.choice("shape")].sizes
    solid = solid_steps(s, g, (g.T_i + g.T_inf) / 2)
    if all(g.has(f"h_{axis}") for axis in sizes):
        s.unused("h")
        if g.gave("h"):
            s.warn("$h$ was not used, because every direction has its own.")
    directions = []
    for axis, size in sizes.items():
        h = g[f"h_{axis}"] if g.has(f"h_{axis}") else g.h
        directions.append(
            bounded(s, g, solid, axis, g[size], h) if size else endless(s, g, solid, axis, h)
        )

    def theta(factors: Sequence[product.Factor], t: float) -> float:
        return product.theta(factors, t, k=solid.k.value, alpha=solid.alpha.value)

    s.heading("together", "The product")
    why = "Each direction leaves its own fraction of the initial difference from the fluid."
    whole = _product(d.exact for d in directions)
    ratio = s.step("theta", "Dimensionless temperature", r"\theta", whole, why=why)
    T = s.step("T", "Temperature at the point", "T", _temperature(g, ratio), "temperature")
    s.answer(T)
    if any(d.hand is not d.exact for d in directions):
        hand = _temperature(g, _product(d.hand for d in directions))
        s.compare("methods", T, {"One term in each direction": hand})

    places = {"Corner": [d.at(d.face) for d in directions]}
    if ENDLESS not in sizes.values():
        halved = any(g.has(f"faces_{a}") and g.choice(f"faces_{a}") == "1" for a in sizes)
        places["Furthest from the fluid" if halved else "Centre"] = [d.at(0) for d in directions]
    for name, (label, factors) in zip(("corner", "centre"), places.items(), strict=False):
        value = _temperature(g, theta(factors, g.t.value))
        s.result(s.value(f"T_{name}", label, rf"T_\mathrm{{{name}}}", value, "temperature"))
    if all(d.extent is not None for d in directions):
        _energy(s, g, solid, directions)
    s.result(ratio, *(group for d in directions for group in d.groups))
    warn_if_molten(s, g, max(g.T_i.value, s.results["T_corner"]))
    _slips(s, g, T, directions, theta)
    draw_map(s, g, directions, theta)
    draw_history(s, g, T, {"The point": [d.factor for d in directions], **places}, theta)


def _product(terms: Iterable[Expr]) -> Expr:
    return reduce(mul, terms)


def _temperature(g: Givens, theta: Expr | float) -> Expr:
    return g.T_inf + (g.T_i - g.T_inf) * theta


def _energy(s: Sheet, g: Givens, solid: Solid, directions: list[Direction]) -> None:
    s.heading("energies", "Energy" + (" down to {depth}" if g.has("depth") else ""))
    fractions = [
        s.computed(
            f"F_{d.axis}",
            f"Energy fraction along {d.axis} alone",
            f"F_{d.axis}",
            product.energy_fraction(
                [d.factor], g.t.value, k=solid.k.value, alpha=solid.alpha.value
            ),
        )
        for d in directions
    ]
    first, second, *third = fractions
    combined = first + second * (1 - first)
    if third:
        combined += third[0] * (1 - first) * (1 - second)
    why = "Each direction takes its fraction of what the others leave, so they do not simply add."
    share = s.step("energy_fraction", "Energy fraction", "Q/Q_0", combined, why=why)
    size, kind = _MEASURES[sum(2 if d.axis == "r" else 1 for d in directions)]
    label, symbol = ("Volume", "V") if size == "volume" else ("Area of the section", "A")
    V = s.step("V", label, symbol, _product(d.extent for d in directions if d.extent), size)
    most = solid.rho_c * V * (g.T_i - g.T_inf)
    Q_0 = s.step("Q_0", "The most that it can give up", "Q_0", most, kind)
    why = "It is negative when the body is being heated."
    energy = s.step("energy", "Energy given up", "Q", share * Q_0, kind, why=why)
    mean = g.T_i - (g.T_i - g.T_inf) * share
    s.result(s.step("T_mean", "Mean temperature", r"T_\mathrm{mean}", mean, "temperature"), share)
    s.answer(energy)


def _slips(s: Sheet, g: Givens, T: Quantity, directions: list[Direction], theta: Theta) -> None:
    def doubled(factor: product.Factor) -> product.Factor:
        if isinstance(factor, product.Wall):
            return replace(factor, L=2 * factor.L, x=2 * factor.x)
        if isinstance(factor, product.Cylinder):
            return replace(factor, r_o=2 * factor.r_o, r=2 * factor.r)
        return factor

    deep = [d for d in directions if isinstance(d.factor, product.SemiInfinite)]
    if deep:
        s.slip(
            "usual_form",
            "The semi-infinite solution in its usual form",
            T,
            lambda: _temperature(
                g, _product(1 - d.exact if d in deep else d.exact for d in directions)
            ),
            "A factor must be 1 far from its face.",
        )
    else:
        s.slip(
            "whole_size",
            "Lengths twice too large",
            T,
            lambda: _temperature(g, theta([doubled(d.factor) for d in directions], g.t.value)),
            "Bi and Fo are built on the distance from the middle to a face, not from face to face.",
        )
