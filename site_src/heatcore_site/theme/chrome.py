"""What every page gets besides its content: styles, script, settings and two controls."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from heatcore_site.bundle import Bundle
from heatcore_site.site import Site

_SWITCH = """\
<heatcore-units role="group" aria-label="Units">\
<button type="button" value="SI" aria-pressed="true" title="SI units">SI</button>\
<button type="button" value="US" aria-pressed="false" title="US customary units">US</button>\
</heatcore-units>"""
_SAVE = """\
<heatcore-offline data-build="{build}"{hidden}><button type="button">Save for offline use</button>\
<progress aria-label="Saving" hidden></progress><span role="status"></span></heatcore-offline>"""
_FIRST_WIDGET = re.compile(r"<heatcore-(?:chart|sheet)\b[^>]*?( data-eager)?>")
_STYLE_SHEET = '<link rel="stylesheet"'
_FOOTER_END = re.compile(r"(?:</div>\s*){2}</footer>")
_HEADER_TITLE_END = re.compile(r'(?s)data-md-component="header-title">.*?(?:</div>\s*){3}')
_COMMONEST_FONTS = ("KaTeX_Main-Regular", "KaTeX_Math-Italic")
# Arrowheads and hatching for schematics.
_PENS = Path(__file__).with_name("pens.svg").read_text("utf-8")


def dress(html: str, site: Site, root: str) -> str:
    settings = {
        "root": root or "./",
        "build": site.build,
        "reference": site.reference,
        "offline": site.offline,
        "worker": site.bundle.path("worker"),
        "painter": site.bundle.painter_scripts if "<heatcore-sheet" in html else [],
        "manifest": site.runtime.manifest,
    }
    head = f'<link rel="stylesheet" href="{root}{site.bundle.path("styles", ".css")}">'
    head += "".join(_early_fetches(html, site.bundle, root))
    top = f'<script id="heatcore-settings" type="application/json">{json.dumps(settings)}</script>'
    if widget := _FIRST_WIDGET.search(html):
        top += f"<script{' data-eager' * bool(widget[1])}>{site.bundle.opening}</script>"
    foot = f'{_PENS}<script type="module" src="{root}{site.bundle.path("main")}"></script>'
    # A script waits for any style sheet above it.
    html = html.replace(_STYLE_SHEET, top + _STYLE_SHEET, 1)
    html = _HEADER_TITLE_END.sub(lambda match: match[0] + _SWITCH, html, count=1)
    save = _SAVE.format(build=site.build, hidden="" if site.offline else " hidden")
    if end := _FOOTER_END.search(html, html.rfind("<footer")):
        html = html[: end.start()] + save + html[end.start() :]
    html = html.replace('"search" role="dialog"', '"search" role="dialog" aria-label="Search"', 1)
    before, _, after = html.replace("</head>", head + "</head>", 1).rpartition("</body>")
    return f"{before}{foot}</body>{after}"


def _early_fetches(html: str, bundle: Bundle, root: str) -> Iterator[str]:
    """What the browser would otherwise learn of only after a layout or another download."""
    for font in _COMMONEST_FONTS if 'class="katex"' in html else ():
        address = root + bundle.path(font, ".woff2")
        yield f'<link rel="preload" href="{address}" as="font" crossorigin>'
    for script in bundle.main_scripts:
        yield f'<link rel="modulepreload" href="{root}{script}">'
