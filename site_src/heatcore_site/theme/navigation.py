"""Filling `folder/*` entries of the navigation, so that a new page needs no edit to a list."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from mkdocs.structure.files import File
from mkdocs.utils.meta import get_data

from heatcore_site.reading import decoded
from heatcore_site.site import Site
from heatcore_site.topics import TOPICS, topic_rank

_SHEET = re.compile(r"^\{\{ +(problem|calculator) +(\S+) +\}\}", re.MULTILINE)
_FENCED = re.compile(r"^(`{3,}).*?^\1", re.MULTILINE | re.DOTALL)
_LAST = 1000


def expand(entries: list[Any], docs: Path, site: Site) -> list[Any]:
    expanded: list[Any] = []
    for entry in entries:
        if isinstance(entry, str) and entry.endswith("/*"):
            expanded += _folder(docs / entry[:-2], docs, site)
        elif isinstance(entry, dict):
            expanded.append(
                {
                    title: expand(value, docs, site) if isinstance(value, list) else value
                    for title, value in entry.items()
                }
            )
        else:
            expanded.append(entry)
    return expanded


def sheet_pages(files: Iterable[File]) -> dict[str, str]:
    """The address of the first page that opens each sheet, with all its inputs."""
    addresses: dict[str, str] = {}
    for file in files:
        text = decoded(Path(file.abs_src_path)) if file.abs_src_path else file.content_string
        if sheet := _first_sheet(text):
            addresses.setdefault(sheet[2], file.url)
    return addresses


def _first_sheet(text: str) -> re.Match[str] | None:
    return _SHEET.search(_FENCED.sub("", text))


def _folder(folder: Path, docs: Path, site: Site) -> list[Any]:
    """The index, then pages by the `order` in their front matter; problems go under their topic."""
    pages = []
    for file in folder.glob("*.md"):
        text, meta = get_data(decoded(file))
        order = -1 if file.stem == "index" else meta.get("order", _LAST)
        sheet = _first_sheet(text)
        topic = site.catalogue([sheet[2]])[0]["topic"] if sheet and sheet[1] == "problem" else ""
        pages.append((order, file.relative_to(docs).as_posix(), topic))
    sections: dict[str, list[Any]] = {}
    for _, path, topic in sorted(pages):
        sections.setdefault(topic, []).append(path)
    return sections.pop("", []) + [
        {TOPICS.get(topic, topic): sections[topic]} for topic in sorted(sections, key=topic_rank)
    ]
