"""What every part of a sheet can do, and what it needs in order to be shown."""

import re
from collections.abc import Mapping
from typing import Any

from heatcore.sheet._expr import Quantity
from heatcore.sheet._plain import rich_to_text
from heatcore.sheet._style import Style

View = dict[str, Any]
_FIELD = re.compile(r"\$[^$]*\$|\{(\w+)\}")


class Display(Style):
    """A style that also knows the sheet's quantities, which sentences quote as `{name}`."""

    quantities: Mapping[str, Quantity] = {}

    def rich(self, text: str) -> str:
        """Fill in quantities. `$...$` and `[text](page/)` are left for the page to typeset."""
        if "{" not in text:
            return text
        return _FIELD.sub(lambda m: self.text(self.quantities[m[1]]) if m[1] else m[0], text)

    def plain(self, text: str) -> str:
        return rich_to_text(self.rich(text))


class Block:
    """A part of a sheet. It does its costly work only when shown, so solving stays quick."""

    def view(self, display: Display) -> View:
        """JSON for the page. Its "type" names the renderer; every number is in display units."""
        raise NotImplementedError

    def lines(self, display: Display) -> list[str]:
        """Plain text for a terminal."""
        raise NotImplementedError
