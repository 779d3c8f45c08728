"""The mathematical tables."""

import math
from collections.abc import Sequence

from heatcore._look_ups import rows
from heatcore._look_ups.rows import Function
from heatcore_site.pages.finishing import maths
from heatcore_site.site import Page
from heatcore_site.tables._headings import figures
from heatcore_site.tables._markup import aligned, csv_link, frame, row_html

_BI = r"\mathrm{Bi}"
_CSV_DIGITS = 12
Groups = dict[str, Sequence[Function]]


def _roots(shape: str) -> Groups:
    return {"": [rows.root(shape, number + 1) for number in range(rows.ROOTS)]}


# Each table's title, its argument's name and symbol, its rows, and its columns by group.
TABLES: dict[str, tuple[str, str, str, list[float], Groups]] = {
    "first-term": (
        "First eigenvalue and coefficient",
        "Bi",
        _BI,
        rows.BIOT_NUMBERS,
        {shape: rows.first_term(shape) for shape in rows.SHAPES},
    ),
    **{
        f"{shape}-roots": (f"Roots for the {shape}", "Bi", _BI, rows.BIOT_NUMBERS, _roots(shape))
        for shape in rows.SHAPES
    },
    "erf": ("Error functions", "w", "w", rows.ERF_ARGUMENTS, {"": rows.ERROR_FUNCTIONS}),
    "bessel": ("Bessel functions", "x", "x", rows.BESSEL_ARGUMENTS, {"": rows.BESSEL_FUNCTIONS}),
}


def function_table(name: str, page: Page) -> str:
    title, argument, symbol, arguments, groups = TABLES[name]
    columns = [(group, function) for group, own in groups.items() for function in own]
    head = f'<th scope="col">{maths(symbol)}</th>' + "".join(
        f'<th scope="col">{maths(f.symbol)}{group and f"<small>{group}</small>"}</th>'
        for group, f in columns
    )
    cells = zip(
        aligned(["∞" if math.isinf(x) else figures(x) for x in arguments]),
        *([_cell(f, x) for x in arguments] for _, f in columns),
        strict=True,
    )
    data: list[Sequence[object]] = [
        [argument, *(f"{f.key} {group}".strip() for group, f in columns)],
        *([x, *(f"{f.exact(x):.{_CSV_DIGITS}g}" for _, f in columns)] for x in arguments),
    ]
    link = csv_link(page, name, data, f"CSV, to {_CSV_DIGITS} figures")
    body = f"<tbody>{''.join(map(row_html, cells))}</tbody>"
    notes = f'<div class="hc-data-notes"><p>Download as {link}.</p></div>'
    return frame(title, f"<tr>{head}</tr>", body) + notes


def _cell(function: Function, argument: float) -> str:
    return f"{function.cell(argument):z.{function.decimals}f}".replace("-", "−")
