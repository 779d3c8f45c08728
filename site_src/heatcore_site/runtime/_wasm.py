"""As much of WebAssembly's binary format as the build needs to read and write."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

IMPORTS, GLOBALS, EXPORTS, START, ELEMENTS, CODE, DATA = 2, 6, 7, 8, 9, 10, 11
FUNCTION, TABLE, MEMORY, GLOBAL, TAG = range(5)
_HEADER = b"\0asm\1\0\0\0"

Sections = dict[int, bytes]
"""A module's sections in order, by their ids. Only one of them may be a custom section."""


class Export(NamedTuple):
    name: str
    kind: int
    number: int
    entry: bytes


def read_module(wasm: bytes) -> Sections:
    sections, at = {}, len(_HEADER)
    while at < len(wasm):
        kind = wasm[at]
        sections[kind], at = sized(wasm, at + 1)
    return sections


def write_module(sections: Sections) -> bytes:
    return _HEADER + b"".join(bytes([kind]) + with_size(part) for kind, part in sections.items())


def read_imports(sections: Sections) -> Iterator[tuple[str, int]]:
    """Each import's name and kind."""
    data = sections[IMPORTS]
    count, at = number(data, 0)
    for _ in range(count):
        name, at = sized(data, sized(data, at)[1])
        kind, at = data[at], at + 1
        at += kind in (TABLE, GLOBAL, TAG)  # A byte for a type.
        first, at = number(data, at)
        if kind in (TABLE, MEMORY):
            for _ in range(1 + (first & 1)):  # The least size, and perhaps the greatest.
                _, at = number(data, at)
        yield name.decode(), kind


def read_exports(sections: Sections) -> Iterator[Export]:
    data = sections[EXPORTS]
    count, at = number(data, 0)
    for _ in range(count):
        name, kind = sized(data, at)
        index, end = number(data, kind + 1)
        yield Export(name.decode(), data[kind], index, data[at:end])
        at = end


def read_bodies(sections: Sections) -> dict[int, bytes]:
    """The code of each function, by its number, in which imported functions count first."""
    first = sum(kind == FUNCTION for _, kind in read_imports(sections))
    count, at = number(sections[CODE], 0)
    bodies = {}
    for function in range(first, first + count):
        bodies[function], at = sized(sections[CODE], at)
    return bodies


def code_section(bodies: dict[int, bytes]) -> bytes:
    return vector(map(with_size, bodies.values()))


def vector(entries: Iterable[bytes]) -> bytes:
    listed = list(entries)
    return _encoded(len(listed)) + b"".join(listed)


def sized(data: bytes, at: int) -> tuple[bytes, int]:
    """The bytes that follow their length, and where they end."""
    size, start = number(data, at)
    return data[start : start + size], start + size


def with_size(data: bytes) -> bytes:
    return _encoded(len(data)) + data


def number(data: bytes, at: int = 0) -> tuple[int, int]:
    """An unsigned LEB128 number, and where it ends."""
    rest, end = number(data, at + 1) if data[at] & 0x80 else (0, at + 1)
    return rest << 7 | data[at] & 0x7F, end


def signed_number(data: bytes) -> int:
    """The signed LEB128 number that is the whole of `data`."""
    return number(data)[0] - (bool(data[-1] & 0x40) << 7 * len(data))


def _encoded(value: int) -> bytes:
    rest, low = divmod(value, 0x80)
    return bytes([low | 0x80]) + _encoded(rest) if rest else bytes([low])
