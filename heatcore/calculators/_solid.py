"""A solid's properties: from the tables, from the user, or some of each."""

from typing import NamedTuple

from heatcore._working.look_up import look_up_steps
from heatcore.properties import find_material
from heatcore.sheet import Expr, Givens, Material, Number, Quantity, Sheet
from heatcore.sheet._inputs import Input
from heatcore.sheet._nomenclature import USUAL

_NAMES = ("k", "rho", "c", "alpha")
# Books print all four properties, each rounded, so they seldom agree exactly.
_WORTH_A_WARNING = 0.02
_CONTRADICTION = 0.1


class Solid(NamedTuple):
    k: Quantity
    alpha: Quantity
    rho_c: Expr


def solid_inputs(default: str, tag: str = "", group: str = "Properties") -> list[Input]:
    """`material`, `T_properties`, `k`, `rho`, `c` and `alpha`; a one-letter `tag` adds `_A`."""
    end = f"_{tag}" if tag else ""
    return [
        Material(
            f"material{end}",
            default,
            kind="solid",
            group=group,
            hint="Whatever you type below wins over the table.",
        ),
        Number(
            f"T_properties{end}", None, "Look up at", r"\bar T" + end, "temperature", group=group
        ),
        *(
            Number(n + end, None, USUAL[n].label, USUAL[n].symbol + end, USUAL[n].kind, group=group)
            for n in _NAMES
        ),
    ]


def solid_steps(s: Sheet, g: Givens, mean_temperature: Expr, tag: str = "") -> Solid:
    """Write the steps that settle the properties. The table supplies only what is missing."""
    end = f"_{tag}" if tag else ""
    known = {name: g[name + end] for name in _NAMES if g.has(name + end)}
    if "alpha" in known:
        missing = [] if "k" in known or {"rho", "c"} <= known.keys() else ["k"]
    else:
        missing = [name for name in ("k", "rho", "c") if name not in known]
    if missing:
        known |= _from_table(s, g, mean_temperature, missing, end, partly=bool(known))
    else:
        s.unused(f"material{end}", f"T_properties{end}")
        if g.gave(f"material{end}"):
            s.warn("The material was not looked up, because the properties given are complete.")

    def step(name: str, formula: Expr) -> Quantity:
        label, symbol, kind, _ = USUAL[name]
        return s.step(name + end, label, symbol + end, formula, kind)

    if not {"rho", "c"} <= known.keys():
        label, _, kind, _ = USUAL["rho_c"]
        symbol = rf"(\rho c){end}" if tag else r"\rho c"
        rho_c = s.step(f"rho_c{end}", label, symbol, known["k"] / known["alpha"], kind)
        return Solid(known["k"], known["alpha"], rho_c)
    capacity = known["rho"] * known["c"]
    if "alpha" not in known:
        return Solid(known["k"], step("alpha", known["k"] / capacity), capacity)
    if "k" not in known:
        return Solid(step("k", known["alpha"] * capacity), known["alpha"], capacity)
    _require_agreement(s, known["alpha"], known["k"] / capacity, end)
    return Solid(known["k"], known["alpha"], capacity)


def _from_table(
    s: Sheet, g: Givens, mean_temperature: Expr, missing: list[str], end: str, partly: bool
) -> dict[str, Quantity]:
    material, chosen = g.choice(f"material{end}"), f"T_properties{end}"
    if partly and not g.gave(f"material{end}"):
        names = " and ".join(f"${USUAL[name].symbol}$" for name in missing)
        s.warn(
            f"You gave only some of the properties, so {names} came from the default material, "
            f"{find_material(material).name}. Give the rest, or choose the material."
        )
    if g.has(chosen):
        T, blame = g[chosen], chosen
    else:
        T = s.step(
            chosen,
            "The mean temperature",
            r"\bar T" + end,
            mean_temperature,
            "temperature",
            why="Properties vary with temperature, so they are taken halfway through the change.",
        )
        blame = f"material{end}"
    return look_up_steps(s, material, T, missing, blame=blame, suffix=end)


def _require_agreement(s: Sheet, alpha: Quantity, implied: Expr, end: str) -> None:
    key = f"alpha_implied{end}"
    s.value(key, "", "", implied, "diffusivity")
    gap = abs(alpha.value / implied.value - 1)
    s.require(
        gap <= _CONTRADICTION,
        f"alpha{end}",
        rf"contradicts $k$, $\rho$ and $c$, which give {{{key}}}; leave one of the four out",
    )
    if gap > _WORTH_A_WARNING:
        s.warn(
            rf"The diffusivity given differs from $k/(\rho c)$ = {{{key}}}. It is used for Fourier "
            r"numbers, and $\rho c$ for stored energy."
        )
