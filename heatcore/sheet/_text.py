"""A sheet as plain text."""

import textwrap

from heatcore.sheet._sheet import Sheet
from heatcore.sheet._view import block_or_fault, result_views

_WIDTH = 100


def sheet_text(sheet: Sheet) -> str:
    display = sheet._display
    width = max(map(len, sheet.inputs), default=0)
    givens = [
        f"    {name:<{width}} = "
        + (f"{display.text(q)}  ({q._label})" if (q := sheet._quantities.get(name)) else str(value))
        for name, value in sheet.inputs.items()
    ]
    results = [
        f"    {display.plain(r['label'])}: {r['name']} = {r['text']}"
        + (f" ({r['second']})" if r["second"] else "")
        for r in result_views(sheet)
    ]
    parts = [
        [sheet.title, "=" * len(sheet.title)],
        ["Given", *givens],
        *(block_or_fault(block.lines, display, list[str]()) for block in sheet._blocks.values()),
        ["Results", *results],
        [f"Warning: {warning}" for warning in sheet.warnings],
    ]
    text = "\n\n".join("\n".join(map(_wrap, lines)) for lines in parts if lines)
    return text.replace("\u00a0", " ").replace("\u202f", " ")


def _wrap(line: str) -> str:
    """Sentences wrap; indented lines are equations and tables, which must not."""
    return line if line.startswith(" ") else textwrap.fill(line, _WIDTH, subsequent_indent="  ")
