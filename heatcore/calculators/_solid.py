"""A solid's properties: from the tables, from the user, or some of each."""

from typing import NamedTuple

from heatcore._errors import InputError
from heatcore._working.look_up import look_up_steps
from heatcore.properties import find_material
from heatcore.sheet import Expr, Givens, Material, Number, Quantity, Sheet
from heatcore.sheet._inputs import Input
from heatcore.sheet._nomenclature import USUAL

_NAMES = ("k", "rho", "c", "alpha")
# Books print all four properties, each rounded, so they seldom agree exactly.
_WORTH_A_WARNING = 0.02
_CONTRADICTION = 0.1
_NEAR_THE_TABLE = 50  # K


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
            hint="Or type your own below: k, ρ and c, or k and α. They win over the table.",
        ),
        *(
            Number(n + end, None, USUAL[n].label, USUAL[n].symbol + end, USUAL[n].kind, group=group)
            for n in _NAMES
        ),
        Number(
            f"T_properties{end}",
            None,
            "Look-up temperature",
            r"\bar T" + end,
            "temperature",
            group=group,
            hint="Where the table is read. Empty: at the mean temperature.",
        ),
    ]


def solid_steps(s: Sheet, g: Givens, mean_temperature: Expr, tag: str = "") -> Solid:
    """Write the steps that settle the properties. The table supplies only what is missing."""
    known = property_steps(s, g, mean_temperature, tag)
    if "alpha" not in known:
        why = "It says how fast a change of temperature spreads."
        known["alpha"] = _derived(s, "alpha", tag, known["k"] / (known["rho"] * known["c"]), why)
    rho_c = known["rho_c"] if "rho_c" in known else known["rho"] * known["c"]
    return Solid(known["k"], known["alpha"], rho_c)


def gave_only(s: Sheet, g: Givens, *names: str, tag: str = "") -> bool:
    """Whether the user gave just these properties and no material, which is then dropped.

    Ask first where these are enough, as `alpha` is for temperatures under a fixed surface. Then
    leave out the results that need more, rather than rest them on a material nobody chose.
    """
    end = f"_{tag}" if tag else ""
    given = {name for name in (*_NAMES, "material", "T_properties") if g.gave(name + end)}
    if given == set(names):
        s.unused(f"material{end}", f"T_properties{end}")
    return given == set(names)


def property_steps(
    s: Sheet, g: Givens, mean_temperature: Expr, tag: str = ""
) -> dict[str, Quantity]:
    """As `solid_steps`, by name: `k`, and `rho` and `c` or else `rho_c`; `alpha` if given."""
    end = f"_{tag}" if tag else ""
    known = {name: g[name + end] for name in _NAMES if g.has(name + end)}
    if missing := _missing(set(known)):
        known |= _from_table(s, g, mean_temperature, missing, end, partly=bool(known))
    else:
        s.unused(f"material{end}", f"T_properties{end}")
        if g.gave(f"material{end}") or g.gave(f"T_properties{end}"):
            whose = f" for {tag}" if tag else ""
            s.warn(f"The table was not used, because the properties given{whose} are complete.")

    if "alpha" not in known:
        return known
    why = r"It follows from $\alpha = k/(\rho c)$."
    if "k" not in known:
        known["k"] = _derived(s, "k", tag, known["alpha"] * known["rho"] * known["c"], why)
    elif "rho" in known and "c" in known:
        _require_agreement(s, known["alpha"], known["k"] / (known["rho"] * known["c"]), end)
    elif "rho" in known or "c" in known:
        sought, other = ("c", "rho") if "rho" in known else ("rho", "c")
        known[sought] = _derived(s, sought, tag, known["k"] / (known["alpha"] * known[other]), why)
    else:
        known["rho_c"] = _derived(s, "rho_c", tag, known["k"] / known["alpha"], why)
    return known


def warn_if_molten(s: Sheet, g: Givens, hottest: float) -> None:
    """A solid from the tables is no longer one above its melting point."""
    if "material" in s.inputs:
        material = find_material(g.choice("material"))
        if material.T_melt and hottest > material.T_melt:
            s.value("T_melt_table", "", "", material.T_melt, "temperature")
            s.warn(f"{material.name} melts at {{T_melt_table}}, which this solution leaves out.")


def _derived(s: Sheet, name: str, tag: str, formula: Expr, why: str) -> Quantity:
    label, symbol, kind, _ = USUAL[name]
    end = f"_{tag}" if tag else ""
    symbol = f"({symbol})" if tag and name == "rho_c" else symbol
    return s.step(name + end, label, symbol + end, formula, kind, why=why)


def _missing(given: set[str]) -> list[str]:
    """What to look up, so that every property given has its effect."""
    if "alpha" not in given:
        return [name for name in ("k", "rho", "c") if name not in given]
    if "k" in given:
        return []
    return ["k"] if given == {"alpha"} else [name for name in ("rho", "c") if name not in given]


def _from_table(
    s: Sheet, g: Givens, mean_temperature: Expr, missing: list[str], end: str, partly: bool
) -> dict[str, Quantity]:
    material, chosen = g.choice(f"material{end}"), f"T_properties{end}"
    if partly and not g.gave(f"material{end}"):
        names = " and ".join(f"${USUAL[name].symbol}{end}$" for name in missing)
        s.warn(
            f"You gave only some of the properties, so {names} came from the default material, "
            f"{find_material(material).name}. If yours is another, choose it or give the rest."
        )
    if g.has(chosen):
        found = look_up_steps(s, material, g[chosen], missing, blame=chosen, suffix=end)
    else:
        why = "Properties vary with temperature, so they are taken halfway through the change."
        symbol = r"\bar T" + end
        T = s.step(chosen, "The mean temperature", symbol, mean_temperature, "temperature", why=why)
        try:
            found = look_up_steps(s, material, T, missing, blame=chosen, suffix=end)
        except InputError as error:
            T_row = _nearest_row(s, material, T, missing, end, error.cause)
            found = look_up_steps(s, material, T_row, missing, blame=chosen, suffix=end)
    for quantity in found.values():
        quantity.symbol += end
    return found


def _nearest_row(
    s: Sheet, material: str, T: Quantity, names: list[str], end: str, fault: str
) -> Quantity:
    """Many tables start at 300 K, which any book would use for a mean of 20 °C."""
    found = find_material(material)
    rows = [row["T"] for row in found.rows() if row.keys() >= set(names)]
    nearest = min(rows, key=lambda row: abs(row - T.value), default=0.0)
    if abs(nearest - T.value) > _NEAR_THE_TABLE:
        advice = f"choose a look-up temperature (T_properties{end}) or give the properties"
        raise InputError(
            f"material{end}", f"cannot be read at the mean temperature, as {fault}; {advice}"
        )
    T_row = s.value(f"T_row{end}", "", T.symbol, nearest, "temperature", unit="K")
    s.warn(
        f"The mean temperature, {{{T._key}}}, is just outside the table for {found.name}, so its "
        f"row at {{T_row{end}}} is used."
    )
    return T_row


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
