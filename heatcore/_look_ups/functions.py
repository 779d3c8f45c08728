"""Look-ups in the mathematical tables: the exact value, and what interpolation gives by hand."""

import math
from bisect import bisect_right
from collections.abc import Sequence

from heatcore._look_ups import rows
from heatcore._look_ups.rows import Function
from heatcore.conduction import series
from heatcore.numerics.error_functions import erfcinv, erfinv
from heatcore.sheet import Choice, Column, Givens, Number, Quantity, Sheet, problem

_SHAPE_AND_BIOT = [
    Choice("shape", "wall", "Shape", rows.SHAPES),
    Number("Bi", 1.3, "Biot number", r"\mathrm{Bi}", sign="zero", infinite=True),
]


def _exactly(s: Sheet, at: Quantity, functions: Sequence[Function]) -> list[Quantity]:
    return [s.value(f.key, f.label, f.symbol, f.exact(at.value)) for f in functions]


def _answer(s: Sheet, *values: Quantity) -> None:
    s.answer(*values)
    columns = [Column("Exact"), Column("To ten figures", digits=10)]
    s.table("figures", "Without the table", columns, lambda: [[f"${q.symbol}$", q] for q in values])


def _by_hand(s: Sheet, at: Quantity, arguments: list[float], functions: Sequence[Function]) -> None:
    """Interpolate in the printed table, and set the outcome beside the exact values."""
    above = bisect_right(arguments, at.value)
    if at.value in arguments:
        s.note("on_a_row", "That is a row of the table, so there is nothing to interpolate.")
        return
    if above == len(arguments) or math.isinf(arguments[above]):
        s.note("beyond", "That is beyond the rows that can be interpolated. The values are exact.")
        return
    ends = arguments[above - 1 : above + 1]
    columns = [Column(f"${tex}$", digits=6) for tex in (at.symbol, *(f.symbol for f in functions))]
    s.table(
        "rows",
        "The two rows",
        columns,
        lambda: [[x, *(f.cell(x) for f in functions)] for x in ends],
    )
    low, high = (Quantity(f"{at.symbol}_{mark}", x) for mark, x in zip("ab", ends, strict=True))
    share = s.step("share", "Fraction of the way between the rows", "f", (at - low) / (high - low))
    for f in functions:
        first, second = (Quantity(f"y_{m}", f.cell(x)) for m, x in zip("ab", ends, strict=True))
        label = f"{f.label}, interpolated"
        hand = s.step(f"{f.key}_hand", label, f.symbol, first + share * (second - first))
        s.compare(f"{f.key}_error", s._quantities[f.key], {"Interpolated": hand})


@problem(title="First eigenvalue and coefficient", inputs=_SHAPE_AND_BIOT)
def _first_term(s: Sheet, g: Givens) -> None:
    functions = rows.first_term(g.choice("shape"))
    _answer(s, *_exactly(s, g.Bi, functions))
    _by_hand(s, g.Bi, rows.BIOT_NUMBERS, functions)


@problem(title="The first six roots", inputs=_SHAPE_AND_BIOT)
def _roots(s: Sheet, g: Givens) -> None:
    shape, numbers = g.choice("shape"), range(1, rows.ROOTS + 1)
    roots = _exactly(s, g.Bi, [rows.root(shape, number) for number in numbers])
    s.answer(*roots)
    coefficients = series.coefficients(shape, g.Bi.value, rows.ROOTS)
    s.table(
        "terms",
        "The terms for Bi = {Bi}",
        [Column("$n$"), Column(r"$\zeta_n$", digits=7), Column("$C_n$", digits=6)],
        lambda: zip(numbers, roots, coefficients, strict=True),
    )


@problem(
    title="Error functions",
    inputs=[
        Choice("known", "w", "Known", {"w": "The argument w", "erf": "erf w", "erfc": "erfc w"}),
        Number("w", 0.63, "Argument", "w", sign="zero", at_most=25, when={"known": "w"}),
        Number(
            "erf",
            0.5,
            "Error function",
            r"\operatorname{erf} w",
            sign="zero",
            when={"known": "erf"},
        ),
        Number(
            "erfc", 0.1, "Complement", r"\operatorname{erfc} w", at_most=1, when={"known": "erfc"}
        ),
    ],
    cases=[{"erf": 0.9}, {"erfc": 1e-6}],
)
def _erf(s: Sheet, g: Givens) -> None:
    known = g.choice("known")
    if known == "w":
        _answer(s, *_exactly(s, g.w, rows.ERROR_FUNCTIONS))
        _by_hand(s, g.w, rows.ERF_ARGUMENTS, rows.ERROR_FUNCTIONS[:1])
        return
    s.require(known == "erfc" or g.erf.value < 1, "erf", "must be below 1, which erf never reaches")
    w = s.value("w", "Argument", "w", (erfinv if known == "erf" else erfcinv)(g[known].value))
    _answer(s, w, *_exactly(s, w, [f for f in rows.ERROR_FUNCTIONS if f.key != known]))


@problem(
    title="Bessel functions",
    inputs=[
        Number(
            "x", 1.26, "Argument", "x", "dimensionless", sign="zero", at_most=1e6, slider=(0, 10)
        )
    ],
)
def _bessel(s: Sheet, g: Givens) -> None:
    _answer(s, *_exactly(s, g.x, rows.BESSEL_FUNCTIONS))
    _by_hand(s, g.x, rows.BESSEL_ARGUMENTS, rows.BESSEL_FUNCTIONS)


LOOK_UPS = {"first-term": _first_term, "roots": _roots, "erf": _erf, "bessel": _bessel}
