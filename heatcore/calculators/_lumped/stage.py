"""One stage: its surroundings, its heat input, and the steps that follow from them alone."""

import math

from heatcore._working.lumped import check_lumped
from heatcore.calculators._lumped.inputs import HEAT_INPUTS, numbered, subscripted
from heatcore.calculators._lumped.lump import Lump
from heatcore.conduction.lumped import Body, Surroundings
from heatcore.sheet import SIGMA, Expr, Givens, Quantity, Sheet


class Stage:
    """Keys and symbols written through it get its number."""

    def __init__(self, s: Sheet, g: Givens, lump: Lump, before: "Stage | None") -> None:
        self.s, self.g, self.lump = s, g, lump
        self.number: int = before.number + 1 if before else 1
        self._givens: dict[str, Quantity] = dict(before._givens) if before else {}
        if g.has(self.key("T_inf")):
            self._givens.pop("T_sur", None)
        for name in ("h", "T_inf", "emissivity", "T_sur", *HEAT_INPUTS):
            if g.has(self.key(name)):
                self._givens[name] = g[self.key(name)]
        self.h, self.T_inf = self._givens["h"], self._givens["T_inf"]
        self.T_sur = self._givens.get("T_sur", self.T_inf)
        self.emissivity = self._givens.get("emissivity", Quantity("", 0))
        s.require(
            self.h.value < math.inf or lump.coat is not None,
            self.h._key,
            "must be finite: with its surface held at one temperature a bare body is never a "
            "lump. Use the wall, cylinder or sphere calculator",
        )
        self.surroundings = Surroundings(
            h=self.h.value,
            T_inf=self.T_inf.value,
            emissivity=self.emissivity.value,
            T_sur=self.T_sur.value,
        )
        self.radiates = not self.surroundings.linear
        self.power = self._power()
        self.U = self._overall()

    def key(self, name: str) -> str:
        return numbered(name, self.number)

    def symbol(self, symbol: str) -> str:
        return subscripted(symbol, self.number)

    def step(
        self, key: str, label: str, symbol: str, formula: Expr, kind: str, why: str = ""
    ) -> Quantity:
        return self.s.step(self.key(key), label, self.symbol(symbol), formula, kind, why=why)

    def body(self, capacity: Quantity) -> Body:
        return Body(
            capacity=capacity.value,
            area=self.lump.A.value,
            surroundings=self.surroundings,
            heat_input=self.power.value if self.power else 0.0,
            resistance=self.lump.coat.value if self.lump.coat else 0.0,
        )

    def heat_input_name(self) -> str:
        return self._givens[self.g.choice("heat_input")]._key

    def loss(self, T: Quantity) -> Expr | None:
        """The heat lost at `T`; None where it must be found by iteration."""
        if not self.radiates:
            return self.U * self.lump.A * (T - self.T_inf)
        return None if self.lump.coat else self.lump.A * self.flux(T)

    def flux(self, T_s: Quantity) -> Expr:
        radiation = self.emissivity * SIGMA * (T_s**4 - self.T_sur**4)
        return self.h * (T_s - self.T_inf) + radiation if self.h.value else radiation

    def test_biot(self, hottest: Quantity) -> Quantity | None:
        """`hottest` matters only with radiation."""
        lump, coefficient = self.lump, self.U
        if lump.k is None or lump.L_c is None:
            return None
        formula: Expr = coefficient
        if self.radiates:
            formula = self.h + self._radiation_coefficient(hottest)
            formula = 1 / (1 / formula + lump.coat) if lump.coat else formula
        why = "The resistance inside the body over that outside it."
        formula = formula * lump.L_c / lump.k
        Bi = self.step(
            "Bi", self.named("Biot number"), r"\mathrm{Bi}", formula, "dimensionless", why
        )
        check_lumped(self.s, Bi, self.key("lumped"), self.named("Is it at one temperature") + "?")
        return Bi

    def named(self, label: str) -> str:
        return label if self.g.choice("stages") == "1" else f"{label} in stage\u00a0{self.number}"

    def _radiation_coefficient(self, T: Quantity) -> Quantity:
        if self.lump.coat:
            T_s = self.body(self.lump.capacity).surface_temperature(T.value)
            label, symbol = "The coat’s surface at its hottest", self.symbol("T_s")
            T = self.s.computed(self.key("T_hottest"), label, symbol, T_s, "temperature")
        return self.step(
            "h_r",
            "Radiation coefficient, at its largest",
            "h_r",
            self.emissivity * SIGMA * (T + self.T_sur) * (T**2 + self.T_sur**2),
            "heat_transfer_coefficient",
            "It counts in the Biot number. Temperatures must be absolute here.",
        )

    def _power(self) -> Quantity | None:
        kind = self.g.choice("heat_input")
        if kind == "no" or not self._givens[kind].value:
            return None
        given = self._givens[kind]
        if kind == "power":
            return given
        over = self.lump.A if kind == "flux" else self.lump.V
        assert over is not None
        return self.step("P", "Heat input", "P", given * over, "power")

    def _overall(self) -> Quantity:
        coat = self.lump.coat
        if coat is None or self.radiates or not self.h.value:
            return self.h
        formula = 1 / (1 / self.h + coat) if self.h.value < math.inf else 1 / coat
        why = "Coat and fluid are resistances in series, so this takes the place of $h$."
        return self.step("U", "Overall coefficient", "U", formula, "heat_transfer_coefficient", why)
