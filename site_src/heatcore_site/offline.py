"""The service worker that keeps the site on the reader's device, with its list of files."""

import hashlib
import json
import re
from pathlib import Path
from urllib.parse import quote

from heatcore_site.cache import digest
from heatcore_site.site import Site

SERVICE_WORKER = "service-worker.js"
_NEVER_READ = re.compile(r"\.map$|/lunr/|^sitemap\.|^404\.html$|(^|/)\.")
_THEME = re.compile(r"^assets/(javascripts/bundle|stylesheets/)|^pages\.xml$")


def write_service_worker(site: Site, folder: Path) -> None:
    """Call when everything else is in `folder`."""
    files = {
        quote(path, safe="/+,@()"): hashlib.sha256(file.read_bytes()).hexdigest()[:16]
        for file in sorted(folder.rglob("*"))
        if file.is_file()
        and (path := file.relative_to(folder).as_posix()) != SERVICE_WORKER
        and not _NEVER_READ.search(path)
    }
    deployment = {
        "version": digest(json.dumps(files)),
        "build": site.build,
        "files": files,
        "shell": [*filter(_THEME.match, files), *site.bundle.on_every_page],
        "live": [*site.bundle.files, *site.runtime.files],
    }
    script = site.bundle.service_worker.read_text("utf-8")
    (folder / SERVICE_WORKER).write_text(
        f"const DEPLOYMENT={json.dumps(deployment, separators=(',', ':'))};{script}", "utf-8"
    )
