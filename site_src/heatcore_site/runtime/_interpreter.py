"""Pyodide's interpreter, without the exports that only compiled extensions would link to.

No such extension is served, and at every start the browser would wrap and index each of the nine
thousand. The code itself is left as it is.
"""

from collections.abc import Iterator
from pathlib import Path

from heatcore_site.runtime._glue import names_in, trimmed
from heatcore_site.runtime._node import STOCK_NAMES
from heatcore_site.runtime._stages import stage, stock

_HEADER_SIZE = 8
_IMPORTS, _EXPORTS = 2, 7


def build_interpreter() -> dict[str, Path]:
    """The loader, the start-up script and the wasm, by their parts in a manifest."""
    folder = stage("interpreter", "", _build)
    return {part: folder / STOCK_NAMES[part] for part in ("loader", "glue", "wasm")}


def _build(folder: Path) -> None:
    loader, glue = (stock(STOCK_NAMES[part]).read_text("utf-8") for part in ("loader", "glue"))
    wasm = stock(STOCK_NAMES["wasm"]).read_bytes()
    sections = list(_sections(wasm))
    imported = dict(sections)[_IMPORTS]
    words = names_in(loader + glue)
    # In that section each name follows its length.
    imports = {word for word in words if _encoded(len(word)) + word.encode() in imported}
    # Scripts know a C function by its name, or by that with an underscore before it.
    exports = {
        name: entry
        for name, entry in _exports(dict(sections)[_EXPORTS])
        if name in words or f"_{name}" in words or name.encode() in imported
    }

    parts = [wasm[:_HEADER_SIZE]]
    for kind, content in sections:
        kept = _encoded(len(exports)) + b"".join(exports.values()) if kind == _EXPORTS else content
        parts += [bytes([kind]), _encoded(len(kept)), kept]
    scripts = {"loader": loader, "glue": trimmed(glue, loader, imports, exports)}
    for part, script in scripts.items():
        (folder / STOCK_NAMES[part]).write_bytes(script.encode())
    (folder / STOCK_NAMES["wasm"]).write_bytes(b"".join(parts))


def _sections(wasm: bytes) -> Iterator[tuple[int, bytes]]:
    at = _HEADER_SIZE
    while at < len(wasm):
        size, start = _number(wasm, at + 1)
        yield wasm[at], wasm[start : start + size]
        at = start + size


def _exports(section: bytes) -> Iterator[tuple[str, bytes]]:
    """Each export's name, and the whole of its entry."""
    count, at = _number(section, 0)
    for _ in range(count):
        length, name = _number(section, at)
        _, end = _number(section, name + length + 1)  # A kind and an index follow the name.
        yield section[name : name + length].decode(), section[at:end]
        at = end


def _number(data: bytes, at: int) -> tuple[int, int]:
    """An unsigned LEB128 number, and where it ends."""
    rest, end = _number(data, at + 1) if data[at] & 0x80 else (0, at + 1)
    return rest << 7 | data[at] & 0x7F, end


def _encoded(number: int) -> bytes:
    rest, low = divmod(number, 0x80)
    return bytes([low | 0x80]) + _encoded(rest) if rest else bytes([low])
