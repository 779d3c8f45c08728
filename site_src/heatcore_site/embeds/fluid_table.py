"""`{{ fluid-table air }}`: a fluid's properties against temperature."""

from heatcore.properties import find_material
from heatcore_site.errors import BuildError
from heatcore_site.site import Page
from heatcore_site.tables.fluids import fluid_table


def render(arguments: list[str], page: Page) -> str:
    if not arguments:
        raise BuildError("name the fluid, as in {{ fluid-table air }}")
    return page.raw(fluid_table(find_material(" ".join(arguments), "fluid"), page))
