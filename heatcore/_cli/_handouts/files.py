"""What the hand-outs share with the site: the problems' pages, and the pens of their drawings."""

from functools import cache
from pathlib import Path

_HERE = Path(__file__).parent
_ROOT = _HERE.parents[2]
# A wheel carries the pages in this package; a checkout has them in its docs.
_INSTALLED = (_HERE / "solutions").is_dir()
_PAGES = _HERE / "solutions" if _INSTALLED else _ROOT / "docs" / "solutions"
_SITE = (_ROOT if _INSTALLED else _ROOT / "site_src") / "heatcore_site"


@cache
def page(id: str) -> str:
    return (_PAGES / f"{id}.md").read_text("utf-8")


def styles() -> str:
    sheets = _SITE / "web" / "src" / "styles" / "schematic.css", _HERE / "handout.css"
    return "".join(sheet.read_text("utf-8") for sheet in sheets)


def pens() -> str:
    return (_SITE / "theme" / "pens.svg").read_text("utf-8")
