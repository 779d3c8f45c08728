"""The one-term solution of a wall, cylinder or sphere, as it is done by hand."""

from heatcore.conduction import series
from heatcore.sheet import J0, J1, PI, Expr, Quantity, Sheet, cos, cot, exp, sin, tan

FO_LIMIT = 0.2


def first_term(s: Sheet, shape: str, Bi: Quantity, suffix: str = "") -> tuple[Quantity, Quantity]:
    """Write the steps `zeta` and `C`, each with `suffix` on its key."""
    root = series.eigenvalues(shape, Bi.value, 1)[0]
    key, label = f"zeta{suffix}", "First eigenvalue"
    if 1e-12 < Bi.value < 1e6:
        zeta = s.root(key, label, r"\zeta_1", root, of=lambda z: (_characteristic(shape, z), Bi))
    else:  # The equation is then 0 = 0 or ∞ = ∞ to any printed precision.
        zeta = s.computed(key, label, r"\zeta_1", root)
    key, label = f"C{suffix}", "Its coefficient"
    if root < 1e-2:  # The formula then cancels to noise.
        return zeta, s.computed(key, label, "C_1", series.coefficients(shape, Bi.value, 1)[0])
    return zeta, s.step(key, label, "C_1", _coefficient(shape, zeta))


def held_wall_centre(Fo: Expr) -> Expr:
    """θ0 of a wall whose faces are held at one temperature, where ζ1 = π/2 and C1 = 4/π."""
    return 4 / PI * exp(-(PI**2) * Fo / 4)


def mode(shape: str, z: Expr) -> Expr:
    """The shape of the profile, at `z` = ζ x*. For a sphere `z` must not be 0."""
    return cos(z) if shape == "wall" else J0(z) if shape == "cylinder" else sin(z) / z


def energy_formula(shape: str, zeta: Quantity, theta_centre: Expr) -> Expr:
    """Q/Q0 from the temperature at the centre."""
    if shape == "wall":
        return 1 - theta_centre * sin(zeta) / zeta
    if shape == "cylinder":
        return 1 - 2 * theta_centre * J1(zeta) / zeta
    return 1 - 3 * theta_centre * (sin(zeta) - zeta * cos(zeta)) / zeta**3


def check_one_term(s: Sheet, Fo: Quantity, key: str = "one_term") -> bool:
    """A failure is no warning, since the answers come from the whole series."""
    return s.check(
        key,
        "Is one term enough?",
        Fo,
        ">=",
        FO_LIMIT,
        passed="The later terms have died away, so the hand method holds.",
        failed="The later terms still matter, so do not trust the one-term values or the printed "
        "charts. The answers here use the whole series and remain right.",
        warn=False,
    )


def series_tex(shape: str, position: str = "") -> str:
    """The whole series for θ, at the centre or at the dimensionless `position` (TeX)."""
    z = rf"\zeta_n {position}" if position != "1" else r"\zeta_n"
    modes = {
        "wall": rf"\cos({z})",
        "cylinder": f"J_0({z})",
        "sphere": rf"\frac{{\sin({z})}}{{{z}}}",
    }
    return r"\sum_n C_n\,e^{-\zeta_n^2\mathrm{Fo}}" + (rf"\,{modes[shape]}" if position else "")


def _characteristic(shape: str, z: Quantity) -> Expr:
    if shape == "wall":
        return z * tan(z)
    return z * J1(z) / J0(z) if shape == "cylinder" else 1 - z * cot(z)


def _coefficient(shape: str, z: Quantity) -> Expr:
    if shape == "wall":
        return 4 * sin(z) / (2 * z + sin(2 * z))
    if shape == "cylinder":
        return 2 * J1(z) / (z * (J0(z) ** 2 + J1(z) ** 2))
    return 4 * (sin(z) - z * cos(z)) / (2 * z - sin(2 * z))
