"""Where a new project is to install heatcore from, since it is on no package index."""

import json
import re
from pathlib import Path
from urllib.parse import urlsplit

from heatcore._errors import InputError
from heatcore.sheet._inputs import one_line

EXAMPLE = "https://github.com/OWNER/heatcore"
_ARCHIVES = (".whl", ".tar.gz", ".zip")


def installed_source() -> str:
    """The address that the installer recorded, at the very commit if it was a repository's."""
    from importlib import metadata

    try:
        record = json.loads(metadata.distribution("heatcore").read_text("direct_url.json") or "")
    except (metadata.PackageNotFoundError, ValueError):
        cause = f"is needed, as this copy has no record of its origin: give one like {EXAMPLE}"
        raise InputError("--source", cause) from None
    address = str(record["url"])
    if vcs := record.get("vcs_info"):
        address = f"{vcs['vcs']}+{address}@{vcs['commit_id']}"
    if folder := record.get("subdirectory"):
        address += f"#subdirectory={folder}"
    return address


def read_source(typed: str) -> str:
    """A repository's or an archive's address, or a path, as pip and uv take it."""
    text = re.sub(r"^(git@[\w.-]+):", r"ssh://\1/", typed.strip())
    if "://" not in text:
        if text and (path := Path(text).expanduser()).exists():
            return path.resolve().as_uri()
    elif match := re.fullmatch(r"(git\+)?(?:(https?|ssh)://[\w@.:%-]+|file://)(/[^\s#]+)\S*", text):
        git, remote, path_part = match.groups()
        if remote and urlsplit(text).password:
            raise InputError("--source", "holds a password, which the project would publish")
        return text if git or not remote or path_part.endswith(_ARCHIVES) else f"git+{text}"
    cause = f"must be a path that exists or an address like {EXAMPLE}, not “{one_line(typed)}”"
    raise InputError("--source", cause)


def out_of_reach(source: str) -> str | None:
    """Why a GitHub workflow could not install from it."""
    scheme = source.partition(":")[0].rpartition("+")[2]
    return {"file": "a path on this computer", "ssh": "an address that needs your key"}.get(scheme)
