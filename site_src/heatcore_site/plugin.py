"""The MkDocs plugin. It only ties the parts of the build to MkDocs' events."""

from __future__ import annotations

import logging
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import urlsplit

from mkdocs.config import config_options
from mkdocs.config.base import Config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, event_priority, get_plugin_logger
from mkdocs.structure.files import Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page as MkDocsPage
from mkdocs.utils import get_theme_dir

from heatcore_site.errors import BuildError

if TYPE_CHECKING or sys.version_info[:2] == (3, 13):
    from heatcore_site.licences import LICENCES, licences
    from heatcore_site.offline import write_service_worker
    from heatcore_site.own_problems import own_files
    from heatcore_site.pages import HeatcoreExtension, finish
    from heatcore_site.site import PACKAGE, Page, Site
    from heatcore_site.theme import chrome, links, navigation, script

log = get_plugin_logger("heatcore")


class Options(Config):  # type: ignore[no-untyped-call]
    problems = config_options.Optional(config_options.Dir(exists=True))
    offline = config_options.Type(bool, default=True)
    reference_pages = config_options.Type(bool, default=False)


@contextmanager
def _reported(where: str = "") -> Iterator[None]:
    try:
        yield
    except BuildError as error:
        raise PluginError(f"{where}: {error}" if where else str(error)) from None


class HeatcorePlugin(BasePlugin[Options]):  # type: ignore[no-untyped-call]
    _site: Site | None = None
    _serving = False

    @property
    def site(self) -> Site:
        assert self._site
        return self._site

    def on_startup(self, command: str, **_: Any) -> None:
        self._serving = command == "serve"

    def on_config(self, config: MkDocsConfig) -> None:
        if sys.version_info[:2] != (3, 13):
            raise PluginError(
                "the heatcore plugin needs Python 3.13, the version that runs in the browser; "
                f"this is {sys.version.split()[0]}"
            )
        if get_theme_dir("material") not in config.theme.dirs:
            raise PluginError(
                "the heatcore plugin needs the Material theme, which is installed with it. "
                "In mkdocs.yml, write:\n  theme:\n    name: material"
            )
        with _reported():
            own = own_files(Path(self.config.problems)) if self.config.problems else []
            # Under `mkdocs serve` a service worker would outlive the server, on a shared address.
            offline = self.config.offline and not self._serving
            self._site = Site(own, self.config.reference_pages, offline)
            if config.nav:
                config.nav = navigation.expand(config.nav, Path(config.docs_dir), self.site)
        self._pages: dict[str, Page] = {}
        self._built: dict[str, str] = {}
        self._page = Page(self.site)
        extensions: list[Any] = config.markdown_extensions
        extensions[:] = [e for e in extensions if not isinstance(e, HeatcoreExtension)]
        extensions.append(HeatcoreExtension(lambda: self._page))
        if include := config.mdx_configs.get("markdown_include.include"):
            # markdown-include would look in the working directory.
            base = Path(config.config_file_path).parent / include.get("base_path", ".")
            include["base_path"] = str(base)
        config.watch += [str(PACKAGE), *filter(None, [self.config.problems])]

    def on_files(self, files: Files, config: MkDocsConfig) -> None:
        for file in files:
            if file.src_uri.startswith("assets/javascripts/bundle.") and file.src_uri[-3:] == ".js":
                if changed := script.use_page_list(file.content_string):
                    changed = script.defer_search(changed) or changed
                    file.content_string = script.keep_palette(changed) or changed
                else:
                    log.info("With this theme, Python stays loaded between pages only at site_url")
        self._page_list = script.page_list(file.url for file in files.documentation_pages())

    def on_nav(self, nav: Navigation, files: Files, **_: Any) -> None:
        listed = [page.file for page in nav.pages]
        with _reported():
            self.site.sheet_pages = navigation.sheet_pages([*listed, *files.documentation_pages()])

    def on_page_markdown(self, markdown: str, page: MkDocsPage, **_: Any) -> None:
        self._page = self._pages[page.file.src_uri] = Page(self.site, "../" * page.url.count("/"))

    def on_page_content(self, html: str, page: MkDocsPage, **_: Any) -> None:
        if self._page.errors:
            raise PluginError("\n  ".join([f"{page.file.src_uri}:", *self._page.errors[:5]]))
        if page.present_anchor_ids is not None:  # MkDocs checks links before these are put in.
            page.present_anchor_ids |= self._page.deferred_anchors()
        if "data-open-sheet" in html:  # The givens take the place of the table of contents.
            page.meta["hide"] = [*page.meta.get("hide", []), "toc"]

    def on_post_page(self, output: str, page: MkDocsPage, **_: Any) -> str:
        own = self._pages[page.file.src_uri]
        with _reported(page.file.src_uri):
            html = self._built[page.file.dest_uri] = finish(output, own)
        with _reported():
            return chrome.dress(html, self.site, own.root)

    def on_post_template(
        self, output_content: str, template_name: str, config: MkDocsConfig
    ) -> str:
        if template_name != "404.html":
            return output_content
        with _reported():
            return chrome.dress(output_content, self.site, urlsplit(config.site_url or "/").path)

    @event_priority(-100)  # The service worker lists what other plugins write.
    def on_post_build(self, config: MkDocsConfig) -> None:
        site, folder = self.site, Path(config.site_dir)
        site.close()
        for path, file in (site.bundle.files | site.runtime.files | site.published).items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, folder / path)
        (folder / script.PAGE_LIST).write_text(self._page_list, "utf-8")
        (folder / LICENCES).write_text(licences(), "utf-8")
        if site.offline:
            write_service_worker(site, folder)
        absolute = config.validation.links.absolute_links >= logging.WARNING
        for fault in links.broken_links(self._built, folder, absolute):
            log.warning(fault)

    def on_build_error(self, error: Exception) -> None:
        if self._site:
            self._site.close()
