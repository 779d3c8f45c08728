"""Changes to the theme's script. Each returns None for a script that it was not written for."""

import re
from collections.abc import Iterable
from html import escape

PAGE_LIST = "pages.xml"
_READS_SITEMAP = re.compile(r"new URL\((\w+\.textContent)\),(\w+)\)")
_NAMES_SITEMAP = re.compile(r'"sitemap\.xml"')
_FETCHES_INDEX = re.compile(r'[\w$]+\(new URL\("search/search_index\.json",[\w$]+\.base\)\)')
_WHEN_WANTED = """(index=>new index.constructor(reader=>{new Promise(go=>{\
document.forms.search.addEventListener("focusin",go);\
document.getElementById("__search").addEventListener("change",go);\
(document.forms.search.contains(document.activeElement)||/[?&]q=/.test(location.search))&&go()\
}).then(()=>index.subscribe(reader))}))"""
_STARTS_WORKER = re.compile(r"(?<==)new Worker(?=\([\w$]+\)\))")
_WORKER_WHEN_SPOKEN_TO = """(url=>{let worker,port=new EventTarget;port.postMessage=message=>{\
worker??=new Worker(url);\
worker.onmessage=({data})=>port.dispatchEvent(new MessageEvent("message",{data}));\
worker.postMessage(message)};return port})"""
_FREEZES_TRANSITIONS = re.compile(
    r'(document\.body\.setAttribute\("data-md-color-switching",""\)),(?=([\w$]+)\.color)'
)
_ADDS_SCHEME = re.compile(r'(\{name:"color-scheme"\}\);)document\.head\.appendChild\([\w$]+\);')
_SETS_SCHEME = re.compile(r"([\w$]+)\.content=([\w$]+\.colorScheme)")


def use_page_list(script: str) -> str | None:
    """Make instant navigation, which keeps Python running from page to page, work at any address.

    Material follows a link that way only if the sitemap lists it, so a site served anywhere but at
    its `site_url` would lose it. The script is pointed at a list of relative addresses instead.
    """
    return _replaced(
        script,
        (_READS_SITEMAP, r"new URL(\1,\2),\2)"),
        (_NAMES_SITEMAP, f'"{PAGE_LIST}"'),
    )


def defer_search(script: str) -> str | None:
    """Leave the search's worker and its index, which outweighs a page, until search is opened."""
    return _replaced(
        script,
        (_FETCHES_INDEX, rf"{_WHEN_WANTED}(\g<0>)"),
        (_STARTS_WORKER, _WORKER_WHEN_SPOKEN_TO),
    )


def keep_palette(script: str) -> str | None:
    """Do not switch to the colours that the page has already, which restyles all of it 4 times."""
    return _replaced(
        script,
        (_FREEZES_TRANSITIONS, r"document.body.dataset.mdColorScheme!==\2.color.scheme&&\1,"),
        (_ADDS_SCHEME, r"\1"),
        (_SETS_SCHEME, r'(\1.content||"light")!==\2&&(\g<0>,document.head.append(\1))'),
    )


def _replaced(script: str, *changes: tuple[re.Pattern[str], str]) -> str | None:
    for pattern, replacement in changes:
        script, count = pattern.subn(replacement, script)
        if count != 1:
            return None
    return script


def page_list(addresses: Iterable[str]) -> str:
    entries = "".join(f"<url><loc>{escape(address)}</loc></url>" for address in addresses)
    return f"<urlset>{entries}</urlset>"
