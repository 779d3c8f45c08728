"""The body: what it stores, its coat and its melting."""

from typing import NamedTuple

from heatcore._errors import InputError
from heatcore.calculators._lumped.geometry import size_steps
from heatcore.calculators._lumped.inputs import numbered
from heatcore.calculators._solid import gave_only, property_steps
from heatcore.properties import find_material
from heatcore.sheet import Expr, Givens, Quantity, Sheet


class Melt(NamedTuple):
    T: Quantity
    latent: Quantity
    liquid_capacity: Quantity


class Lump(NamedTuple):
    """`k` and `V` are None where the properties given settle the answers without them."""

    V: Quantity | None
    A: Quantity
    L_c: Quantity | None
    k: Quantity | None
    capacity: Quantity
    coat: Quantity | None
    melt: Melt | None

    def capacity_when(self, liquid: float) -> Quantity:
        return self.melt.liquid_capacity if self.melt and liquid == 1 else self.capacity


def lump_steps(s: Sheet, g: Givens) -> Lump:
    s.heading("body_heading", "The body")
    V, A = size_steps(s, g)
    T_melt = _melting_point(s, g)
    known = _properties(s, g, T_melt)
    rho = known.get("rho")
    if rho is None and (T_melt or V is None) and "c" not in known:
        raise InputError("rho", "is needed too: k and α give only the product ρc")
    if V is None and rho:
        V = s.step("volume", "Volume", "V", g.m / rho, "volume")
    mass = g.m if g.has("m") else rho * V if rho and V else None
    if mass:
        stored = mass * known["c"]
    else:
        assert V is not None
        stored = known["rho_c"] * V
    why = "The heat that warms the body by one degree."
    capacity = s.step("capacity", "Heat capacity", "C", stored, "heat_capacity", why=why)
    L_c = None
    if V and "k" in known:
        why = "It stands for the distance that heat must travel inside."
        L_c = s.step("L_c", "Volume over area", "L_c", V / A, "length", why=why)
    melt = _melt(s, g, T_melt, mass, capacity) if T_melt and mass else None
    return Lump(V, A, L_c, known.get("k"), capacity, _coat(s, g), melt)


def _properties(s: Sheet, g: Givens, T_melt: Quantity | None) -> dict[str, Quantity]:
    """The conductivity serves only to test the method, so it is not assumed when left out."""
    by_mass = g.has("m") and not g.has("generation")
    for enough in [("rho", "c"), *([("c",), ("k", "c")] if by_mass else [])]:
        if gave_only(s, g, *enough):
            lacking = " and ".join(name for name in ("k", "rho") if name not in enough)
            s.warn(f"Without {lacking} the Biot number cannot be tested, so a lump is assumed.")
            return {name: g[name] for name in enough}
    if T_melt is None:
        return property_steps(s, g, (g.T_i + _furthest(g)) / 2)
    # The table is of the solid, so only the temperatures below the melting point count.
    return property_steps(s, g, (min(g.T_i, _furthest(g), T_melt, key=float) + T_melt) / 2)


def _furthest(g: Givens) -> Quantity:
    """The temperature furthest from the start that a stage aims at."""
    aims = []
    for stage in range(1, int(g.choice("stages")) + 1):
        h = numbered("h", stage)
        fluid = (
            [] if g.has(h) and g[h].value == 0 and g.has(numbered("T_sur", stage)) else ["T_inf"]
        )
        names = [numbered(name, stage) for name in ("T_f", *fluid, "T_sur")]
        aims += [g[name] for name in names if g.has(name)][:1]
    return max(aims, key=lambda aim: abs(aim.value - g.T_i.value))


def _melting_point(s: Sheet, g: Givens) -> Quantity | None:
    if g.choice("melting") == "no":
        return None
    s.require(g.has("h_sf"), "h_sf", "is needed for melting or freezing")
    if g.has("T_melt"):
        return g.T_melt
    own_solid = not g.gave("material") and any(map(g.gave, ("k", "rho", "c", "alpha")))
    material = find_material(g.choice("material"))
    if own_solid or material.T_melt is None:
        raise InputError("T_melt", "is needed, as the tables have none for this solid")
    why = f"From the table for {material.name}."
    return s.computed(
        "T_melt", "Melting point", r"T_\mathrm{m}", material.T_melt, "temperature", why=why
    )


def _melt(s: Sheet, g: Givens, T_melt: Quantity, mass: Expr, capacity: Quantity) -> Melt:
    why = "The heat that melts it all. Its size and shape are taken to stay the same."
    latent = s.step("latent", "Latent heat", r"Q_\mathrm{m}", mass * g.h_sf, "energy", why=why)
    if g.has("c_liquid"):
        label = "Heat capacity as a liquid"
        capacity = s.step("capacity_liquid", label, r"C_\ell", mass * g.c_liquid, "heat_capacity")
    return Melt(T_melt, latent, capacity)


def _coat(s: Sheet, g: Givens) -> Quantity | None:
    if g.has("R_film"):
        return g.R_film if g.R_film.value else None
    if not g.has("coat_thickness") or not g.coat_thickness.value:
        return None
    why = "A thin coat is a plane resistance that stores no heat."
    formula = g.coat_thickness / g.k_coat
    return s.step("R_coat", "Resistance of the coat", "R''", formula, "resistance_area", why=why)
