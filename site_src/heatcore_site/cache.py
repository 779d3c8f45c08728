"""Folders that are built once and found again by the content they were built from."""

import hashlib
import os
import shutil
from collections.abc import Callable, Iterable
from pathlib import Path

import platformdirs
from filelock import FileLock

from heatcore_site.errors import BuildError


def cache_root() -> Path:
    return Path(os.environ.get("HEATCORE_CACHE") or platformdirs.user_cache_dir("heatcore"))


def digest(*parts: Path | str | bytes | Iterable[Path]) -> str:
    """A short hash of texts and of files' names and contents."""
    state = hashlib.sha256()
    for part in parts:
        if isinstance(part, str):
            state.update(part.encode())
        elif isinstance(part, bytes):
            state.update(part)
        else:
            for file in [part] if isinstance(part, Path) else sorted(part):
                state.update(file.name.encode() + b"\0" + file.read_bytes())
        state.update(b"\0")
    return state.hexdigest()[:12]


def cached(name: str, key: str, build: Callable[[Path], None]) -> Path:
    """The folder that `build` fills, made only if `key` is new. Safe across processes."""
    folder = cache_root() / name / key
    if folder.is_dir():
        return folder
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise BuildError(
            f"The build's cache {cache_root()} cannot be written ({error.strerror}). "
            "Set HEATCORE_CACHE to another folder."
        ) from None
    with FileLock(folder.with_suffix(".lock")):
        if not folder.is_dir():
            draft = folder.with_suffix(".draft")
            shutil.rmtree(draft, ignore_errors=True)
            draft.mkdir()
            build(draft)
            draft.rename(folder)
    return folder
