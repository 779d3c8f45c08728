"""`{{ fluid-list }}`: the fluids and their ranges, linked to their tables if the site has them."""

from html import escape

from heatcore.properties import Material, materials
from heatcore.sheet._style import System
from heatcore_site.errors import BuildError
from heatcore_site.site import Page
from heatcore_site.tables._headings import figures, table_scale, temperature_heading
from heatcore_site.tables._markup import in_both


def render(arguments: list[str], page: Page) -> str:
    if arguments:
        raise BuildError("fluid-list takes no arguments")
    groups: dict[str, list[str]] = {}
    for fluid in materials("fluid"):
        groups.setdefault(fluid.category, []).append(_entry(fluid, page))
    lists = (
        f"<div><h3>{escape(name)}</h3><ul>{''.join(own)}</ul></div>" for name, own in groups.items()
    )
    return page.raw(f'<div class="hc-fluid-list">{"".join(lists)}</div>')


def _entry(fluid: Material, page: Page) -> str:
    def span(system: System) -> str:
        T = temperature_heading(table_scale(system))
        return T.with_scale(" to ".join(figures(T.number(end), 6) for end in fluid.T_range))

    name = escape(fluid.name)
    if page.site.reference:
        name = f'<a href="{page.root}tables/{fluid.id}/">{name}</a>'
    return f"<li>{name} <small>{in_both(span)}</small></li>"
