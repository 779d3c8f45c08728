"""The Markdown extension: finds `{{ ... }}` and `$...$` in a page."""

import re
from collections.abc import Callable
from html import unescape

from markdown import Markdown
from markdown.extensions import Extension
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor
from pymdownx.arithmatex import ArithmatexExtension

from heatcore_site.embeds import embed
from heatcore_site.errors import BuildError
from heatcore_site.pages.directives import Directives
from heatcore_site.pages.finishing import maths
from heatcore_site.site import Page

# A code span is matched first, so that a manual can quote the syntax.
_DIRECTIVE = re.compile(r"(`+).+?\1|\{\{ +(?P<words>[^{}]+?) +\}\}")
_ALONE = re.compile(r"(\s*)\{\{ +([^{}]+?) +\}\}\s*")
_ARITHMATEX = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>', re.DOTALL)
_STRAY_DOLLARS = re.compile(r"(?s)<(code|script)\b.*?</\1>|<[^>]*>|(\$\$.{0,40})")
# Matched first, so that what follows it is found in prose only.
_NOT_PROSE = r"(?s)<(code|script|style)\b.*?</\1>|<[^>]*>"
# Directives need their spaces, because TeX has double braces too.
_CRAMPED = re.compile(_NOT_PROSE + r"|(\{\{\s*\w[^{}]*\}\})")
_PER_CENT = re.compile(_NOT_PROSE + r"|(?<=\d)(\s)%")


class HeatcoreExtension(Extension):
    """`page` returns the page being converted, whose `errors` collects what is wrong with it."""

    def __init__(self, page: Callable[[], Page]) -> None:
        super().__init__()
        self._page = page

    def extendMarkdown(self, md: Markdown) -> None:
        ArithmatexExtension(generic=True).extendMarkdown(md)
        # After includes and code fences, before raw HTML is set aside.
        md.preprocessors.register(_Expand(md, self._page), "heatcore", 22)
        md.postprocessors.register(_MarkMaths(md, self._page), "heatcore", 5)
        if "include" in md.preprocessors:
            md.preprocessors.register(_Include(md, self._page), "include", 101)


class _Include(Preprocessor):
    """markdown-include, with a missing file reported like any other fault of the page."""

    def __init__(self, md: Markdown, page: Callable[[], Page]) -> None:
        super().__init__(md)
        self._include = md.preprocessors["include"]
        self._page = page

    def run(self, lines: list[str]) -> list[str]:
        try:
            return self._include.run(lines)
        except OSError as error:
            self._page().errors.append(f"cannot include {error.filename}: {error.strerror}")
            return []


class _Expand(Preprocessor):
    def __init__(self, md: Markdown, page: Callable[[], Page]) -> None:
        super().__init__(md)
        self._page = page

    def run(self, lines: list[str]) -> list[str]:
        page = self._page()
        directives = Directives(page)
        expanded: list[str] = []
        for line in lines:
            directives.in_svg |= line.lstrip().startswith("<svg")
            try:
                expanded += self._line(line, directives)
            except BuildError as error:
                page.errors.append(f"{line.strip()[:90]}\n    {error}")
            directives.in_svg &= "</svg>" not in line
        return [*expanded, "", self._stash(directives.end_of_page()), ""]

    def _line(self, line: str, directives: Directives) -> list[str]:
        if alone := _ALONE.fullmatch(line):
            indent, words = alone.groups()
            if (markdown := embed(words, directives.page)) is not None:
                parts = markdown.split("\n")
                return [new for part in parts for new in self._line(indent + part, directives)]
            if (html := directives.block(words)) is not None:
                return [html] if directives.in_svg else ["", indent + self._stash(html), ""]

        def inline(match: re.Match[str]) -> str:
            if match["words"] is None:
                return match[0]
            html = directives.inline(match["words"])
            return html if directives.in_svg else self._stash(html)

        return [_DIRECTIVE.sub(inline, line)]

    def _stash(self, html: str) -> str:
        return self.md.htmlStash.store(html) if html else ""


class _MarkMaths(Postprocessor):
    def __init__(self, md: Markdown, page: Callable[[], Page]) -> None:
        super().__init__(md)
        self._page = page

    def run(self, text: str) -> str:
        text = _ARITHMATEX.sub(lambda m: maths(unescape(m[2]), display=m[1] == "div"), text)
        for _, stray in _STRAY_DOLLARS.findall(text):
            if stray:
                self._page().errors.append(f"display maths needs blank lines around it: {stray}")
        for _, cramped in _CRAMPED.findall(text):
            if cramped:
                self._page().errors.append(
                    f"{cramped}\n    a directive is on one line, with a plain space inside each "
                    "pair of braces; anything else goes in backticks"
                )
        return _PER_CENT.sub(lambda m: "\N{NO-BREAK SPACE}%" if m[2] else m[0], text)
