"""Finds what a Python file imports, without running it."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

# The standard library keeps its command lines and self-tests in these.
_SCRIPT_FUNCTIONS = {"main", "_main", "test", "_test"}


class Import(NamedTuple):
    file: str
    line: int
    module: str
    names: list[str]
    """Those after `from module import`, any of which may be a module too."""
    lazy: bool
    """Inside a function."""
    guarded: bool
    """Inside a function, and under or after an `if`, or under a `try`."""

    @property
    def candidates(self) -> list[str]:
        return [self.module, *(f"{self.module}.{name}" for name in self.names)]


def module_name(file: str) -> str:
    """
    >>> module_name("json/__init__.py"), module_name("json/decoder.pyc")
    ('json', 'json.decoder')
    """
    return file.rpartition(".")[0].removesuffix("/__init__").replace("/", ".")


def find_imports(file: str, tree: ast.Module, *, library: bool = False) -> list[Import]:
    """All imports that can run when `file` is imported and used.

    With `library`, functions that only serve the file as a script are passed over.
    """
    package = file.split("/")[:-1]

    def absolute(module: str | None, level: int) -> str:
        base = package[: max(len(package) + 1 - level, 0)] if level else []
        return ".".join([*base, module] if module else base) or "." * level

    def visit(node: ast.AST, lazy: bool, guarded: bool) -> Iterator[Import]:
        children: list[ast.AST] = list(ast.iter_child_nodes(node))
        match node:
            case ast.Import():
                for alias in node.names:
                    yield Import(file, node.lineno, alias.name, [], lazy, guarded)
            case ast.ImportFrom():
                module, names = absolute(node.module, node.level), [a.name for a in node.names]
                yield Import(file, node.lineno, module, names, lazy, guarded)
            case ast.Call(
                ast.Name("import_module" | "__import__") | ast.Attribute(attr="import_module"),
                [ast.Constant(str(name)), *_],
            ):
                bare = name.lstrip(".")
                module = absolute(bare, len(name) - len(bare))
                yield Import(file, node.lineno, module, [], lazy, guarded)
            case ast.If() if _never_runs(node.test):
                children = list(node.orelse)
            case ast.If() | ast.Try():
                guarded = lazy
            case ast.FunctionDef(name=name) if library and name in _SCRIPT_FUNCTIONS:
                return
            case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.Lambda():
                lazy = True
        for child in children:
            if not isinstance(child, ast.Name | ast.Constant):
                yield from visit(child, lazy, guarded)
            if lazy and isinstance(child, ast.If) and _leaves(child):
                guarded = True

    return list(visit(tree, False, False))


def _never_runs(test: ast.expr) -> bool:
    match test:
        case ast.Name("TYPE_CHECKING") | ast.Attribute(attr="TYPE_CHECKING"):
            return True
        case ast.Compare(ast.Name("__name__"), [ast.Eq()], [ast.Constant("__main__")]):
            return True
    return False


def _leaves(branch: ast.If) -> bool:
    return isinstance(branch.body[-1], ast.Return | ast.Raise)
