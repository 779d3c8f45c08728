"""Steady conduction and convection."""

from heatcore._practice.chance import rounded
from heatcore._practice.rules import Recipe, among, exactly, steps, times

RECIPES = {
    "steam-pipe": Recipe(
        ("heat_loss", 402.5, 444.9),
        k_steel=14, k_insulation=0.156, k_plaster=0.107, emissivity=0.9,
        D_inner=steps(60, 150, 10, "mm"),
        D_outer=steps(15, 30, 5, "mm", above="D_inner"),
        insulation=steps(50, 120, 10, "mm"),
        plaster=among(8, 10, 12, 15, unit="mm"),
        T_steam=steps(350, 550, 25, "°C"),
        h_inner=steps(2000, 4000, 500),
        T_inf=steps(10, 25, 5, "°C"),
        T_sur=exactly(lambda g: g.T_inf, "°C"),
        h_outer=steps(6, 12, 1),
    ),
    "variable-conductivity": Recipe(
        ("flux", 154.3, 170.7),
        k_cold=1, k_mid=2, k_hot=4,
        L=among(0.1, 0.2, 0.25, 0.4, 0.5, 0.8, unit="m"),
        T_cold=steps(10, 40, 5, "°C"),
        T_hot=steps(90, 200, 10, "°C"),
    ),
    # The profile is the developed one, to three figures, with the wall 30 to 70 K above the axis.
    "tube-profiles": Recipe(
        ("flux", 221.9, 245.3),
        r=among(6, 8, 10, 12, 15, 20, unit="mm"),
        u_max=steps(0.1, 0.8, 0.05, "m/s"),
        T_axis=steps(300, 360, 5, "K"),
        a2=times(40, 93, lambda g: 1e6 / (g.r * g.r)),
        a4=exactly(lambda g: rounded(-g.a2 * 1e6 / (4 * g.r * g.r), 3)),
    ),
    "unheated-start": Recipe(
        ("delta_t", 5.435e-3, 6.007e-3),
        Re_crit=1e6,
        u=steps(4, 12, 1, "m/s"),
        L=steps(0.6, 1.2, 0.1, "m"),
        x0=times(0.25, 0.5, lambda g: g.L, "m"),
        T_s=steps(70, 140, 10, "°C"),
        T_inf=steps(15, 30, 5, "°C"),
    ),
}  # fmt: skip
