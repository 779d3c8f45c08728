"""The givens of the layers calculator as plain numbers, and the conductivities that suit them."""

import math
from typing import NamedTuple

from heatcore._working.look_up import between_rows, table_address
from heatcore.conduction.steady import Contact, Layer, Network, Surroundings, solve_network
from heatcore.numerics.roots import monotone_root
from heatcore.properties import find_material, look_up
from heatcore.properties._catalogue import table_of
from heatcore.sheet import Givens, Quantity, Sheet
from heatcore.units import number_text

_SHAPES = {"plane": "wall", "pipe": "cylinder", "sphere": "sphere"}
_MOST_PASSES = 400
# A conductivity tabulated at room temperature is a fair value on a cold or a hot day.
_NEAR_ENOUGH = 50


class Stack(NamedTuple):
    """`extent` is the area or length that the network is worked per unit of."""

    shape: str
    extent: float
    r_inner: float
    thicknesses: list[float]
    ks: list[float]
    contacts: list[float]
    T_inner: float
    power: float | None
    h_inner: float
    outside: Surroundings

    def solve(self) -> Network:
        network = self._held_at(self.T_inner)
        if self.power is None:
            return network
        rate, T_surface = self.power / self.extent, self.outside.T_inf
        if self.outside.h < math.inf:
            flux = rate / network.area_outer
            T_surface = monotone_root(lambda T: self.outside.flux(T) - flux, start=T_surface)
        return self._held_at(T_surface + rate * network.R)

    def _held_at(self, T_inner: float) -> Network:
        parts: list[Layer | Contact] = [Contact(self.contacts[0])]
        for thickness, k, contact in zip(self.thicknesses, self.ks, self.contacts[1:], strict=True):
            parts += [Layer(thickness, k), Contact(contact)]
        return solve_network(
            self.shape,
            parts,
            T_inner=T_inner,
            outside=self.outside,
            h_inner=self.h_inner,
            r_inner=self.r_inner,
        )


def read_stack(s: Sheet, g: Givens) -> Stack:
    """A layer that is to be looked up has a conductivity of 1 for now."""

    def value(name: str, otherwise: float) -> float:
        return g[name].value if g.has(name) else otherwise

    numbers = range(1, int(g.choice("layers")) + 1)
    T_inf = g["T_inf" if g.has("T_inf") else "T_outer"].value
    outside = Surroundings(
        h=value("h_outer", math.inf),
        T_inf=T_inf,
        emissivity=value("emissivity", 0),
        T_sur=value("T_sur", T_inf),
    )
    stack = Stack(
        shape=_SHAPES[g.choice("shape")],
        extent=value("A", 1) * value("length", 1),
        r_inner=value("D_inner", 0) / 2,
        thicknesses=[g[f"thickness_{n}"].value for n in numbers],
        ks=[value(f"k_{n}", 1) for n in numbers],
        contacts=[value(f"contact_{n}", 0) for n in (0, *numbers)],
        T_inner=value("T_inner", T_inf),
        power=g.power.value if g.has("power") else None,
        h_inner=value("h_inner", math.inf),
        outside=outside,
    )
    s.require(
        outside.h > 0 or outside.emissivity > 0,
        "h_outer",
        "must be above zero unless the surface radiates, or no heat can leave",
    )
    s.require(
        any(stack.thicknesses + stack.contacts) or min(stack.h_inner, outside.h) < math.inf,
        "thickness_1",
        "must be above zero, or nothing resists the flow of heat",
    )
    if g.gave("T_sur") and outside.linear:
        s.warn("The temperature of the surroundings plays no part, as nothing radiates to them.")
    if len(numbers) > 1 and not g.gave("layers"):
        _warn_of_gaps(s, g, numbers)
    return stack


def _warn_of_gaps(s: Sheet, g: Givens, numbers: range) -> None:
    for n in numbers:
        if not g.gave(f"thickness_{n}"):
            s.warn(f"Layer {n} was given no thickness, so the default, {{thickness_{n}}}, is used.")
        if not (g.gave(f"k_{n}") or g.gave(f"material_{n}")):
            name = find_material(g.choice(f"material_{n}")).name
            s.warn(f"Layer {n} was given no conductivity, so the default is used: {name}.")


def conductivity_steps(s: Sheet, g: Givens, stack: Stack) -> list[Quantity]:
    """Each layer's k: as given, or from its table at the layer's own mean temperature."""
    numbers = range(1, len(stack.ks) + 1)
    materials = {n: g.choice(f"material_{n}") for n in numbers if not g.has(f"k_{n}")}
    for n in numbers:
        if n not in materials:
            s.unused(f"material_{n}")
            if g.gave(f"material_{n}"):
                s.warn(
                    f"The material of layer {n} was not looked up, because $k_{{{n}}}$ is given."
                )
    if materials:
        s.heading("conductivities", "Conductivities")
    means = _settled_means(stack, materials)
    return [_look_up(s, n, materials[n], means[n]) if n in means else g[f"k_{n}"] for n in numbers]


def _settled_means(stack: Stack, materials: dict[int, str]) -> dict[int, float]:
    """The temperatures depend on the conductivities, which depend on the temperatures."""
    means = dict.fromkeys(materials, (stack.T_inner + stack.outside.T_inf) / 2)
    ks = list(stack.ks)
    for passes in range(_MOST_PASSES):
        before = list(ks)
        for n, material in materials.items():
            ks[n - 1] = look_up(material, _nearest_row(material, means[n]), need=["k"]).k
        if not materials or (passes and all(map(_same, before, ks))):
            return means
        elements = stack._replace(ks=ks).solve().elements
        # Shorter strides calm the swings that a steep k(T) can set up.
        stride = 1.0 if passes < 15 else 0.3
        for n in materials:
            layer = elements[2 * n]
            means[n] += stride * ((layer.T_inner + layer.T_outer) / 2 - means[n])
    raise ArithmeticError("the conductivities do not settle")


def _same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-12)


def _nearest_row(material: str, T: float) -> float:
    rows = table_of(find_material(material)).columns["k"].T
    return min(max(T, rows[0]), rows[-1])


def _look_up(s: Sheet, n: int, material: str, mean: float) -> Quantity:
    key, symbol, kind = f"k_{n}", f"k_{{{n}}}", "conductivity"
    label = f"Conductivity of layer {n}"
    T = s.value(f"T_mean_{n}", "", r"\bar T", mean, "temperature")
    nearest = _nearest_row(material, mean)
    found = look_up(material, nearest, need=["k"])
    between, table = found.interpolations["k"], f"[{found.material.name}]({table_address(found)})"
    if between.T_low < between.T_high:
        why = (
            f"{table}, between rows $a$ and $b$ of its table, at the layer’s mean temperature, "
            f"{{T_mean_{n}}}. That was guessed, and the solution repeated until it agreed."
        )
        return s.step(key, label, symbol, between_rows(between, T, "k", kind, "ab"), kind, why=why)
    row = f"{number_text(nearest)}\u00a0K"
    if abs(mean - nearest) > _NEAR_ENOUGH:
        s.warn(
            f"Layer {n} averages {{T_mean_{n}}}, but the nearest conductivity tabulated for "
            f"{found.material.name} is at {row}. That value is used; give $k_{{{n}}}$ if you can."
        )
    why = f"{table}, from the row for {row}: the nearest to the layer’s mean, {{T_mean_{n}}}."
    return s.computed(key, label, symbol, found.k, kind, why=why)
