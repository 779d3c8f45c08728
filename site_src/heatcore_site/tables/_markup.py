"""The HTML that all the tables share."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from html import escape
from pathlib import Path

from heatcore.sheet._style import System
from heatcore_site.cache import cached, digest
from heatcore_site.site import Page
from heatcore_site.tables._headings import SYSTEMS, Heading

_DIGIT_WIDE, _POINT_WIDE = "\u2007", "\u2008"
_SYMBOL = re.compile(r"(?<![^\W\d_])([^\W\d_])(?:_(\w+)|\b)")


def symbols(text: str) -> str:
    """Plain maths such as "c_p", with lone letters in italics and subscripts lowered."""
    return _SYMBOL.sub(
        lambda m: f"<i>{m[1]}</i>" + (f"<sub>{m[2]}</sub>" if m[2] else ""), escape(text)
    )


def heading_html(heading: Heading) -> str:
    return f"{symbols(heading.symbol)}<small>{escape(heading.scale)}</small>"


def row_html(cells: Sequence[str]) -> str:
    first, *others = cells
    return f'<tr><th scope="row">{first}</th>{"".join(f"<td>{c}</td>" for c in others)}</tr>'


def in_both(html_for: Callable[[System], str]) -> str:
    """HTML for each system of units. The style sheet shows the one in force."""
    return either(*map(html_for, SYSTEMS))


def either(si: str, us: str) -> str:
    return si if si == us else f'<span class="hc-si">{si}</span><span class="hc-us">{us}</span>'


def aligned(column: Sequence[str]) -> list[str]:
    """Pad right-aligned numbers so that their decimal points fall in line."""
    most = max(len(cell.partition(".")[2]) for cell in column)

    def padding(cell: str) -> str:
        _, point, decimals = cell.partition(".")
        return _POINT_WIDE * (most > 0 and not point) + _DIGIT_WIDE * (most - len(decimals))

    return [cell + padding(cell) for cell in column]


def frame(label: str, head: str, bodies: str, kind: str = "") -> str:
    """A table in a box that scrolls under its headings and its first column."""
    return (
        f'<div class="hc-data {kind}" tabindex="0" role="region" aria-label="{escape(label)}">'
        f'<table class="hc-cells"><thead>{head}</thead>{bodies}</table></div>'
    )


def csv_link(page: Page, name: str, rows: Iterable[Sequence[object]], words: str) -> str:
    """Publishes the rows as `tables/<name>.csv` and returns a link to it."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows(rows)
    # Excel reads UTF-8 only after a byte-order mark.
    data = buffer.getvalue().encode("utf-8-sig")

    def write(folder: Path) -> None:
        (folder / "table.csv").write_bytes(data)

    file = cached("tables", digest(data), write) / "table.csv"
    return f'<a href="{page.publish(f"tables/{name}.csv", file)}" download>{words}</a>'
