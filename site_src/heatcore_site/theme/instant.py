"""Instant navigation at any address.

Instant navigation is what keeps Python running from page to page. Material follows a link that way
only if the sitemap lists it, so a site served anywhere but at its `site_url` would lose it. The
theme's script is therefore pointed at a list of relative addresses instead.
"""

import re
from collections.abc import Iterable
from html import escape

PAGE_LIST = "pages.xml"
_READS_SITEMAP = re.compile(r"new URL\((\w+\.textContent)\),(\w+)\)")


def use_page_list(script: str) -> str | None:
    """The theme's script, changed; None if it is not the one that this was written for."""
    changed, count = _READS_SITEMAP.subn(r"new URL(\1,\2),\2)", script)
    if count != 1 or script.count('"sitemap.xml"') != 1:
        return None
    return changed.replace('"sitemap.xml"', f'"{PAGE_LIST}"')


def page_list(addresses: Iterable[str]) -> str:
    entries = "".join(f"<url><loc>{escape(address)}</loc></url>" for address in addresses)
    return f"<urlset>{entries}</urlset>"
