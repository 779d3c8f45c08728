"""The end of a long rod, as the product of a long cylinder and a semi-infinite solid."""

from heatcore._working.chart_points import centre_chart
from heatcore._working.factors import both_sides, product_field, semi_infinite_factor
from heatcore._working.look_up import look_up_steps
from heatcore._working.lumped import check_lumped
from heatcore._working.one_term import check_one_term, first_term, series_tex
from heatcore.conduction import semi_infinite, series
from heatcore.sheet import (
    Expr,
    Field,
    Givens,
    Number,
    Quantity,
    Sheet,
    erfc,
    erfcx,
    exp,
    problem,
    spaced,
    sqrt,
)

T_PROPERTIES = Quantity(r"\bar T", 725, "temperature")
# What a careful reader gets from the printed charts for the givens as set.
CHART_READINGS = {"T_end": 561, "T_depth": 604}
INPUTS = [
    Number("D", "20 mm"),
    Number("x", "6 mm", "Distance from the end", sign="zero"),
    Number("t", 30),
    Number("h", 500),
    Number("T_i", "850 K"),
    Number("T_inf", "350 K"),
    Number("rho", 3970),
    Number("c", 1154),
    Number("k", 12.4),
]


@problem(
    title="The end of a cooling alumina rod",
    topic="multidimensional",
    methods=["product", "one-term", "semi-infinite", "charts"],
    summary="Temperatures near the end of a long rod, from two one-dimensional solutions.",
    inputs=INPUTS,
    cases=[{"t": 3}, {"T_inf": 1000}, {"h": 1e6, "x": 0}],
)
def solve(s: Sheet, g: Givens) -> None:
    look_up_steps(s, "alumina", T_PROPERTIES, ["k", "c"], blame="T_i", prefix="table_")
    alpha = s.step("alpha", "Diffusivity", r"\alpha", g.k / (g.rho * g.c), "diffusivity")
    r_o = s.step("r_o", "Radius", "r_o", g.D / 2, "length")
    Bi_c = s.step("Bi_lumped", "Biot number on V/A", r"\mathrm{Bi}_c", g.h * (r_o / 2) / g.k)
    check_lumped(s, Bi_c, title="Is the rod at one temperature?", answers_rest_on_it=False)

    Bi = s.step("Bi", "Biot number on the radius", r"\mathrm{Bi}", g.h * r_o / g.k)
    Fo = s.step("Fo", "Fourier number", r"\mathrm{Fo}", alpha * g.t / r_o**2)
    check_one_term(s, Fo)
    zeta, C_1 = first_term(s, "cylinder", Bi)
    C_hand = s.step("C_hand", "Cylinder factor, one term", "C", C_1 * exp(-(zeta**2) * Fo))
    exact = series.theta("cylinder", Bi.value, Fo.value)
    C = s.computed("C_exact", "Cylinder factor", "C", exact, how=series_tex("cylinder"))
    centre_chart(s, "chart", "cylinder", Bi.value, Fo.value)

    reach = s.step("reach", "Diffusion length", r"\sqrt{\alpha\,t}", sqrt(alpha * g.t), "length")
    beta = s.step("beta", "Biot number on that length", r"\beta", g.h * reach / g.k)
    eta = s.step("eta", "Depth in diffusion lengths", r"\eta", g.x / (2 * reach))
    S_end = s.step("S_end", "End factor at the face", "S(0)", _at_the_face(beta))
    S_depth = s.step("S_depth", "End factor at depth", "S(x)", semi_infinite_factor(eta, beta))

    def temperature(theta: Expr) -> Expr:
        return g.T_inf + (g.T_i - g.T_inf) * theta

    as_set = all(g[spec.name].value == spec.default for spec in INPUTS)
    s.flag("as_set", as_set)
    for key, label, symbol, S in (
        ("T_end", "On the axis, at the end", "T(0)", S_end),
        ("T_depth", "On the axis, {x} from the end", "T(x)", S_depth),
    ):
        T = s.step(key, label, symbol, temperature(C * S), "temperature")
        charts = {"Printed charts": CHART_READINGS[key]} if as_set else {}
        s.compare(f"{key}_methods", T, {"One term": temperature(C_hand * S), **charts})
        _slip_in_the_end_factor(s, T, temperature(C * (1 - S)))
        s.answer(T)
    T_far = s.step(
        "T_far", "On the axis, far from the end", "T_\\mathrm{far}", temperature(C), "temperature"
    )
    s.slip(
        "diameter",
        "The diameter for the radius",
        T,
        lambda: temperature(S_depth * series.theta("cylinder", 2 * Bi.value, Fo.value / 4)),
        "The cylinder’s Bi and Fo are both built on the radius.",
    )
    felt = semi_infinite.penetration_depth(g.t.value, alpha=alpha.value)
    s.value("felt", "Depth that feels the end", r"\delta", felt, "length")
    s.result(T_far, Bi, Fo)
    s.flag("heating", g.T_inf.value > g.T_i.value)
    _draw_section(s, g, alpha.value, Bi.value, felt)


def _at_the_face(beta: Quantity) -> Expr:
    return exp(beta**2) * erfc(beta) if beta.value < 10 else erfcx(beta)


def _slip_in_the_end_factor(s: Sheet, T: Quantity, wrong: Expr) -> None:
    s.slip(
        f"{T._key}_usual_form",
        "The semi-infinite solution in its usual form",
        T,
        lambda: wrong,
        r"Formula sheets and charts give $(T-T_i)/(T_\infty-T_i)$, which is $1 - S$. Test yours: "
        "a factor must be 1 far from its face.",
    )


def _draw_section(s: Sheet, g: Givens, alpha: float, Bi: float, felt: float) -> None:
    r_o, h, k, T_inf = g.D.value / 2, g.h.value, g.k.value, g.T_inf.value

    def end(x: float, t: float) -> float:
        beta = semi_infinite.beta(t, h=h, k=k, alpha=alpha)
        return semi_infinite.theta(semi_infinite.eta(x, t, alpha=alpha), beta)

    def field() -> Field:
        return product_field(
            (spaced(0, max(felt, 1.2 * g.x.value), 13), end),
            (
                both_sides(r_o, 6),
                lambda r, t: series.theta("cylinder", Bi, alpha * t / r_o**2, r / r_o),
            ),
            spaced(0, g.t.value, 7),
            lambda theta, _: T_inf + (g.T_i.value - T_inf) * theta,
        )._replace(point=(g.x.value, 0))

    caption = (
        "A section along the axis, with the end face on the left and a cross at depth {x}. The "
        "isotherms bend round the rim, and straighten where the end is no longer felt."
    )
    s.map("map", caption, "Distance from the end", "Radius", field)
