"""`{{ math-table erf }}`: a table of a function, or of the series' roots."""

from heatcore.sheet._givens import suggest
from heatcore_site.errors import BuildError
from heatcore_site.site import Page
from heatcore_site.tables.functions import TABLES, function_table


def render(arguments: list[str], page: Page) -> str:
    name = " ".join(arguments)
    if name not in TABLES:
        raise BuildError(f"there is no table “{name}”; {suggest(name, list(TABLES))}")
    return page.raw(function_table(name, page))
