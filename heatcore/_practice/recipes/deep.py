"""Semi-infinite solids, and a freezing drop."""

from heatcore._practice.rules import Recipe, among, between, steps, times

RECIPES = {
    "ceramic-soak": Recipe(
        ("t_50", 2555, 2825),
        k=0.8, rho=2700, c=800,
        x=steps(12, 40, 2, "mm"),
        h=steps(100, 250, 10),
        T_i=steps(15, 30, 5, "°C"),
        T_inf=steps(300, 600, 25, "°C"),
    ),
    # The reading is kept where two conductivities fit it, which is the point of the problem.
    "conductivity-probe": Recipe(
        ("k_fixed_surface", 0.4263, 0.4713),
        rho=950, c=1100,
        x=steps(8, 12, 1, "mm"),
        h=steps(160, 240, 10),
        t=times(0.95, 1.1, lambda g: 100 * g.x / g.h, "min"),
        T_i=steps(80, 110, 5, "°C"),
        T_inf=steps(15, 30, 5, "°C"),
        T=between("T_inf", "T_i", 0.47, 0.52, 1, "°C"),
    ),
    "firewall": Recipe(
        ("T_front", 572.9, 592.1),
        k=1.4, rho=2300, c=880, rise_limit=1,
        t=steps(20, 45, 5, "min"),
        flux=steps(6, 10, 0.5, "kW/m²"),
        L=steps(240, 320, 20, "mm"),
        T_i=steps(15, 30, 5, "°C"),
        T_limit=times(1, 1.15, lambda g: 80 + g.flux * (15 + 0.45 * g.t), "°C"),
    ),
    "tile-iron": Recipe(
        ("L", 3.462e-3, 3.826e-3),
        k=0.15, rho_c=1.5e6,
        T_s=steps(140, 180, 5, "°C"),
        T_s_low=steps(-25, -10, 5, "°C", above="T_s"),
        T_i=steps(15, 25, 5, "°C"),
        T_soft=steps(45, 55, 5, "°C"),
        T_max=steps(80, 95, 5, "°C"),
        t_hold=among(1, 1.5, 2, 2.5, 3, unit="min"),
    ),
    "freezing-drop": Recipe(
        ("t_fixed", 2026, 2241),
        k=0.5, rho=1000, h_sf=320e3, c=2100,
        r=steps(4, 12, 1, "mm"),
        delta_T=steps(2, 4, 0.5, "K"),
        h=times(1.1, 2.9, lambda g: 1000 * g.k / g.r),
    ),
}  # fmt: skip
