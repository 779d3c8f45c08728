"""How the build reports a fault in the site's sources or tools."""

from pathlib import Path


class BuildError(Exception):
    """The site cannot be built. The message says where and why."""


def shown(file: Path) -> str:
    """A file as a message names it: from the working folder, if it is inside."""
    return str(file.relative_to(Path.cwd()) if file.is_relative_to(Path.cwd()) else file)
