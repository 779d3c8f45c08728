"""A semi-infinite solid with its face held hot: a depth chosen to meet two conditions."""

from functools import partial

from heatcore.conduction import semi_infinite
from heatcore.sheet import (
    PI,
    Axis,
    Expr,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    erf,
    erfinv,
    problem,
    sqrt,
)

FLOOR = Quantity(r"L_\mathrm{floor}", 0.1, "length")


@problem(
    title="Lifting floor tiles with a hot iron",
    topic="semi-infinite",
    methods=["semi-infinite"],
    summary="The thinnest tile whose adhesive softens for long enough without overheating.",
    inputs=[
        Number("T_s", "150 °C", "Iron temperature"),
        Number("T_s_low", "135 °C", "Cooler iron", "T_s'", "temperature"),
        Number("T_i", "25 °C"),
        Number("T_soft", "50 °C", "Adhesive softens at", r"T_\mathrm{soft}", "temperature"),
        Number("T_max", "90 °C", "Adhesive is spoilt at", r"T_\mathrm{max}", "temperature"),
        Number("t_hold", "2 min", "Time to stay soft", r"t_\mathrm{hold}", "time"),
        Number("k", 0.15),
        Number("rho_c", 1.5e6),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    _require_order(s, g)
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / g.rho_c, "diffusivity")

    def eta_at(T: Quantity, iron: Quantity) -> Expr:
        return erfinv((T - iron) / (g.T_i - iron))

    def energy_by(t: Quantity, iron: Quantity) -> Expr:
        return 2 * g.k * (iron - g.T_i) * sqrt(t / (PI * alpha))

    eta_1 = s.step("eta_soft", "When the adhesive softens", r"\eta_1", eta_at(g.T_soft, g.T_s))
    eta_2 = s.step("eta_max", "When it reaches its limit", r"\eta_2", eta_at(g.T_max, g.T_s))
    window = 1 / eta_2**2 - 1 / eta_1**2
    L = s.step("L", "Least tile thickness", "L", sqrt(4 * alpha * g.t_hold / window), "length")
    s.slip(
        "minutes",
        "The hold left in minutes",
        L,
        lambda: sqrt(4 * alpha * (g.t_hold / 60) / window),
        r"With $\alpha$ in m²/s, every time must be in seconds.",
    )
    t_soft = s.step("t_soft", "Time to soften", "t_1", L**2 / (4 * alpha * eta_1**2), "time")
    t_total = s.step("t_total", "Total time", "t_2", t_soft + g.t_hold, "time")
    energy = s.step(
        "energy", "Energy per area", "Q''", energy_by(t_total, g.T_s), "energy_per_area"
    )
    s.slip(
        "final_flux",
        "The final flux times the time",
        energy,
        lambda: g.k * (g.T_s - g.T_i) / sqrt(PI * alpha * t_total) * t_total,
        "The flux is least at the end, so it has to be integrated.",
    )

    eta = s.step("eta_low", "When it softens", r"\eta_1'", eta_at(g.T_soft, g.T_s_low))
    total = L**2 / (4 * alpha * eta**2) + g.t_hold
    t_low = s.step("t_total_low", "Total time, cooler iron", "t_2'", total, "time")
    reached = g.T_s_low + (g.T_i - g.T_s_low) * erf(L / (2 * sqrt(alpha * t_low)))
    T_low = s.step(
        "T_adhesive_low", "Adhesive at the end, cooler iron", "T'", reached, "temperature"
    )
    energy_low = s.step(
        "energy_low",
        "Energy per area, cooler iron",
        r"Q''_\mathrm{low}",
        energy_by(t_low, g.T_s_low),
        "energy_per_area",
    )
    s.slip(
        "rounded",
        "Rounding the thickness to two figures first",
        t_low,
        lambda: float(f"{L.value:.2g}") ** 2 / (4 * alpha * eta**2) + g.t_hold,
        "The time goes as $L^2$, so carry all the digits and round at the end.",
    )
    s.flag("saves_energy", energy_low.value < energy.value)
    _checks(s, g, T_low, alpha.value, max(t_total.value, t_low.value))
    s.answer(L, t_soft, t_total, energy, t_low, T_low, energy_low)

    def temperature(iron: Quantity, x: float, t: float) -> float:
        return semi_infinite.fixed_temperature(
            x, t, alpha=alpha.value, T_i=g.T_i.value, T_s=iron.value
        )

    def draw(plot: Plot) -> None:
        last = 1.2 * max(t_total.value, t_low.value)
        plot.band("hold", t_soft, t_total)
        plot.curve("Iron at {T_s}", partial(temperature, g.T_s, L.value), 0, last)
        plot.curve("Iron at {T_s_low}", partial(temperature, g.T_s_low, L.value), 0, last)
        plot.level(r"$T_\mathrm{soft}$", g.T_soft)
        plot.level(r"$T_\mathrm{max}$", g.T_max)
        plot.point("$t_1$", t_soft, g.T_soft)
        plot.point("$t_2$", t_total, g.T_max)
        plot.point("$t_2'$", t_low, T_low)

    caption = (
        "The adhesive under a tile {L} thick. With the first iron, the hold exactly fills the "
        "gap between the two limits."
    )
    s.figure("history", caption, Axis("Time", "time"), Axis("Temperature", "temperature"), draw)


def _require_order(s: Sheet, g: Givens) -> None:
    s.require(
        g.T_soft.value > g.T_i.value,
        "T_soft",
        "must be above the initial {T_i}, or the adhesive is soft already",
    )
    s.require(
        g.T_max.value > g.T_soft.value,
        "T_max",
        "must be above the {T_soft} at which the adhesive softens",
    )
    never_softens = "must be above {T_soft}, or the adhesive never softens"
    s.require(g.T_s.value > g.T_soft.value, "T_s", never_softens)
    s.require(g.T_s_low.value > g.T_soft.value, "T_s_low", never_softens)
    s.require(
        g.T_s.value > g.T_max.value,
        "T_s",
        "must be above {T_max} for there to be a least thickness; a cooler iron suits any tile",
    )


def _checks(s: Sheet, g: Givens, T_low: Quantity, alpha: float, longest: float) -> None:
    # With equal irons the two sides are equal but for round-off.
    limit = Quantity(g.T_max.symbol, g.T_max.value + 1e-9, "temperature")
    s.check(
        "survives",
        "Does the adhesive survive the second iron?",
        T_low,
        "<=",
        limit,
        passed="It stays within its limit for the whole hold.",
        failed="The second iron is the hotter one, and it spoils the adhesive under this tile.",
    )
    depth = semi_infinite.penetration_depth(longest, alpha=alpha)
    s.check(
        "deep",
        "Is the floor semi-infinite?",
        s.value("depth", "Depth that the heat reaches", r"\delta_p", depth, "length"),
        "<",
        FLOOR,
        passed="Below this depth the floor has felt under 1 % of the step, so an ordinary floor "
        "slab is deep enough.",
        failed="The heat reaches the underside of an ordinary floor slab, so the answers hold only "
        "for a floor thicker than {depth}.",
    )
