"""Directives that need no open sheet: `{{ fluid-table air }}` is the module `fluid_table` here.

Each module has `render(arguments: list[str], page: Page) -> str`, which returns Markdown.
"""

import importlib
import pkgutil
from functools import cache

from heatcore._errors import InputError
from heatcore_site.errors import BuildError
from heatcore_site.site import Page


@cache
def _names() -> set[str]:
    return {module.name for module in pkgutil.iter_modules(__path__) if module.name[0] != "_"}


def embed(words: str, page: Page) -> str | None:
    """The Markdown that a directive stands for, or None if it is not one of these."""
    name, *arguments = words.split()
    if "_" in name or (module := name.replace("-", "_")) not in _names():
        return None
    try:
        return str(importlib.import_module(f"{__name__}.{module}").render(arguments, page))
    except InputError as error:
        raise BuildError(str(error)) from None
