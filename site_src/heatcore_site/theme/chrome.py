"""What every page gets besides its content: styles, script, settings and two controls."""

import json
import re

from heatcore_site.site import Site

_SWITCH = """\
<heatcore-units role="group" aria-label="Units">\
<button type="button" value="SI" aria-pressed="true" title="SI units">SI</button>\
<button type="button" value="US" aria-pressed="false" title="US customary units">US</button>\
</heatcore-units>"""
_SAVE = """\
<heatcore-offline data-build="{build}"{hidden}><button type="button">Save for offline use</button>\
<progress aria-label="Saving" hidden></progress><span role="status"></span></heatcore-offline>"""
_FOOTER_END = re.compile(r"(?:</div>\s*){2}</footer>")
_HEADER_TITLE_END = re.compile(r'(?s)data-md-component="header-title">.*?(?:</div>\s*){3}')
_HEAD = """\
<marker id="hc-head{name}" viewBox="0 0 10 10" refX="8" refY="5" markerUnits="userSpaceOnUse" \
markerWidth="8" markerHeight="8" orient="auto-start-reverse">\
<path d="M0 1L10 5L0 9Z" fill="{colour}"/></marker>"""
_COLOURS = {"": "currentColor", "-hot": "var(--hc-hot)", "-cold": "var(--hc-cold)"}
# Arrowheads and hatching for schematics.
_PENS = f"""\
<svg class="hc-pens" width="0" height="0" aria-hidden="true"><defs>\
{"".join(_HEAD.format(name=name, colour=colour) for name, colour in _COLOURS.items())}\
<pattern id="hc-hatch" width="5" height="5" patternUnits="userSpaceOnUse" \
patternTransform="rotate(45)"><path d="M2 0V5" stroke="var(--hc-muted)"/></pattern></defs></svg>"""


def dress(html: str, site: Site, root: str) -> str:
    settings = {
        "root": root or "./",
        "build": site.build,
        "reference": site.reference,
        "offline": site.offline,
        "worker": site.bundle.path("worker"),
        "manifest": site.runtime.manifest,
    }
    head = f'<link rel="stylesheet" href="{root}{site.bundle.path("styles", ".css")}">'
    foot = (
        f'{_PENS}<script id="heatcore-settings" type="application/json">{json.dumps(settings)}'
        f'</script><script type="module" src="{root}{site.bundle.path("main")}"></script>'
    )
    html = _HEADER_TITLE_END.sub(lambda match: match[0] + _SWITCH, html, count=1)
    save = _SAVE.format(build=site.build, hidden="" if site.offline else " hidden")
    html = _FOOTER_END.sub(lambda match: save + match[0], html, count=1)
    html = html.replace('"search" role="dialog"', '"search" role="dialog" aria-label="Search"', 1)
    before, _, after = html.replace("</head>", head + "</head>", 1).rpartition("</body>")
    return f"{before}{foot}</body>{after}"
