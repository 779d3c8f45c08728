"""How the build reports a fault in the site's sources or tools."""


class BuildError(Exception):
    """The site cannot be built. The message says where and why."""
