"""`{{ solid-table }}`: every solid, to sort and filter."""

from heatcore_site.errors import BuildError
from heatcore_site.site import Page
from heatcore_site.tables.solids import solid_table


def render(arguments: list[str], page: Page) -> str:
    if arguments:
        raise BuildError("solid-table takes no arguments")
    return page.raw(solid_table(page))
