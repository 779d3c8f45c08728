"""Zip files that depend on nothing but their contents: not on the time or the system."""

import struct
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path

Files = dict[str, bytes]
"""Contents, by their paths within an archive."""

_VERSION, _UNIX, _UTF8, _FIRST_DAY, _READABLE = 20, 3, 0x800, 0x21, 0o644 << 16
_EMPTY_LAST_BLOCK = b"\x03\x00"


def read_zip(path: Path) -> Files:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name[-1] != "/"}


def zipped(files: Mapping[str, bytes], *, compress: bool = True) -> bytes:
    """An ordinary zip file, written here because `zipfile` cannot deflate as `_deflated` does."""
    method = zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED
    entries, directory = bytearray(), bytearray()
    for path, content in sorted(files.items()):
        name, data = path.encode(), _deflated(content) if compress else content
        header = struct.pack("<5H", _VERSION, _UTF8, method, 0, _FIRST_DAY)
        header += struct.pack("<3L2H", zlib.crc32(content), len(data), len(content), len(name), 0)
        place = struct.pack("<3H2L", 0, 0, 0, _READABLE, len(entries))
        directory += b"PK\1\2" + bytes([_VERSION, _UNIX]) + header + place + name
        entries += b"PK\3\4" + header + name + data
    end = struct.pack("<4H2LH", 0, 0, len(files), len(files), len(directory), len(entries), 0)
    return bytes(entries + directory + b"PK\5\6" + end)


def _deflated(content: bytes) -> bytes:
    """Without their last two bytes, these join into the one stream that archive.ts inflates."""
    deflater = zlib.compressobj(wbits=-zlib.MAX_WBITS)
    return deflater.compress(content) + deflater.flush(zlib.Z_SYNC_FLUSH) + _EMPTY_LAST_BLOCK
