"""Finds what a Python file imports and which names it mentions, without running it."""

import ast
import json
from pathlib import Path
from typing import NamedTuple

from heatcore_site.cache import digest
from heatcore_site.runtime._stages import stage

COMPUTED = "?"
"""Stands for a module whose name is known only as the code runs."""


class Import(NamedTuple):
    file: str
    line: int
    module: str
    names: list[str]
    """Those after `from module import`, any of which may be a module too."""
    function: str
    """The outermost function that it is in, or "" if it runs when the file is imported."""
    guarded: bool
    """In a function, and there under an `if` or a `try`, or after an `if` that leaves."""

    @property
    def candidates(self) -> list[str]:
        return [self.module, *(f"{self.module}.{name}" for name in self.names)]


class Scan(NamedTuple):
    imports: list[Import]
    mentions: dict[str, list[str]]
    """The names and attributes in each function, and under "" those outside any."""


def module_name(file: str) -> str:
    return file.rpartition(".")[0].removesuffix("/__init__").replace("/", ".")


def scan(file: str, source: bytes) -> Scan:
    """Parses `source` only if it is new, and then may raise `SyntaxError`."""

    def build(folder: Path) -> None:
        scanner = _Scanner(file)
        tree = ast.parse(source, file)
        # Some faults, such as a `return` outside a function, show only on compiling.
        compile(tree, file, "exec", dont_inherit=True)
        scanner.visit(tree, "", False)
        mentions = {function: sorted(names) for function, names in scanner.mentions.items()}
        (folder / "scan.json").write_text(json.dumps([scanner.imports, mentions]))

    folder = stage("scan", digest(file, source), build)
    imports, mentions = json.loads((folder / "scan.json").read_text())
    return Scan([Import(*row) for row in imports], mentions)


class _Scanner:
    def __init__(self, file: str) -> None:
        self.file = file
        self.imports: list[Import] = []
        self.mentions: dict[str, set[str]] = {}

    def visit(self, node: ast.AST, function: str, guarded: bool) -> None:
        children: list[ast.AST] = list(ast.iter_child_nodes(node))
        match node:
            case ast.Name(name) | ast.Attribute(attr=name) | ast.alias(name):
                self.mentions.setdefault(function, set()).add(name)
            case ast.Import() | ast.ImportFrom() | ast.Call():
                for module, names in self._imported_by(node):
                    found = Import(self.file, node.lineno, module, names, function, guarded)
                    self.imports.append(found)
            case ast.If() if _never_runs(node.test):
                children = list(node.orelse)
            case ast.If() | ast.Try():
                guarded = bool(function)
            case ast.FunctionDef() | ast.AsyncFunctionDef():
                function = function or node.name
        for child in children:
            if not isinstance(child, ast.expr_context | ast.Constant):
                self.visit(child, function, guarded)
            if isinstance(child, ast.If) and isinstance(child.body[-1], ast.Return | ast.Raise):
                guarded = True

    def _imported_by(self, node: ast.AST) -> list[tuple[str, list[str]]]:
        match node:
            case ast.Import(aliases):
                return [(alias.name, []) for alias in aliases]
            case ast.ImportFrom(module, aliases, level):
                return [(self._absolute(module, level), [alias.name for alias in aliases])]
            case ast.Call(
                ast.Name("import_module" | "__import__") | ast.Attribute(attr="import_module"),
                [ast.Constant(str(name)), *_],
            ):
                bare = name.lstrip(".")
                return [(self._absolute(bare, len(name) - len(bare)), [])]
            case ast.Call(
                ast.Name("import_module" | "__import__") | ast.Attribute(attr="import_module")
            ):
                return [(COMPUTED, [])]
        return []

    def _absolute(self, module: str | None, level: int) -> str:
        base = self.file.split("/")[:-level] if level else []
        return ".".join([*base, module] if module else base) or "." * level


def _never_runs(test: ast.expr) -> bool:
    match test:
        case ast.Name("TYPE_CHECKING") | ast.Attribute(attr="TYPE_CHECKING"):
            return True
        case ast.Compare(ast.Name("__name__"), [ast.Eq()], [ast.Constant("__main__")]):
            return True
    return False
