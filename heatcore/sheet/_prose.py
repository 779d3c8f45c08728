"""Blocks of words, equations and tables."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from heatcore.sheet._block import Block, Display, View
from heatcore.sheet._expr import Expr, Quantity, Term
from heatcore.sheet._plain import rich_to_text, tex_to_text
from heatcore.units import number_text, to_unit


class Note(Block):
    """A sentence, or with `role` "heading" the title of the steps that follow."""

    def __init__(self, text: str, role: str = "note") -> None:
        self.text = text
        self.role = role

    def view(self, display: Display) -> View:
        return {"type": self.role, "text": display.rich(self.text)}

    def lines(self, display: Display) -> list[str]:
        text = display.plain(self.text)
        return [text, "-" * len(text)] if self.role == "heading" else [text]


class Equation(Block):
    def __init__(self, title: str, tex: Sequence[str]) -> None:
        self.title = title
        self.tex = tex

    def view(self, display: Display) -> View:
        return {"type": "equation", "title": display.rich(self.title), "tex": list(self.tex)}

    def lines(self, display: Display) -> list[str]:
        return [display.plain(self.title), *("    " + tex_to_text(tex) for tex in self.tex)]


class Column(NamedTuple):
    """A column of a table. Its numbers share a unit, which the heading shows.

    Attributes:
        heading: Rich text.
        kind: What its numbers measure.
        digits: Significant digits.
        unit: The unit under SI; by default one that suits the largest number.
    """

    heading: str
    kind: str = "dimensionless"
    digits: int = 4
    unit: str | None = None


Cell = Term | str | None
Rows = Callable[[], Iterable[Sequence[Cell]]]


class Table(Block):
    def __init__(self, caption: str, columns: Sequence[Column], rows: Rows) -> None:
        self.caption = caption
        self.columns = columns
        self.rows = rows

    def view(self, display: Display) -> View:
        rows = list(self.rows())
        headings, columns = [], []
        for index, column in enumerate(self.columns):
            cells = [row[index] for row in rows]
            sizes = [abs(float(c)) for c in cells if c is not None and not isinstance(c, str)]
            unit = display.unit(max(sizes, default=1.0), column.kind, column.unit)
            headings.append(display.rich(column.heading) + (f" ({unit})" if unit else ""))
            columns.append([_cell(display, column, unit, cell) for cell in cells])
        return {
            "type": "table",
            "caption": display.rich(self.caption),
            "headings": headings,
            "rows": [list(row) for row in zip(*columns, strict=True)],
        }

    def lines(self, display: Display) -> list[str]:
        view = self.view(display)
        rows = [list(map(rich_to_text, row)) for row in [view["headings"], *view["rows"]]]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        body = ["    " + "  ".join(map(str.rjust, row, widths)) for row in rows]
        return [rich_to_text(view["caption"]), *body]


def _cell(display: Display, column: Column, unit: str, cell: Cell) -> str:
    if cell is None or isinstance(cell, str):
        return display.rich(cell or "–")
    if isinstance(cell, Quantity) and cell.kind != column.kind:
        return display.text(cell)
    value = cell.value if isinstance(cell, Expr) else cell
    return number_text(to_unit(value, unit, column.kind), column.digits)
