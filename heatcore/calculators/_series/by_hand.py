"""The one-term solution as it is done in an exam, and the terms that it leaves out."""

import math
from collections.abc import Iterator

from heatcore._working.one_term import energy_formula, first_term, mode
from heatcore.calculators._series.case import Case
from heatcore.conduction import series
from heatcore.sheet import Column, Expr, Quantity, Sheet, cos, exp, sin

_TERMS_LISTED = 4
# Below this the modes are 1 to any printed precision, and a sphere's formulas are 0/0.
_FLAT = 1e-3


def by_hand(s: Sheet, case: Case) -> dict[str, Expr]:
    """Returns the one-term values, under the names of the results that they approximate."""
    shape, centre = case.body.shape, case.body.centre
    s.heading("hand_heading", "By hand, with one term")
    s.note(
        "hand_method",
        r"Write $\theta = (T - T_\infty)/(T_i - T_\infty)$. Its first term needs $\zeta_1$ and "
        r"$C_1$ (in some books $\lambda_1$ and $A_1$), which in an exam you read from a table "
        "against Bi.",
    )
    zeta, C = first_term(s, shape, case.Bi)
    theta = s.step(
        "theta_hand",
        f"At {centre}",
        r"\theta_0",
        C * exp(-(zeta**2) * case.Fo),
        why="This is what the Heisler chart shows.",
    )

    def temperature(key: str, label: str, symbol: str, z: Expr | None, why: str) -> Expr:
        local = theta * mode(shape, z) if z is not None and z.value > _FLAT else theta
        return s.step(f"{key}_hand", label, symbol, case.temperature(local), "temperature", why=why)

    hand = {"T_centre": temperature("T_centre", "As a temperature", "T_0", None, "")}
    why = "With one term left the profile keeps its shape, so one factor carries it outwards."
    if 0 < case.position.value < 1:
        hand["T"] = temperature("T", "At your position", "T", zeta * case.position, why)
        why = ""
    if case.Bi.value < math.inf:
        hand["T_surface"] = temperature("T_surface", "At the surface", "T_s", zeta, why)
    hand["energy_fraction"] = s.step(
        "energy_fraction_hand",
        "Share of the energy exchanged",
        "Q/Q_0",
        _energy_formula(s, shape, zeta, theta),
        why="It comes from the mean of that profile, and is what the Gröber chart shows.",
    )
    return hand


def _energy_formula(s: Sheet, shape: str, zeta: Quantity, theta: Quantity) -> Expr:
    if zeta.value <= _FLAT:
        return 1 - theta
    if shape != "sphere":
        return energy_formula(shape, zeta, theta)
    # In one piece the sphere's formula is too wide for a phone.
    part = s.step("sphere_part", "A factor for the mean", "B", sin(zeta) - zeta * cos(zeta))
    return 1 - 3 * theta * part / zeta**3


def terms_table(s: Sheet, case: Case) -> None:
    def rows() -> Iterator[list[float | str]]:
        arguments = case.body.shape, case.Bi.value, _TERMS_LISTED
        terms = zip(series.eigenvalues(*arguments), series.coefficients(*arguments), strict=True)
        for n, (zeta, C) in enumerate(terms, 1):
            term = C * math.exp(-(zeta**2) * case.Fo.value)
            yield [str(n), zeta, C, term if abs(term) > 1e-12 or n == 1 else "≈ 0"]

    headings = ("$n$", r"$\zeta_n$", "$C_n$", r"$C_n\,e^{-\zeta_n^2\mathrm{Fo}}$")
    caption = f"The first terms at {case.body.centre}"
    s.table("terms", caption, [Column(heading) for heading in headings], rows)
