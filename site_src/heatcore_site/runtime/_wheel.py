"""The compiled `heatcore` wheel, and the lock file that lists it."""

import base64
import hashlib
import json
from importlib.metadata import version
from pathlib import Path
from typing import Any

from heatcore_site.runtime._sources import OWN
from heatcore_site.runtime._stages import digest_files, pyodide, stage, stock
from heatcore_site.runtime._zip import Files, read_zip, zipped

_LOCK = "pyodide-lock.json"


def empty_lock() -> dict[str, Any]:
    """Pyodide's lock file without its hundreds of packages, none of which the site serves."""
    return {"info": json.loads(stock(_LOCK).read_bytes())["info"], "packages": {}}


def build_wheel(files: Files) -> tuple[Path, dict[str, Any]]:
    """The wheel and the lock file's content."""
    release = version("heatcore")
    folder = stage("wheel", release + digest_files(files), lambda to: _build(to, files, release))
    lock = json.loads((folder / _LOCK).read_bytes())
    return folder / lock["packages"]["heatcore"]["file_name"], lock


def _build(folder: Path, files: Files, release: str) -> None:
    source = folder / f"heatcore-{release}-py3-none-any.whl"
    source.write_bytes(zipped(_with_metadata(files, release, "py3-none-any"), compress=False))
    (folder / _LOCK).write_text(json.dumps(empty_lock()))
    pyodide(
        folder,
        ["lockfile", "add-wheels", "--input", _LOCK, "--output", _LOCK, source.name],
        ["py-compile", "--silent", "--compression-level", "0", "."],
        strip_docstrings=_can_strip(files),
    )

    # py-compile dates the wheel's entries and leaves its metadata describing the sources.
    lock = json.loads((folder / _LOCK).read_bytes())
    package = lock["packages"]["heatcore"]
    wheel = folder / package["file_name"]
    tag = wheel.stem.removeprefix(f"heatcore-{release}-")
    compiled = {name: data for name, data in read_zip(wheel).items() if ".dist-info/" not in name}
    content = zipped(_with_metadata(compiled, release, tag))
    wheel.unlink()
    package["sha256"] = hashlib.sha256(content).hexdigest()
    # The hash goes in as the version's local part, which keeps the name a wheel's.
    package["file_name"] = f"heatcore-{release}+{package['sha256'][:12]}-{tag}.whl"
    (folder / package["file_name"]).write_bytes(content)
    (folder / _LOCK).write_text(json.dumps(lock, sort_keys=True))


def _can_strip(files: Files) -> bool:
    """Not if anything reads docstrings, or if an outside author's assertions would go with them."""
    return not any(
        b"__doc__" in content
        or b"getdoc" in content
        or (name.startswith(OWN) and b"assert" in content)
        for name, content in files.items()
    )


def _with_metadata(files: Files, release: str, tag: str) -> Files:
    info = f"heatcore-{release}.dist-info"
    files = files | {
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: heatcore\nVersion: {release}\n".encode(),
        f"{info}/WHEEL": f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {tag}\n".encode(),
    }
    rows = [f"{name},{_record_hash(data)},{len(data)}\n" for name, data in sorted(files.items())]
    return files | {f"{info}/RECORD": "".join([*rows, f"{info}/RECORD,,\n"]).encode()}


def _record_hash(data: bytes) -> str:
    return "sha256=" + base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
