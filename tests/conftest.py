"""Fixtures for tests that need the built site or a browser."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock
from playwright.sync_api import sync_playwright

from tests.browser.browsers import launch_chromium
from tests.browser.reader import DESKTOP, PATIENCE
from tests.browser.server import Server
from tests.site.projects import built_square

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The site from a strict build. Set HEATCORE_BUILT_SITE to test one that is built already."""
    if ready := os.environ.get("HEATCORE_BUILT_SITE"):
        return Path(ready).resolve()
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "site"
    with FileLock(folder.with_suffix(".lock")):
        if not folder.with_suffix(".done").exists():
            build = [sys.executable, "-m", "mkdocs", "build", "--strict", "-d", folder]
            subprocess.run(build, cwd=ROOT, check=True)
            folder.with_suffix(".done").touch()
    return folder


@pytest.fixture(scope="session")
def square_site(tmp_path_factory):
    return built_square(tmp_path_factory.mktemp("square"))


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture
def server(built_site):
    with Server(built_site) as running:
        yield running


@pytest.fixture
def new_page(browser, server):
    """Opens a page in a fresh profile. The test fails on a script error or a foreign request."""
    contexts, faults = [], []

    def watch(request):
        if not request.url.startswith((server.origin, "blob:", "data:")):
            faults.append(f"request to {request.url}")

    def open_page(**options):
        context = browser.new_context(**{"viewport": DESKTOP, "base_url": server.url} | options)
        context.set_default_timeout(PATIENCE)
        context.on("request", watch)
        context.on(
            "weberror", lambda error: faults.append(error.error.stack or error.error.message)
        )
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()
