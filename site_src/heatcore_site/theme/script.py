"""Two changes to the theme's script. Each returns None for a script that it was not written for."""

import re
from collections.abc import Iterable
from html import escape

PAGE_LIST = "pages.xml"
_READS_SITEMAP = re.compile(r"new URL\((\w+\.textContent)\),(\w+)\)")
_FETCHES_INDEX = re.compile(r'[\w$]+\(new URL\("search/search_index\.json",[\w$]+\.base\)\)')
_WHEN_WANTED = """(index=>new index.constructor(reader=>{new Promise(go=>{\
document.forms.search.addEventListener("focusin",go);\
document.getElementById("__search").addEventListener("change",go);\
(document.forms.search.contains(document.activeElement)||/[?&]q=/.test(location.search))&&go()\
}).then(()=>index.subscribe(reader))}))"""


def use_page_list(script: str) -> str | None:
    """Make instant navigation, which keeps Python running from page to page, work at any address.

    Material follows a link that way only if the sitemap lists it, so a site served anywhere but at
    its `site_url` would lose it. The script is pointed at a list of relative addresses instead.
    """
    changed, count = _READS_SITEMAP.subn(r"new URL(\1,\2),\2)", script)
    if count != 1 or script.count('"sitemap.xml"') != 1:
        return None
    return changed.replace('"sitemap.xml"', f'"{PAGE_LIST}"')


def defer_search(script: str) -> str | None:
    """Leave the search index, which outweighs a page, until the reader opens the search."""
    changed, count = _FETCHES_INDEX.subn(lambda call: f"{_WHEN_WANTED}({call[0]})", script)
    return changed if count == 1 else None


def page_list(addresses: Iterable[str]) -> str:
    entries = "".join(f"<url><loc>{escape(address)}</loc></url>" for address in addresses)
    return f"<urlset>{entries}</urlset>"
