"""What each `{{ ... }}` about a sheet stands for. Every name is checked against the problem."""

import re
import shlex
from collections.abc import Collection
from html import escape
from typing import Any
from urllib.parse import urlencode

from heatcore._catalogue import LOOK_UP
from heatcore.sheet._givens import suggest
from heatcore_site.errors import BuildError
from heatcore_site.site import Page

_BLOCKS = {
    "step": ("Step", "FormulaStep", "RootStep"),
    "check": ("Check",),
    "compare": ("Comparison",),
    "slip": ("Slip",),
    "note": ("Note",),
    "equation": ("Equation",),
    "table": ("Table",),
    "figure": ("Figure", "Map", "Circuit"),
}
_WHOLE = ("givens", "properties", "working")


class Directives:
    """The state of one page as it is read from top to bottom."""

    def __init__(self, page: Page) -> None:
        self.page = page
        self.in_svg = False
        self._open: dict[str, Any] | None = None
        self._in_form: list[str] = []
        self._branches: list[tuple[str, str]] = []

    def block(self, words: str) -> str | None:
        """The HTML for a directive that is alone on its line; None if it is an inline one."""
        name, *arguments = words.split()
        if name in ("problem", "calculator"):
            return self._close() + self._begin(arguments)
        if name == "look-up":
            return self._close() + self._look_up(arguments)
        if words in ("end problem", "end calculator"):
            return self._close()
        if name in ("if", "else", "end"):
            return self._branch(name, arguments, "g" if self.in_svg else "div")
        if name in _BLOCKS and arguments:
            known = [key for key, type in self._problem["blocks"].items() if type in _BLOCKS[name]]
            return "".join(_slot(f"block:{_known(key, known, name)}") for key in arguments)
        if name == "givens" and arguments:
            return _slot(f"givens:{','.join(_known(n, self._inputs, 'input') for n in arguments)}")
        if words == "answers":
            return self._problem and _slot("warnings") + _slot("answers")
        if words in _WHOLE:
            return self._problem and _slot(words)
        return None

    def inline(self, words: str) -> str:
        name, *arguments = words.split()
        tag = "tspan" if self.in_svg else "span"
        if name in ("if", "else", "end"):
            return self._branch(name, arguments, tag)
        if name == "try":
            return self._example(words.removeprefix("try"))
        if arguments and (name != "label" or len(arguments) > 1):
            raise BuildError(f"“{words}” is not a directive, or must be alone on its line")
        key = _known(arguments[0] if arguments else name, self._problem["values"], "value")
        given = f' data-given="{key}"' if key in self._in_form else ""
        text = escape(self._problem["sheet"]["values"].get(key, {}).get("text", ""))
        return f'<{tag} data-slot="{"label" if arguments else "value"}:{key}"{given}>{text}</{tag}>'

    def end_of_page(self) -> str:
        try:
            return self._close()
        except BuildError as error:
            self.page.errors.append(str(error))
            return ""

    @property
    def _problem(self) -> Any:
        if self._open is None:
            raise BuildError("no {{ problem ... }} or {{ calculator ... }} is open here")
        return self._open

    @property
    def _inputs(self) -> list[str]:
        return [field["name"] for field in self._problem["form"]["fields"]]

    def _begin(self, arguments: list[str]) -> str:
        if not arguments:
            raise BuildError("the id is missing")
        id, *only = arguments
        self._open = self.page.site.problem(id)
        names = ",".join(_known(name, self._inputs, "input") for name in only)
        self._in_form = only or self._inputs
        return f'<div data-open-sheet="{self._problem["id"]}" data-only="{names}">'

    def _look_up(self, arguments: list[str]) -> str:
        """A whole small sheet: every input in its form, then its answers and its working."""
        id = LOOK_UP + " ".join(arguments) if arguments else "properties"
        inputs = [field["name"] for field in self.page.site.problem(id)["form"]["fields"]]
        opening = self._begin([id, *inputs])
        slots = "".join(map(_slot, ("warnings", "answers", "working")))
        return f'{opening}<div class="hc-look-up">{slots}</div>{self._close()}'

    def _close(self) -> str:
        was_open, self._open = self._open, None
        if self._branches:
            raise BuildError(f"{{{{ if {self._branches.pop()[0]} }}}} has no {{{{ end }}}}")
        return "</div><!--/sheet-->" if was_open else ""

    def _branch(self, name: str, arguments: list[str], tag: str) -> str:
        if name == "if":
            condition = self._condition(arguments)
            self._branches.append((condition, tag))
            return f'<{tag} data-if="{condition}">'
        if not self._branches or arguments:
            raise BuildError(f"{{{{ {name} }}}} has no {{{{ if }}}} before it")
        condition, opened_as = self._branches.pop()
        if opened_as != tag:
            raise BuildError("if, else and end go all inside a line, or each alone on one")
        if name == "end":
            return f"</{tag}>"
        self._branches.append((condition, tag))
        return f'</{tag}><{tag} data-if="!{condition}">'

    def _condition(self, arguments: list[str]) -> str:
        if not (match := re.fullmatch(r"(not )?(\w+)(?:=([\w,-]+))?", " ".join(arguments))):
            raise BuildError("write {{ if flag }}, {{ if not flag }} or {{ if choice=option }}")
        negated, key, options = match.groups()
        if options is None:
            return "!" * bool(negated) + _known(key, self._problem["flags"], "flag or check")
        choices = {
            f["name"]: [o[0] for o in f["options"]]
            for f in self._problem["form"]["fields"]
            if "options" in f
        }
        for option in options.split(","):
            _known(option, choices[_known(key, choices, "choice")], "option")
        return "!" * bool(negated) + f"{key}={options}"

    def _example(self, words: str) -> str:
        pairs, _, text = words.partition("|")
        try:
            givens = dict(pair.split("=", 1) for pair in shlex.split(pairs))
        except ValueError:
            givens = {}
        if not givens or not text.strip():
            raise BuildError('write {{ try D=0.1 "T_i=20 °C" | the words of the link }}')
        self.page.site.solver.ask({"type": "try", "id": self._problem["id"], "givens": givens})
        query = escape(urlencode(givens))
        return f'<a href="?{query}" data-try="{query}">{escape(text.strip())}</a>'


def _slot(name: str) -> str:
    return f'<div data-slot="{name}"></div>'


def _known(name: str, names: Collection[str], noun: str) -> str:
    if name not in names:
        hint = suggest(name, list(names)) if names else "it has none"
        raise BuildError(f"the sheet has no {noun} “{name}”; {hint}")
    return name
