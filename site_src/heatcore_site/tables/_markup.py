"""The HTML that all the tables share."""

import csv
import io
from collections.abc import Callable, Iterable, Sequence
from html import escape
from pathlib import Path

from heatcore.properties._headings import SYSTEMS, System
from heatcore_site.cache import cached, digest
from heatcore_site.site import Page

_DIGIT_WIDE, _POINT_WIDE = "\u2007", "\u2008"


def in_both(html_for: Callable[[System], str], tag: str = "span") -> str:
    """HTML for each system of units. The style sheet shows the one in force."""
    return either(*map(html_for, SYSTEMS), tag=tag)


def either(si: str, us: str, tag: str = "span") -> str:
    return si if si == us else f'<{tag} class="hc-si">{si}</{tag}><{tag} class="hc-us">{us}</{tag}>'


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
