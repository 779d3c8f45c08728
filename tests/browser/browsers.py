"""Finding a browser, and installing one if the machine has none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from filelock import FileLock

from heatcore_site.cache import cache_root

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def find(*names):
    return next(filter(None, map(shutil.which, names)), None)


def install_from_debian(package):
    """Returns False where this is not Debian or we are not root."""
    if not (find("apt-get") and os.geteuid() == 0):
        return False
    cache_root().mkdir(parents=True, exist_ok=True)
    with FileLock(cache_root() / "apt.lock"):
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        install = ["apt-get", "install", "-y", "-qq", "--no-install-recommends", package]
        subprocess.run(["apt-get", "update", "-qq"], env=quiet, check=False)
        return subprocess.run(install, env=quiet, check=False).returncode == 0


def chromium_path(playwright):
    """None stands for Playwright's own."""

    def installed():
        return os.environ.get("CHROMIUM") or find("chromium", "google-chrome", "chromium-browser")

    if not installed() and not Path(playwright.chromium.executable_path).exists():  # noqa: SIM102
        if not install_from_debian("chromium"):
            subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)
    return installed()


def launch_chromium(playwright):
    return playwright.chromium.launch(executable_path=chromium_path(playwright), args=QUIET)
