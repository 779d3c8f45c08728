"""One build of a site, and one page within it. Neither knows of MkDocs."""

import re
import shutil
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import heatcore
from heatcore_site.bundle import build_bundle
from heatcore_site.cache import cached, digest
from heatcore_site.node import node_executable
from heatcore_site.own_problems import try_in_browser
from heatcore_site.runtime import Runtime, build_runtime
from heatcore_site.service import Service

PACKAGE = Path(heatcore.__file__).parent


class Site:
    """
    Args:
        own_problems: The Python files of the site's own problems.
        reference: Whether it has the theory pages, charts and tables that sheets link to.
        offline: Whether it has a service worker.
    """

    def __init__(
        self, own_problems: Sequence[Path] = (), reference: bool = False, offline: bool = False
    ) -> None:
        self.offline = offline
        self.own_problems = own_problems
        self.reference = reference
        self.bundle = build_bundle()
        self.published: dict[str, Path] = {}
        # The address of each problem's and calculator's own page, in the order of the navigation.
        self.sheet_pages: dict[str, str] = {}
        sources = [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.csv"), *own_problems]
        python_version = digest(sources)
        self.build = digest(python_version, self.bundle.version)
        own = [cached("own", digest(own_problems), self._package_own)] if own_problems else []
        self.solver = Service([sys.executable, "-m", "heatcore_site.solver", *own], python_version)
        self.renderer = Service([node_executable(), self.bundle.prerenderer], self.bundle.version)
        if own_problems:
            try_in_browser(own_problems, self.runtime)

    @cached_property
    def runtime(self) -> Runtime:
        return build_runtime(self.own_problems)

    def problem(self, id: str) -> dict[str, Any]:
        """A problem's form, its default sheet, and the names that a page may ask of it."""
        return dict(self.solver.ask({"type": "problem", "id": id}))

    def catalogue(self, ids: Sequence[str] = ()) -> list[dict[str, Any]]:
        """The id, title, topic, methods and summary of these problems, or of all."""
        return list(self.solver.ask({"type": "catalogue", "ids": ids}))

    def close(self) -> None:
        self.solver.close()
        self.renderer.close()

    def _package_own(self, folder: Path) -> None:
        (folder / "own").mkdir()
        (folder / "own" / "__init__.py").touch()
        for file in self.own_problems:
            shutil.copyfile(file, folder / "own" / file.name)


@dataclass
class Page:
    """
    Attributes:
        root: The way from the page to the site's root, ending in a slash unless empty.
        errors: What is wrong with its source.
    """

    site: Site
    root: str = ""
    errors: list[str] = field(default_factory=list)
    deferred: list[str] = field(default_factory=list)

    def publish(self, path: str, file: Path) -> str:
        """Serve a file at `path` in the site. Returns its address from this page."""
        self.site.published[path] = file
        return self.root + path

    def raw(self, html: str) -> str:
        """Markdown that stands for a block of HTML, which neither Markdown nor search will read.

        `maths()` works inside it.
        """
        self.deferred.append(html)
        return f'\n\n<div data-deferred="{len(self.deferred) - 1}"></div>\n\n'

    def deferred_anchors(self) -> set[str]:
        return set(re.findall(r'<\w[^<>]*? id="([^"]+)"', "".join(self.deferred)))
