"""The energy balance along a tube: as plain numbers for iterating, and as steps."""

import math
from typing import NamedTuple

from heatcore.calculators._tube.nusselt import Method
from heatcore.convection import Estimate, tube
from heatcore.sheet import PI, Axis, Expr, Givens, Plot, Quantity, Sheet, exp, ln, spaced

_OUTLET = ("T_out", "Outlet temperature", r"T_\mathrm{out}")
_LENGTH = ("L", "Length", "L")
_WALL = ("T_s_out", "Wall temperature at the outlet", r"T_{s,\mathrm{out}}")


class Stream(NamedTuple):
    """The flow for one set of properties."""

    g: Givens
    method: Method
    fluid: dict[str, float]

    @property
    def m_dot(self) -> float:
        g = self.g
        if g.has("m_dot"):
            return g.m_dot.value
        volume = g.V_dot.value if g.has("V_dot") else g.u.value * math.pi * g.D.value**2 / 4
        return self.fluid["rho"] * volume

    def nusselt(self, L: float) -> Estimate:
        D, mu = self.g.D.value, self.fluid["mu"]
        return self.method.nusselt(4 * self.m_dot / (math.pi * D * mu), self.fluid["Pr"], L / D, mu)

    def coefficient(self, L: float) -> float:
        """From the fluid to the wall, or on to the fluid outside if there is one."""
        h = self.nusselt(L).value * self.fluid["k"] / self.g.D.value
        return 1 / (1 / h + 1 / self.g.h_outer.value) if self.g.has("h_outer") else h

    def outlet(self, L: float) -> float:
        g = self.g
        if g.has("flux"):
            return g.T_in.value + g.flux.value * math.pi * g.D.value * L / self.capacity
        ends = {"T_in": g.T_in.value, "T_s": driving(g).value}
        return tube.outlet_temperature(h=self.coefficient(L), L=L, **ends, **self._flow())

    def length(self) -> float:
        g = self.g
        T_in, T_out = g.T_in.value, g.T_out.value
        if g.has("flux"):
            return tube.length_under_flux(T_in=T_in, T_out=T_out, flux=g.flux.value, **self._flow())
        T_s = driving(g).value
        return tube.length(T_in=T_in, T_out=T_out, T_s=T_s, h=self.coefficient, **self._flow())

    @property
    def capacity(self) -> float:
        return self.m_dot * self.fluid["c"]

    def _flow(self) -> dict[str, float]:
        return {"D": self.g.D.value, "m_dot": self.m_dot, "c": self.fluid["c"]}


def driving(g: Givens) -> Quantity:
    """The temperature that the fluid approaches, unless the flux is uniform."""
    return g.T_s if g.has("T_s") else g.T_inf


def require_reachable(s: Sheet, g: Givens) -> None:
    T_in, T_out = g.T_in.value, g.T_out.value
    s.require(T_out != T_in, "T_out", "must differ from the inlet’s, or no tube is needed")
    if g.has("flux"):
        needed = "positive" if T_out > T_in else "negative"
        cause = f"is never reached: from {{T_in}} it needs a {needed} heat flux"
        s.require((T_out - T_in) * g.flux.value > 0, "T_out", cause)
    else:
        end = driving(g)
        cause = f"is never reached: the fluid goes from {{T_in}} towards {{{end._key}}}"
        s.require(min(T_in, end.value) < T_out < max(T_in, end.value), "T_out", cause)


def flux_steps(s: Sheet, g: Givens, capacity: Expr, h: Quantity) -> tuple[Quantity, ...]:
    """The length, the outlet temperature and the wall's temperature there."""
    why = "Each metre adds the same heat, whatever $h$ is, so the temperature changes evenly."
    if g.has("L"):
        L, formula = g.L, g.T_in + g.flux * PI * g.D * g.L / capacity
        s.require(formula.value > 0, "flux", "would cool the fluid below absolute zero")
        T_out = s.step(*_OUTLET, formula, "temperature", why=why)
    else:
        T_out, formula = g.T_out, capacity * (g.T_out - g.T_in) / (g.flux * PI * g.D)
        L = s.step(*_LENGTH, formula, "length", why=why)
    wall = T_out + g.flux / h
    s.require(wall.value > 0, "flux", "would take the wall below absolute zero")
    why = "The wall stands just far enough from the fluid’s temperature to pass the flux."
    return L, T_out, s.step(*_WALL, wall, "temperature", why=why)


def isothermal_steps(s: Sheet, g: Givens, capacity: Expr, h: Quantity) -> tuple[Quantity, ...]:
    """As `flux_steps`, for a wall or an outside fluid at one temperature."""
    T_end, U = driving(g), h
    if g.has("h_outer"):
        why = "The two films are resistances in series."
        formula = 1 / (1 / h + 1 / g.h_outer)
        U = s.step("U", "Overall coefficient", "U", formula, h.kind, why=why)
        s.result(U)
    units = ("NTU", "Number of transfer units", r"\mathrm{NTU}")
    why = (
        "The heat passed is proportional to the difference, so the difference decays exponentially."
    )
    if g.has("L"):
        L = g.L
        size = "It sets what the wall can pass against what the stream can carry."
        NTU = s.step(*units, U * PI * g.D * L / capacity, why=size)
        formula = T_end + (g.T_in - T_end) * exp(-NTU)
        T_out = s.step(*_OUTLET, formula, "temperature", why=why)
    else:
        T_out = g.T_out
        NTU = s.step(*units, ln((T_end - g.T_in) / (T_end - T_out)), why=why)
        L = s.step(*_LENGTH, NTU * capacity / (U * PI * g.D), "length")
    s.result(
        s.step(
            "dT_lm",
            "Log-mean temperature difference",
            r"\Delta T_\mathrm{lm}",
            (T_out - g.T_in) / NTU,
            "temperature_difference",
            why="It is the mean of the driving difference along the tube.",
        )
    )
    _slip(s, g, T_out, L, NTU.value)
    if not g.has("h_outer"):
        return L, T_out, T_end
    why = "The two films share the difference in proportion to their resistances."
    return L, T_out, s.step(*_WALL, T_out + U / h * (T_end - T_out), "temperature", why=why)


def _slip(s: Sheet, g: Givens, T_out: Quantity, L: Quantity, NTU: float) -> None:
    T_end, rise = driving(g), T_out - g.T_in

    def wrong() -> Expr:
        if g.has("L"):
            return g.T_in + (T_end - g.T_in) * NTU / (1 + NTU / 2)
        return L / NTU * rise / (T_end - g.T_in - rise / 2)

    why = "It overstates the mean difference: slightly in a short tube, and badly in a long one."
    title = "Averaging the differences at the two ends"
    s.slip("arithmetic_mean", title, T_out if g.has("L") else L, wrong, why)


def along_figure(s: Sheet, stream: Stream, L: Quantity, T_out: Quantity) -> None:
    g = stream.g

    def draw(plot: Plot) -> None:
        xs = spaced(0, L.value, 31, "early")
        mean = [g.T_in.value, *map(stream.outlet, xs[1:])]
        plot.line("Fluid (mixed mean)", xs, mean)
        if g.has("flux"):
            rises = [g.flux.value / stream.coefficient(x) for x in xs[1:]]
            plot.line("Wall", xs[1:], [T + rise for T, rise in zip(mean[1:], rises, strict=True)])
        else:
            plot.level("Wall" if g.has("T_s") else "Outside", driving(g))
        plot.point("{T_out}", L, T_out)

    caption = (
        "The fluid’s temperature changes evenly. The wall runs parallel to it once $h$ is constant."
        if g.has("flux")
        else "The temperature changes fastest at the inlet, where the difference is greatest."
    )
    x, y = Axis("Distance from the inlet", "length"), Axis("Temperature", "temperature")
    s.figure("along", caption, x, y, draw)
