"""What the tables of solids and of fluids share: cells in both systems, downloads and credit."""

from collections.abc import Callable, Mapping, Sequence
from html import escape

from heatcore.properties import Material
from heatcore.sheet._style import System
from heatcore.units import number_plain, to_unit
from heatcore_site.site import Page
from heatcore_site.tables._headings import SYSTEMS, Heading
from heatcore_site.tables._markup import aligned, csv_link, either, heading_html

Row = Mapping[str, float]
# A column's heading under SI and under US customary units.
Pair = tuple[Heading, Heading]

# One more than a converted five-figure value can need.
_CSV_DIGITS = 6
_SYSTEM_NAMES = {"SI": "SI units", "US": "US customary units"}


def pairs(headings_for: Callable[[System], Sequence[Heading]]) -> list[Pair]:
    return list(zip(headings_for("SI"), headings_for("US"), strict=True))


def pair_html(pair: Pair) -> str:
    return either(*map(heading_html, pair))


def column_html(
    pair: Pair, rows: Sequence[Row], text: Callable[[Heading, float], str]
) -> list[str]:
    """Each row's cell, blank where the row has no value."""
    si, us = (
        aligned([text(h, row[h.name]) if h.name in row else "" for row in rows]) for h in pair
    )
    return [either(*cell) if cell[0].strip() else "" for cell in zip(si, us, strict=True)]


def downloads(
    page: Page, name: str, columns: Sequence[Pair], rows: Sequence[tuple[Material, Row]]
) -> str:
    """A sentence with links to the rows as CSV, in plain units with no powers of ten."""

    def cell(heading: Heading, row: Row) -> str:
        if heading.name not in row:
            return ""
        return number_plain(to_unit(row[heading.name], heading.unit, heading.kind), _CSV_DIGITS)

    links = []
    for system, own in zip(SYSTEMS, zip(*columns, strict=True), strict=True):
        head = ["material", *(h.name + (f" ({h.unit})" if h.unit else "") for h in own), "source"]
        body = ([m.id, *(cell(h, row) for h in own), m.credit] for m, row in rows)
        words = f"CSV in {_SYSTEM_NAMES[system]}"
        links.append(csv_link(page, f"{name}-{system.lower()}", [head, *body], words))
    return f"Download as {' or '.join(links)}."


def credit(material: Material) -> str:
    return escape(f"{material.note} Source: {material.credit}".strip())
