"""`{{ contents topics }}`, `methods` or `calculators`: lists of the site's own live pages."""

from html import escape
from typing import Any

from heatcore_site.errors import BuildError
from heatcore_site.site import Page
from heatcore_site.topics import TOPICS, topic_rank

Entry = dict[str, Any]


def render(arguments: list[str], page: Page) -> str:
    addresses = page.site.sheet_pages
    entries = [
        entry | {"address": page.root + addresses[entry["id"]]}
        for entry in (page.site.catalogue(list(addresses)) if addresses else [])
    ]
    problems = sorted(
        (entry for entry in entries if not entry["calculator"]),
        key=lambda entry: topic_rank(entry["topic"]),
    )
    match arguments:
        case ["topics"]:
            return page.raw("<div><heatcore-progress></heatcore-progress></div>") + "\n\n".join(
                f"## {TOPICS.get(topic, topic)}"
                + page.raw(_cards([entry for entry in problems if entry["topic"] == topic]))
                for topic in dict.fromkeys(entry["topic"] for entry in problems)
            )
        case ["methods"]:
            return page.raw(_by_method(problems))
        case ["calculators"]:
            return page.raw(_cards([entry for entry in entries if entry["calculator"]]))
    raise BuildError(
        "write {{ contents topics }}, {{ contents methods }} or the same of calculators"
    )


def _link(entry: Entry) -> str:
    return f'<a href="{entry["address"]}">{escape(entry["title"])}</a>'


def _name(method: str) -> str:
    return escape(method.replace("finite-", "finite ").replace("phase-", "phase "))


def _cards(entries: list[Entry]) -> str:
    cards = "".join(
        f'<li data-problem="{entry["id"]}">'
        f"{_link(entry)}<span>{escape(entry['summary'])}</span>"
        f"<small>{'' if entry['calculator'] else ' · '.join(map(_name, entry['methods']))}</small>"
        "</li>"
        for entry in entries
    )
    return f'<ul class="hc-cards">{cards}</ul>'


def _by_method(problems: list[Entry]) -> str:
    rows = "".join(
        f"<div><dt>{_name(method).capitalize()}</dt>"
        + "".join(f"<dd>{_link(entry)}</dd>" for entry in problems if method in entry["methods"])
        + "</div>"
        for method in sorted({method for entry in problems for method in entry["methods"]})
    )
    return f'<dl class="hc-by-method">{rows}</dl>'
