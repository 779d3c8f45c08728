"""Pyodide's interpreter, without what only compiled extensions would link to.

No such extension is served, and at every start the browser would wrap and index each of nine
thousand exports. The code that can still run is left as it is.
"""

from pathlib import Path

from heatcore_site.runtime import _glue as glue
from heatcore_site.runtime import _wasm as wasm
from heatcore_site.runtime._linking import relocated, without_dead_code
from heatcore_site.runtime._node import STOCK_NAMES
from heatcore_site.runtime._stages import stage, stock


def build_interpreter() -> dict[str, Path]:
    """The loader, the start-up script and the wasm, by their parts in a manifest."""
    folder = stage("interpreter", "", _build)
    return {part: folder / STOCK_NAMES[part] for part in ("loader", "glue", "wasm")}


def _build(folder: Path) -> None:
    loader, script = (stock(STOCK_NAMES[part]).read_text("utf-8") for part in ("loader", "glue"))
    sections = wasm.read_module(stock(STOCK_NAMES["wasm"]).read_bytes())
    imports = {name for name, _ in wasm.read_imports(sections)}
    used = imports | glue.names_in(loader + script)
    # Scripts know a C function by its name, or by that with an underscore before it.
    exports = {
        export.name: export.entry
        for export in wasm.read_exports(sections)
        if export.name in used or f"_{export.name}" in used
    }
    sections[wasm.EXPORTS] = wasm.vector(exports.values())
    built = {
        "loader": loader.encode(),
        "glue": glue.trimmed(script, loader, imports, exports).encode(),
        "wasm": wasm.write_module(without_dead_code(relocated(sections, glue.bases(script)))),
    }
    for part, content in built.items():
        (folder / STOCK_NAMES[part]).write_bytes(content)
