"""The table of solids: a line for each near room temperature, which opens to show every row."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import islice
from urllib.parse import urlencode

from heatcore.properties import Material, materials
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
from heatcore_site.tables._properties import (
    Pair,
    Row,
    column_html,
    credit,
    downloads,
    pair_html,
    pairs,
)

_ROOM = 300.0
_ALPHA_FIGURES = 3
_TABLE = """\
<heatcore-solids><div class="hc-data-form">\
<label class="hc-scripted"><span>Filter by name</span><span class="hc-entry">\
<input type="search" autocomplete="off" autocapitalize="off" spellcheck="false"></span></label>\
<label class="hc-scripted"><span>Category</span><span class="hc-entry">\
<select autocomplete="off"><option value="">All</option>{categories}</select></span></label>\
<label class="hc-tick"><input type="checkbox" autocomplete="off"> Every temperature</label>\
<span class="hc-count" role="status">{count} solids</span></div>
{table}</heatcore-solids><div class="hc-data-notes"><p>{key}.</p><p>{files}</p></div>"""


def solid_table(page: Page) -> str:
    solids, columns = materials("solid"), pairs(_columns_in)
    leads = [_lead_row(solid) for solid in solids]
    listed = [[lead, *_further_rows(solid)] for solid, lead in zip(solids, leads, strict=True)]
    rows = [row for own in listed for row in own]
    cells = zip(*(column_html(pair, rows, _text) for pair in columns), strict=True)
    bodies = (
        _body(solid, own[0], columns, islice(cells, len(own)), page)
        for solid, own in zip(solids, listed, strict=True)
    )
    head = _sorter("name", "Material") + "".join(
        _sorter(pair[0].name, pair_html(pair), pair[0].label) for pair in columns
    )
    every_row = [(s, row | _melting(s)) for s in solids for row in s.rows()]
    return _TABLE.format(
        categories="".join(
            f"<option>{escape(name)}</option>" for name in dict.fromkeys(s.category for s in solids)
        ),
        count=len(solids),
        table=frame("Solids", f"<tr>{head}</tr>", "".join(bodies), "hc-solids"),
        key=", ".join(f"{symbols(si.symbol)}&nbsp;{si.label}" for si, _ in columns[1:]),
        files=downloads(page, "solids", columns, every_row),
    )


def _columns_in(system: System) -> list[Heading]:
    T = temperature_heading(table_scale(system))
    own = headings(materials("solid")[0], system)
    melting = T._replace(name="T_melt", symbol="T_melt", label="melting point")
    return [T, *(own[name] for name in ("k", "rho", "c", "alpha")), melting]


def _melting(solid: Material) -> dict[str, float]:
    return {"T_melt": solid.T_melt} if solid.T_melt else {}


def _lead_row(solid: Material) -> Row:
    nearest = min(solid.rows(), key=lambda row: ("alpha" not in row, abs(row["T"] - _ROOM)))
    return nearest | _melting(solid)


def _further_rows(solid: Material) -> list[dict[str, float]]:
    rows = solid.rows()
    return rows if len(rows) > 1 else []


def _text(heading: Heading, value: float) -> str:
    if heading.name == "alpha":
        return figures(heading.number(value), _ALPHA_FIGURES, zeros=True)
    return figures(heading.number(value))


def _sorter(name: str, html: str, label: str = "name") -> str:
    button = f'<button type="button" value="{name}" title="Sort by {label}">{html}</button>'
    return f'<th scope="col">{button}</th>'


def _body(
    solid: Material, lead: Row, columns: Sequence[Pair], cells: Iterator[Sequence[str]], page: Page
) -> str:
    name = escape(solid.name)
    first, *further = cells
    count = f" <small>{len(further)}&nbsp;rows</small>" if further else ""
    opener = f"<details><summary>{name}{count}</summary></details>"
    query = urlencode({"material": solid.id, "T": f"{lead['T']:g} K"})
    words = "Look up and plot" if further else "Look up"
    address = f"{page.root}calculators/properties/?{escape(query)}"
    link = f'<a href="{address}">{words}</a>. ' if page.site.reference else ""
    rows = [
        row_html([opener, *first]),
        *(row_html([f'<span class="hc-unseen">{name}</span>', *row]) for row in further),
        f'<tr><td colspan="{len(columns) + 1}"><p>{link}{credit(solid)}</p></td></tr>',
    ]
    keys = ",".join(f'"{si.name}":{lead[si.name]}' for si, _ in columns if si.name in lead)
    names = escape(" ".join([solid.name, solid.id, *solid.aliases]))
    return (
        f'<tbody id="{solid.id}" data-name="{name}" data-words="{names}" '
        f"data-category=\"{escape(solid.category)}\" data-keys='{{{keys}}}'>{''.join(rows)}</tbody>"
    )
