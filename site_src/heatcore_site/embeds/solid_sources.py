"""`{{ solid-sources }}`: each source with its solids, which also lets a search find their names."""

from heatcore.properties import materials
from heatcore_site.errors import BuildError
from heatcore_site.site import Page


def render(arguments: list[str], page: Page) -> str:
    if arguments:
        raise BuildError("solid-sources takes no arguments")
    names: dict[str, list[str]] = {}
    for solid in materials("solid"):
        names.setdefault(solid.credit, []).append(solid.name)
    return "\n\n".join(
        f"{source} <small>For: {'; '.join(own)}.</small>" for source, own in names.items()
    )
