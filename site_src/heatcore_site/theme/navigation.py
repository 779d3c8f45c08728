"""Filling `folder/*` entries of the navigation, so that a new page needs no edit to a list."""

import re
from pathlib import Path
from typing import Any

from mkdocs.utils.meta import get_data

from heatcore_site.site import Site
from heatcore_site.topics import TOPICS, topic_rank

_PROBLEM = re.compile(r"^\{\{ problem (\S+) \}\}", re.MULTILINE)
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


def _folder(folder: Path, docs: Path, site: Site) -> list[Any]:
    """The index, then pages by the `order` in their front matter; problems go under their topic."""
    pages = []
    for file in folder.glob("*.md"):
        text, meta = get_data(file.read_text("utf-8-sig"))
        order = -1 if file.stem == "index" else meta.get("order", _LAST)
        problem = _PROBLEM.search(text)
        topic = site.catalogue([problem[1]])[0]["topic"] if problem else ""
        pages.append((order, file.relative_to(docs).as_posix(), topic))
    sections: dict[str, list[Any]] = {}
    for _, path, topic in sorted(pages):
        sections.setdefault(topic, []).append(path)
    return sections.pop("", []) + [
        {TOPICS.get(topic, topic): sections[topic]} for topic in sorted(sections, key=topic_rank)
    ]
