"""Maths, rich text and tables as HTML."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape

from math_core import LatexToMathML

from heatcore._cli._handouts import files
from heatcore.sheet._plain import rich_to_text

_CONVERTER = LatexToMathML()
_SUBSCRIPT = re.compile(r"_([^\W_]+|∞)((?:,(?:[^\W_]+|∞))*)")


@lru_cache(maxsize=4096)
def maths(tex: str, *, full_size: bool = False) -> str:
    style = r"\displaystyle " if full_size else ""
    return tex and _CONVERTER.convert_with_local_state(style + tex, displaystyle=False)


def rich(text: str) -> str:
    """Links are left as their words, since they lead into the site."""
    parts = enumerate(text.split("$"))
    return "".join(maths(part) if i % 2 else escape(rich_to_text(part)) for i, part in parts)


def svg_symbol(text: str) -> str:
    """A symbol such as "T_∞", for a drawing's text."""
    lowered = r'<tspan class="sub" dy="0.3em">\1\2</tspan><tspan dy="-0.225em">&#x200b;</tspan>'
    return f'<tspan class="symbol">{_SUBSCRIPT.sub(lowered, escape(text))}</tspan>'


def table(rows: Iterable[Sequence[str]], headings: Sequence[str] = (), caption: str = "") -> str:
    head = "".join(f"<th>{heading}</th>" for heading in headings)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    title = caption and f"<caption>{caption}</caption>"
    return f"<table>{title}{head and f'<thead><tr>{head}</tr></thead>'}{body}</table>"


def document(title: str, body: str) -> str:
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width,initial-scale=1">'
        f"<title>{escape(title)}</title><style>{files.styles()}</style></head>\n"
        f'<body class="md-typeset">{files.pens()}{body}</body></html>\n'
    )
