"""A fluid's table."""

from heatcore.properties import Material
from heatcore.sheet._style import System
from heatcore_site.site import Page
from heatcore_site.tables._headings import (
    Heading,
    figures,
    headings,
    table_scale,
    temperature_heading,
)
from heatcore_site.tables._markup import frame, row_html, symbols
from heatcore_site.tables._properties import column_html, credit, downloads, pair_html, pairs


def fluid_table(fluid: Material, page: Page) -> str:
    def columns_in(system: System) -> list[Heading]:
        scales = table_scale(system), "°C" if system == "SI" else "°R"
        return [*map(temperature_heading, scales), *headings(fluid, system).values()]

    columns, rows = pairs(columns_in), fluid.rows()
    head = "".join(f'<th scope="col">{pair_html(pair)}</th>' for pair in columns)
    cells = zip(*(column_html(pair, rows, _text) for pair in columns), strict=True)
    body = f"<tbody>{''.join(map(row_html, cells))}</tbody>"
    key = ", ".join(f"{symbols(si.symbol)}&nbsp;{si.label}" for si, _ in columns[2:])
    files = downloads(page, fluid.id, columns, [(fluid, row) for row in rows])
    return (
        f"{frame(fluid.name, f'<tr>{head}</tr>', body)}"
        f'<div class="hc-data-notes"><p>{key}.</p><p>{files}</p><p>{credit(fluid)}</p></div>'
    )


def _text(heading: Heading, value: float) -> str:
    if heading.name == "T":
        return figures(round(heading.number(value), 2), 6)
    return figures(heading.number(value), zeros=True)
