"""What a linker would have done to the interpreter, had it known that no extension is loaded."""

import re
import struct
from collections.abc import Iterator, Mapping

from heatcore_site.errors import BuildError
from heatcore_site.runtime import _wasm as wasm

_NUMBER = rb"[\x80-\xff]{0,4}[\x00-\x7f]"
# `call`, `return_call` or `ref.func`. Other bytes may look like one, which only keeps more.
_MENTION = re.compile(rb"[\x10\x12\xd2](?=(%s))" % _NUMBER)
# Padded with `nop`: the more of a module's functions are under 50 bytes, the longer V8 spends on
# inlining, and it does so while Python starts (`BudgetScaleFactor` in its inlining-tree.h).
_TRAP = b"\x00" + b"\x01" * 50 + b"\x00\x0b"
# `global.get`, perhaps with `i32.const` and then `i32.add` or `i32.sub`.
_SUM = rb"\x23(%s)(?:\x41(%s)([\x6a\x6b]))?" % (_NUMBER, _NUMBER)
_STORE = re.compile(_SUM + _SUM + rb"\x36\x02\x00")
# One segment, placed at the first global.
_DATA_HEADER = b"\x01\x00\x23\x00\x0b"


def relocated(sections: wasm.Sections, bases: Mapping[str, int]) -> wasm.Sections:
    """Write pointers into the data, where half a megabyte of code would at every start.

    `bases` gives the imported globals whose values are known. Pointers that need others stay code.
    """
    names = [name for name, kind in wasm.read_imports(sections) if kind == wasm.GLOBAL]
    known = {index: bases[name] for index, name in enumerate(names) if name in bases}
    exports = {export.name: export.number for export in wasm.read_exports(sections)}
    function = exports["__wasm_apply_data_relocs"]
    bodies = wasm.read_bodies(sections)
    if _STORE.sub(b"", bodies[function]) != b"\x00\x0b" or not (
        names[0] == "__memory_base" and sections[wasm.DATA].startswith(_DATA_HEADER)
    ):
        raise BuildError("Pyodide's wasm is not the one that the build can link.")
    data = bytearray(wasm.sized(sections[wasm.DATA], len(_DATA_HEADER))[0])

    def evaluate(index: bytes, offset: bytes | None, operation: bytes | None) -> int | None:
        sign = -1 if operation == b"\x6b" else 1
        base = known.get(wasm.number(index)[0])
        return None if base is None else base + sign * wasm.signed_number(offset or b"\0")

    def apply(store: re.Match[bytes]) -> bytes:
        address, pointer = evaluate(*store.groups()[:3]), evaluate(*store.groups()[3:])
        if address is None or pointer is None:
            return store[0]
        struct.pack_into("<i", data, address - known[0], pointer)
        return b""

    bodies[function] = _STORE.sub(apply, bodies[function])
    return sections | {
        wasm.CODE: wasm.code_section(bodies),
        wasm.DATA: _DATA_HEADER + wasm.with_size(bytes(data)),
    }


def without_dead_code(sections: wasm.Sections) -> wasm.Sections:
    """Empty each function that no export, table entry or start-up code leads to."""
    unreached = wasm.read_bodies(sections)
    bodies = dict.fromkeys(unreached, _TRAP)
    waiting = list(_roots(sections))
    while waiting:
        if body := unreached.pop(function := waiting.pop(), None):
            bodies[function] = body
            waiting += _mentions(body)
    return sections | {wasm.CODE: wasm.code_section(bodies)}


def _roots(sections: wasm.Sections) -> Iterator[int]:
    yield from (each.number for each in wasm.read_exports(sections) if each.kind == wasm.FUNCTION)
    yield from _mentions(sections.get(wasm.GLOBALS, b""))
    # These two hold nothing but numbers, nearly all of which stand for functions.
    for listed in (sections.get(wasm.START, b""), sections.get(wasm.ELEMENTS, b"")):
        yield from (wasm.number(each)[0] for each in re.findall(_NUMBER, listed))


def _mentions(code: bytes) -> list[int]:
    return [wasm.number(each)[0] for each in set(_MENTION.findall(code))]
