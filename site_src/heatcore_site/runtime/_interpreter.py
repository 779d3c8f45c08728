"""Pyodide's interpreter, without the exports that only compiled extensions would link to.

No such extension is served, and at every start the browser would wrap and index each of the nine
thousand. The code itself is left as it is.
"""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

from heatcore_site.runtime._node import STOCK_NAMES
from heatcore_site.runtime._stages import stage, stock

_HEADER_SIZE = 8
_IMPORTS, _EXPORTS = 2, 7
_ALIAS = re.compile(rb'var _(\w+)=Module\["_\1"\]=wasmExports\["\1"\];')


def build_interpreter() -> dict[str, Path]:
    """The loader, the start-up script and the wasm, by their parts in a manifest."""
    folder = stage("interpreter", "", _build)
    return {part: folder / STOCK_NAMES[part] for part in ("loader", "glue", "wasm")}


def _build(folder: Path) -> None:
    loader, glue, wasm = (stock(STOCK_NAMES[p]).read_bytes() for p in ("loader", "glue", "wasm"))
    sections = list(_sections(wasm))
    imports = dict(sections)[_IMPORTS]
    words = set(re.findall(rb"\w+", loader + _ALIAS.sub(b"", glue)))

    def used(name: bytes) -> bool:
        # Scripts know a C function by its name, or by that with an underscore before it.
        return name in words or b"_" + name in words or name in imports

    parts = [wasm[:_HEADER_SIZE]]
    for kind, content in sections:
        kept = _exports_that_are(used, content) if kind == _EXPORTS else content
        parts += [bytes([kind]), _encoded(len(kept)), kept]
    glue = _ALIAS.sub(lambda alias: alias[0] if used(alias[1]) else b"", glue)
    for part, content in (("loader", loader), ("glue", glue), ("wasm", b"".join(parts))):
        (folder / STOCK_NAMES[part]).write_bytes(content)


def _sections(wasm: bytes) -> Iterator[tuple[int, bytes]]:
    at = _HEADER_SIZE
    while at < len(wasm):
        size, start = _number(wasm, at + 1)
        yield wasm[at], wasm[start : start + size]
        at = start + size


def _exports_that_are(wanted: Callable[[bytes], bool], section: bytes) -> bytes:
    count, at = _number(section, 0)
    kept = []
    for _ in range(count):
        length, name = _number(section, at)
        _, end = _number(section, name + length + 1)  # A kind and an index follow the name.
        if wanted(section[name : name + length]):
            kept.append(section[at:end])
        at = end
    return _encoded(len(kept)) + b"".join(kept)


def _number(data: bytes, at: int) -> tuple[int, int]:
    """An unsigned LEB128 number, and where it ends."""
    rest, end = _number(data, at + 1) if data[at] & 0x80 else (0, at + 1)
    return rest << 7 | data[at] & 0x7F, end


def _encoded(number: int) -> bytes:
    rest, low = divmod(number, 0x80)
    return bytes([low | 0x80]) + _encoded(rest) if rest else bytes([low])
