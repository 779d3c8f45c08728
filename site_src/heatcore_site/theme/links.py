"""Finding broken links in built pages. MkDocs checks only those written in Markdown."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

_LINK = re.compile(r'<(?:a|img) (?:[^<>]*? )?(?:href|src)="([^"]*)"')


def broken_links(pages: Mapping[str, str], site_dir: Path, absolute: bool) -> Iterator[str]:
    """`pages` maps each page's file to its HTML. `absolute` refuses links that start with `/`."""
    for path, html in pages.items():
        for address in dict.fromkeys(_LINK.findall(html.partition("<article")[2])):
            link = urlsplit(unescape(address))
            if link.scheme or link.netloc or (link.path.startswith("/") and not absolute):
                continue
            relative = unquote(link.path) or posixpath.basename(path)
            target = posixpath.normpath(posixpath.join(posixpath.dirname(path), relative))
            if (site_dir / target).is_dir():
                target = posixpath.normpath(f"{target}/index.html")
            if target.startswith(("/", "..")) or not (site_dir / target).is_file():
                yield f"{path} links to {address}, which is not in the site"
            elif (
                link.fragment and target in pages and not _has_anchor(pages[target], link.fragment)
            ):
                yield f"{path} links to {address}, which has no such anchor"


def _has_anchor(html: str, fragment: str) -> bool:
    return any(f'{attribute}="{unquote(fragment)}"' in html for attribute in ("id", "name"))
