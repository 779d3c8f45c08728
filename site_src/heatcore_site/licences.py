"""The notices for what a built site redistributes, gathered from the packages themselves."""

import json
import sysconfig
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

from heatcore_site.node import node_modules

LICENCES = "third-party-licences.txt"
_BUNDLED = ("katex", "@observablehq/plot")
_WITHOUT_A_FILE = """\
Pyodide {pyodide}: Mozilla Public License 2.0, https://mozilla.org/MPL/2.0/
Source: https://github.com/pyodide/pyodide/tree/{pyodide}
Its Python library is served compiled, and without the modules that this site does not use.
Its interpreter and start-up script are served without the exports and code that nothing here calls,
and with part of their linking done in advance. The changes are made by heatcore_site/runtime/.
It contains CPython and the libraries named at https://docs.python.org/3.13/license.html,
and Emscripten's runtime and musl (both MIT).

The KaTeX fonts: SIL Open Font License 1.1, https://openfontlicense.org
Copyright Design Science, Inc. and Khan Academy.

The theme's script contains RxJS (Apache 2.0), lunr.js, clipboard.js and escape-html (MIT),
and focus-visible (W3C Software and Document License). Its icons are Material Design Icons
(Apache 2.0, https://www.apache.org/licenses/LICENSE-2.0).

Printable charts embed parts of the DejaVu and STIX fonts, under their own free licences.
Fluid properties were computed with CoolProp (MIT)."""


@cache
def licences() -> str:
    modules = node_modules()
    parts = [_WITHOUT_A_FILE.format(pyodide=_manifest(modules / "pyodide")["version"])]
    python = Path(sysconfig.get_path("stdlib")) / "LICENSE.txt"
    parts += _notices("Python", [python] if python.is_file() else [])
    for name in ("heatcore", "mkdocs-material"):
        files = distribution(name).files or []
        parts += _notices(name, [Path(f.locate()) for f in files if f.name == "LICENSE"][:1])
    for name in sorted(set(_with_dependencies(_BUNDLED, modules))):
        parts += _notices(name, (modules / name).glob("LICENSE*"))
    return f"\n\n{'=' * 80}\n\n".join(parts) + "\n"


def _notices(name: str, files: Iterable[Path]) -> list[str]:
    return [f"{name}\n\n{file.read_text('utf-8').strip()}" for file in files]


def _with_dependencies(names: Iterable[str], modules: Path) -> Iterator[str]:
    for name in names:
        yield name
        yield from _with_dependencies(_manifest(modules / name).get("dependencies", ()), modules)


def _manifest(package: Path) -> dict[str, str]:
    return dict(json.loads((package / "package.json").read_text("utf-8")))
