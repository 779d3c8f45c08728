"""Cells and symbols as HTML, for the tables that the build makes and the look-ups beside them."""

import re
from collections.abc import Sequence

from heatcore.properties._headings import Heading

_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
_SYMBOL = re.compile(r"(?<![^\W\d_])([^\W\d_])(?:_(\w+)|\b)")


def escaped(text: str) -> str:
    return text.translate(_ENTITIES)  # The module `html` would add its entities to the download.


def symbols(text: str) -> str:
    """Plain maths such as "erf w_1", with lone letters in italics and subscripts lowered."""
    return _SYMBOL.sub(
        lambda m: f"<i>{m[1]}</i>" + (f"<sub>{m[2]}</sub>" if m[2] else ""), escaped(text)
    )


def heading_html(heading: Heading) -> str:
    return f"{symbols(heading.symbol)}<small>{escaped(heading.scale)}</small>"


def row_html(cells: Sequence[str]) -> str:
    first, *others = cells
    return f'<tr><th scope="row">{first}</th>{"".join(f"<td>{c}</td>" for c in others)}</tr>'
