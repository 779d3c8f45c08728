"""The files of `heatcore` that go to the browser, read once so that a build is of one moment."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from heatcore_site.errors import BuildError
from heatcore_site.runtime._zip import Files

OWN = "heatcore/problems/own/"
"""Where an outside author's problems go."""


@dataclass(frozen=True)
class Sources:
    files: Files
    origins: dict[str, Path]
    """Where each file was read from, for messages."""


def package_folder() -> Path:
    spec = find_spec("heatcore")
    if spec is None or spec.origin is None:
        raise BuildError("The heatcore package is not installed.")
    return Path(spec.origin).parent


def is_left_out(module: str) -> bool:
    """Whether this is a part of `heatcore` that only runs natively."""
    package, part, *_ = [*module.split("."), ""]
    return package == "heatcore" and (part in ("arrays", "__main__") or part.startswith("_cli"))


def read_sources(extra_modules: Sequence[Path]) -> Sources:
    sources = Sources({}, {})
    folder = package_folder()
    for path in folder.rglob("*"):
        parts = ("heatcore", *path.relative_to(folder).parts)
        if _is_litter(parts) or is_left_out(".".join(parts)):
            continue
        try:
            if path.is_file():
                _add(sources, "/".join(parts), path)
        except FileNotFoundError:  # An editor's temporary file has come and gone.
            continue
    for path in extra_modules:
        _add_own(sources, Path(path))
    if extra_modules:
        sources.files.setdefault(OWN + "__init__.py", b"")
    return sources


def _is_litter(parts: tuple[str, ...]) -> bool:
    hidden = any(part == "__pycache__" or part.startswith((".", "#")) for part in parts)
    return hidden or parts[-1].endswith((".pyc", ".pyi", "py.typed", "~"))


def _add(sources: Sources, name: str, path: Path) -> None:
    sources.files[name] = path.read_bytes()
    sources.origins[name] = path


def _add_own(sources: Sources, path: Path) -> None:
    if path.suffix != ".py" or "." in path.stem:
        raise BuildError(f"{path}: a problem's file must be named like my_problem.py.")
    other = sources.origins.get(OWN + path.name)
    if other and other.resolve() != path.resolve():
        raise BuildError(f"{path}: {other} has the same name. Rename one of them.")
    try:
        _add(sources, OWN + path.name, path)
    except OSError as error:
        raise BuildError(f"{path}: cannot be read ({error.strerror}).") from None
