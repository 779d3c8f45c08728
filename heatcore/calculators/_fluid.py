"""A fluid's properties: from the tables, from the user, or some of each."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from heatcore._working.look_up import SYMBOLS_AND_KINDS, look_up_steps
from heatcore.numerics.roots import brent
from heatcore.properties import find_material, look_up
from heatcore.sheet import Expr, Givens, Material, Number, Quantity, Sheet
from heatcore.sheet._inputs import PROPERTIES, Input

_LABELS = {
    "k": "Conductivity",
    "nu": "Kinematic viscosity",
    "Pr": "Prandtl number",
    "rho": "Density",
    "mu": "Dynamic viscosity",
    "c": "Specific heat",
}
# The definitions of ν and Pr, each as two products that are equal.
_IDENTITIES = ((("nu", "rho"), ("mu",)), (("Pr", "k"), ("mu", "c")))
# A property that the user gave must reach those made from it: the one sought, what the user may
# have given, and what to look up in that case.
_DETOURS = {
    "nu": ({"mu", "rho"}, ("mu", "rho")),
    "rho": ({"nu"}, ("mu",)),
    "Pr": ({"c", "mu"}, ("k", "mu", "c")),
}
# Books round each property, so they seldom agree exactly.
_WORTH_A_WARNING = 0.03
_CONTRADICTION = 0.1

_Value = TypeVar("_Value", float, Expr)
_Rule = tuple[str, tuple[str, ...], tuple[str, ...]]


def fluid_inputs(default: str, usual_temperature: str) -> list[Input]:
    return [
        Material(
            "fluid", default, "Fluid", "fluid", hint="What you type below wins over the table."
        ),
        Number(
            "T_properties",
            None,
            "Look up at",
            r"\bar T",
            "temperature",
            group=PROPERTIES,
            hint=f"{usual_temperature}, if left empty.",
        ),
        *(
            Number(name, None, label, *SYMBOLS_AND_KINDS[name], group=PROPERTIES)
            for name, label in _LABELS.items()
        ),
    ]


class Fluid:
    """A plan for getting the properties in `need`: which to look up and which to work out.

    Those in `wish` are got too, unless only the default fluid could supply them.
    """

    def __init__(self, g: Givens, need: Sequence[str], wish: Sequence[str] = ()) -> None:
        self._g = g
        self._material = find_material(g.choice("fluid"))
        self._given = {name: g[name] for name in _LABELS if g.has(name)}
        self._table: list[str] = []
        self._rules: list[_Rule] = []
        self._known = set(self._given)
        self._derive()
        for name in need:
            self._get(name)
        if self._table or g.gave("fluid"):
            for name in wish:
                self._get(name)
        wanted = {*need, *wish}
        for name, above, below in reversed(self._rules):
            wanted.update(above + below if name in wanted else ())
        self._rules = [rule for rule in self._rules if rule[0] in wanted]

    def _get(self, name: str) -> None:
        givens, route = _DETOURS.get(name, (set(), ()))
        for source in (*(route if givens & self._given.keys() else ()), name):
            if not self._known & {name, source}:
                self._table.append(source)
                self._known.add(source)
                self._derive()

    def _derive(self) -> None:
        for one, other in _IDENTITIES * 2:
            if len(missing := {*one, *other} - self._known) == 1:
                name = missing.pop()
                own, above = (one, other) if name in one else (other, one)
                self._rules.append((name, above, tuple(n for n in own if n != name)))
                self._known.add(name)

    @property
    def is_looked_up(self) -> bool:
        return bool(self._table)

    def at(self, T: float) -> dict[str, float]:
        """The properties as plain numbers, for iterating. `T` must be within the table."""
        known = {name: given.value for name, given in self._given.items()}
        known |= look_up(self._material, T, need=self._table).values
        for name, above, below in self._rules:
            known[name] = _ratio(known, above, below)
        return known

    def settle(self, implied: Callable[[dict[str, float]], float], start: float) -> float:
        """The temperature nearest `start` that is `implied` by the properties there.

        If there is none within the table, the one implied at its end, which `steps` will refuse.
        """
        low, high = self._material.T_range

        def gap(T: float) -> float:
            return implied(self.at(T)) - T

        T = min(max(start, low), high)
        first = last = gap(T)
        stride = 1.05 * first
        while abs(last) > 1e-12 * T and (further := min(max(T + stride, low), high)) != T:
            if (last := gap(further)) * first <= 0:
                return brent(gap, T, further)
            T, stride = further, 2 * stride
        return T + last

    def steps(self, s: Sheet, usual: Callable[[], Quantity]) -> dict[str, Quantity]:
        """Write the look-up, at the temperature that `usual` writes unless one was chosen."""
        g, known = self._g, dict(self._given)
        if self._table or self._rules:
            s.heading("fluid_properties", "Properties")
        if self._table:
            chosen = g.has("T_properties")
            T, blame = (g.T_properties, "T_properties") if chosen else (usual(), "fluid")
            known |= look_up_steps(s, self._material.id, T, self._table, blame=blame, weighted=True)
            if self._given and not g.gave("fluid"):
                names = ", ".join(f"${SYMBOLS_AND_KINDS[name][0]}$" for name in self._table)
                s.warn(
                    f"You gave only some of the properties, so {names} came from the default "
                    f"fluid, {self._material.name}. Give the rest, or choose the fluid."
                )
        else:
            s.unused("fluid", "T_properties")
            if g.gave("fluid") or g.gave("T_properties"):
                s.warn("The fluid was not looked up, because the properties given are complete.")
        for name, above, below in self._rules:
            symbol, kind = SYMBOLS_AND_KINDS[name]
            formulas: dict[str, Expr] = dict(known)
            known[name] = s.step(name, _LABELS[name], symbol, _ratio(formulas, above, below), kind)
        _require_agreement(s, self._given)
        return known

    def warn_beyond_table(self, s: Sheet, *temperatures: Quantity) -> None:
        """The mean can be well within a liquid's table while one end of the flow is not."""
        if not self._table:
            return
        low, high = self._material.T_range
        for T in temperatures:
            where = f"${T.symbol}$ = {{{T._key}}}"
            if not low - 1e-6 <= T.value <= high + 1e-6:
                s.warn(
                    f"{where} is outside the table for {self._material.name}, {low:g} to "
                    f"{high:g} K. Check that the fluid does not freeze, boil or condense there."
                )
            elif self._material.id == "water" and T.value > 373.16:
                s.warn(f"At {where} water boils unless under pressure. Boiling is not allowed for.")


def _ratio(known: Mapping[str, _Value], above: Sequence[str], below: Sequence[str]) -> _Value:
    def product(names: Sequence[str]) -> _Value:
        return known[names[0]] * product(names[1:]) if names[1:] else known[names[0]]

    return product(above) / product(below) if below else product(above)


def _require_agreement(s: Sheet, given: Mapping[str, Quantity]) -> None:
    values = {name: quantity.value for name, quantity in given.items()}
    for name, above, below, formula in (
        ("nu", ["mu"], ["rho"], r"\mu/\rho"),
        ("Pr", ["mu", "c"], ["k"], r"\mu c/k"),
        ("Pr", ["nu", "rho", "c"], ["k"], r"\nu\rho c/k"),
    ):
        if {name, *above, *below} <= values.keys() and not ("nu" in above and "mu" in values):
            symbol, kind = SYMBOLS_AND_KINDS[name]
            implied = s.value(f"{name}_implied", "", "", _ratio(values, above, below), kind)
            gap, other = abs(values[name] / implied.value - 1), f"${formula}$ = {{{name}_implied}}"
            s.require(gap <= _CONTRADICTION, name, f"contradicts {other}; leave one of them out")
            if gap > _WORTH_A_WARNING:
                s.warn(f"The ${symbol}$ given differs from {other}. Each is used as given.")
