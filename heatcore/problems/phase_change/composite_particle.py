"""A lump of two materials, only one of which melts."""

from collections.abc import Iterator

from heatcore._working.lumped import check_lumped
from heatcore.problems.phase_change._particle import (
    check_radiation,
    compare_with_radiation,
    require_melting,
    time_constants_to_melting,
)
from heatcore.sheet import (
    PI,
    SIGMA,
    Axis,
    Column,
    Expr,
    Givens,
    Number,
    Plot,
    Quantity,
    Sheet,
    problem,
    smallest,
    spaced,
)


def _property(name: str, default: float, noun: str, kind: str, *, assumed: bool = False) -> Number:
    letter, part = name.split("_")
    symbol = (r"\rho" if letter == "rho" else letter) + f"_{part[0]}"
    label = f"{noun} of the {part}"
    return Number(name, default, label, symbol, kind, assumed=assumed, group="Properties")


@problem(
    title="Melting the shell of a composite particle",
    topic="phase-change",
    methods=["lumped", "phase-change", "radiation"],
    summary="A carbide core and its cobalt shell heat together in a plasma; only the shell melts.",
    inputs=[
        Number(
            "D_core",
            "16 µm",
            "Diameter of the core",
            "D_c",
            "length",
            sign="zero",
            slider=(0, 19.9e-6),
        ),
        Number("D", "20 µm", "Outer diameter", slider=(16.1e-6, 200e-6)),
        Number("h", 20000),
        Number("T_i", 300, slider=(200, 1750)),
        Number("T_inf", 10000, "Plasma temperature", slider=(2000, 15000)),
        Number("T_sur", 300, assumed=True),
        _property("rho_core", 16000, "Density", "density"),
        _property("c_core", 300, "Specific heat", "specific_heat"),
        _property("k_core", 40, "Conductivity", "conductivity", assumed=True),
        _property("rho_shell", 8900, "Density", "density"),
        _property("c_shell", 750, "Specific heat", "specific_heat"),
        _property("k_shell", 70, "Conductivity", "conductivity", assumed=True),
        Number("T_melt", 1770, "Melting point of the shell"),
        Number("h_sf", "259 kJ/kg", "Latent heat of the shell"),
        Number("emissivity", 1, assumed=True),
    ],
)
def solve(s: Sheet, g: Givens) -> None:
    s.require(
        g.D_core.value < g.D.value,
        "D_core",
        "must be less than the outer diameter, {D}, to leave a shell",
    )
    require_melting(s, g)
    poorer = smallest(g.k_core, g.k_shell)
    Bi = s.step("Bi", "Biot number, at most", r"\mathrm{Bi}", g.h * (g.D / 6) / poorer)
    check_lumped(s, Bi, title="Are core and shell at one temperature?")

    m_core = s.step(
        "m_core", "Mass of the core", "m_c", g.rho_core * PI * g.D_core**3 / 6, "mass", unit="kg"
    )
    shell = g.rho_shell * PI * (g.D**3 - g.D_core**3) / 6
    m_shell = s.step("m_shell", "Mass of the shell", "m_s", shell, "mass", unit="kg")
    both = m_core * g.c_core + m_shell * g.c_shell
    capacity = s.step("capacity", "Heat capacity of the particle", "C", both, "heat_capacity")
    tau = s.step("tau", "Time constant", r"\tau", capacity / (g.h * PI * g.D**2), "time")
    heating = tau * time_constants_to_melting(g)
    t_heat = s.step("t_heat", "Time to reach the melting point", "t_1", heating, "time")
    s.slip(
        "shell_only",
        "Heating only the shell",
        t_heat,
        lambda: t_heat * m_shell * g.c_shell / capacity,
        "The core does not melt, but it does get hot, and its heat comes through the same surface.",
    )

    flux = g.h * (g.T_inf - g.T_melt)
    melting = m_shell * g.h_sf / (PI * g.D**2 * g.h * (g.T_inf - g.T_melt))
    t_melt = s.step("t_melt", "Time to melt the shell", "t_2", melting, "time")
    s.slip(
        "whole_mass",
        "Melting the whole particle",
        t_melt,
        lambda: t_melt * (m_core + m_shell) / m_shell,
        "Latent heat goes only to the mass that changes phase.",
    )
    t_total = s.step("t_total", "Time to heat and melt", "t", t_heat + t_melt, "time")

    radiating = g.emissivity * SIGMA * (g.T_melt + g.T_sur) * (g.T_melt**2 + g.T_sur**2)
    s.step("h_r", "Radiation coefficient, at most", "h_r", radiating, "heat_transfer_coefficient")
    check_radiation(s, g, flux)
    compare_with_radiation(s, g, capacity, m_shell * g.h_sf, t_total)
    s.answer(t_heat, t_melt, capacity)
    s.result(t_total, Bi)

    s.value("shell_volume", "Shell’s share", "", 1 - (g.D_core / g.D) ** 3, "fraction", unit="%")
    _budget(s, g, m_core, m_shell)
    _against_the_core(s, g, t_heat, t_melt, flux)


def _budget(s: Sheet, g: Givens, m_core: Quantity, m_shell: Quantity) -> None:
    def rows() -> Iterator[tuple[str, Expr, float]]:
        rise = g.T_melt - g.T_i
        uses = {
            "Heating the core": m_core * g.c_core * rise,
            "Heating the shell": m_shell * g.c_shell * rise,
            "Melting the shell": m_shell * g.h_sf,
        }
        total = sum(map(float, uses.values()))
        return ((use, energy, energy.value / total) for use, energy in uses.items())

    columns = [Column("Use"), Column("Energy", "energy", 3), Column("Share", "fraction", 3, "%")]
    s.table("budget", "Where the energy goes", columns, rows)


def _against_the_core(s: Sheet, g: Givens, t_heat: Quantity, t_melt: Quantity, flux: Expr) -> None:
    def draw(plot: Plot) -> None:
        cores = spaced(0, g.D.value, 31)
        shares = [(core / g.D.value) ** 3 for core in cores]
        # Each time is linear in the core's share of the volume.
        per_capacity = g.D / (6 * g.h) * time_constants_to_melting(g)
        all_core = (g.rho_core * g.c_core * per_capacity).value
        all_shell = (g.rho_shell * g.c_shell * per_capacity).value
        melt_all = (g.rho_shell * g.h_sf * g.D / (6 * flux)).value
        plot.line("Heating", cores, [x * all_core + (1 - x) * all_shell for x in shares])
        plot.line("Melting", cores, [(1 - x) * melt_all for x in shares])
        plot.point("{t_heat}", g.D_core, t_heat)
        plot.point("{t_melt}", g.D_core, t_melt)

    caption = "Particles {D} across, from all shell on the left to all core on the right."
    s.figure("cores", caption, Axis("Diameter of the core", "length"), Axis("Time", "time"), draw)
