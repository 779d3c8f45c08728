"""Filling a converted page's placeholders with typeset maths, plots and forms."""

import itertools
import json
import re
from html import escape, unescape

from heatcore_site.site import Page

_DEFERRED = re.compile(r'<div data-deferred="(\d+)"></div>')
_MATHS = re.compile(r'<(span|div) data-tex="([^"]*)"></\1>')
_TIED = r'<span class="hc-tied">\g<0></span>'
_SHEET = re.compile(
    r'<div data-open-sheet="([^"]+)" data-only="([^"]*)">(.*?)</div><!--/sheet-->', re.DOTALL
)
_SLOT = re.compile(r'<(\w+) data-slot="([^"]+)"([^>]*)>[^<]*</\1>')
_PART = re.compile(r"<!--(find|sweep|sweep-button)-->")
_CONDITION = re.compile(r'(<\w+ data-if="([^"]+)")>')

_WIDGET = """\
<heatcore-sheet data-heatcore="{id}" data-state="static" data-build="{build}" \
data-form='{form}'{marks}>
<section class="hc-panel" aria-label="Givens: {title}">
<button type="button" class="hc-toggle" aria-expanded="false"><strong>Change the givens</strong>\
<span data-slot="headline"></span></button>
<div class="hc-status"><span><b class="hc-stale">Out of date. </b>\
<span class="hc-status-text">Change any given.</span>\
<noscript>Changing the givens needs JavaScript.</noscript></span>\
<b data-slot="headline" aria-hidden="true"></b>\
<button type="button" class="hc-button" data-action="retry" hidden>Retry</button>\
<button type="button" class="hc-button" data-action="cancel" hidden>Cancel</button>\
<button type="button" class="hc-button" data-action="show" hidden>Show</button>\
<progress aria-label="Progress" hidden></progress></div>
<div class="hc-drawer"><div class="hc-actions hc-entry">\
<button type="button" class="hc-button" data-action="reset">Reset</button>\
<button type="button" class="hc-button" data-action="link">Copy link</button><!--sweep-button-->\
<input class="hc-copy-by-hand" aria-label="Copy this" readonly hidden></div>\
<!--find--><!--fields--></div>
<div class="hc-announcer" role="status"></div>
</section>
<div class="hc-body"><div class="hc-notice" role="status" hidden><p class="hc-box-title">\
Not everything in the link was used</p><ul></ul></div>{body}<!--sweep--><!--python--></div>
</heatcore-sheet>"""


def maths(tex: str, display: bool = False) -> str:
    """HTML that `finish` will typeset."""
    tag = "div" if display else "span"
    return f'<{tag} data-tex="{escape(tex.strip())}"></{tag}>'


def finish(html: str, page: Page) -> str:
    html = _DEFERRED.sub(lambda match: page.deferred[int(match[1])], html)
    numbers = itertools.count()
    html = _SHEET.sub(lambda match: _widget(page, next(numbers), *match.groups()), html)
    return _typeset(html, page)


def _typeset(html: str, page: Page) -> str:
    formulas = [(unescape(tex), tag == "div") for tag, tex in _MATHS.findall(html)]
    if not formulas:
        return html
    typeset = iter(page.site.renderer.ask({"type": "maths", "formulas": formulas}))
    # Keeps punctuation from wrapping away from a formula that is short enough for one line.
    html = re.sub(r'<span data-tex="[^"]{1,50}"></span>[.,;:?)]+', _TIED, html)
    return _MATHS.sub(
        lambda m: (
            f'<div class="hc-display">{next(typeset)}</div>' if m[1] == "div" else next(typeset)
        ),
        html,
    )


def _widget(page: Page, number: int, id: str, only: str, body: str) -> str:
    problem = page.site.problem(id)
    marks = {"first": number == 0, "inline": only, "eager": problem["calculator"] and not only}
    html = _WIDGET.format(
        id=id,
        build=page.site.build,
        title=escape(problem["title"]),
        form=escape(json.dumps(problem["form"], separators=(",", ":"), ensure_ascii=False)).replace(
            "&quot;", '"'
        ),
        marks="".join(f" data-{name}" for name, holds in marks.items() if holds),
        body=body,
    )
    drawn = page.site.renderer.ask(
        {
            "type": "widget",
            "root": page.root if page.site.reference else None,
            "id": None if problem["own"] else id,
            "sheet": problem["sheet"],
            "form": problem["form"],
            "prefix": f"hc{number}",
            "only": only.split(",") if only else [],
            "slots": [(name, tag == "tspan") for tag, name, _ in _SLOT.findall(html)],
            "conditions": [condition for _, condition in _CONDITION.findall(html)],
        }
    )
    truths, fillings = iter(drawn["conditions"]), iter(drawn["slots"])

    def fill(match: re.Match[str]) -> str:
        tag, name, attributes = match.groups()
        hash, content = next(fillings)
        return f'<{tag} data-slot="{name}"{attributes} data-hash="{hash}">{content}</{tag}>'

    html = _CONDITION.sub(lambda m: m[1] + (">" if next(truths) else " hidden>"), html)
    html = _PART.sub(lambda match: drawn["parts"].get(match[1], ""), html)
    html = html.replace("<!--python-->", drawn["python"])
    return _SLOT.sub(fill, html).replace("<!--fields-->", drawn["fields"])
