"""Visits to the built site in Chromium, beside a bare start of stock Pyodide."""

import statistics
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from heatcore_site.node import node_modules
from tests.browser.reader import DESKTOP, until
from tests.browser.server import Server

PAGE = "solutions/roller-bearings/"
# Both clocks start when the navigation does.
_STOCK = """<!doctype html><script type="module">
import { loadPyodide } from "../pyodide/pyodide.mjs";
(await loadPyodide()).runPython("1");
window.answered = performance.now();
</script>"""
_NOTE_FIRST_ANSWER = """new MutationObserver(() => {
  if (document.querySelector("[data-state=live]"))
    window.answered ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-state"] })"""
_HAS_SNAPSHOT = """caches.keys().then((names) => names.some((name) => name.includes("snapshot")))"""


@contextmanager
def serving(site: Path) -> Iterator[Server]:
    with tempfile.TemporaryDirectory() as stock, Server(site) as server:
        (Path(stock) / "index.html").write_text(_STOCK)
        server.mounts |= {"/stock/": Path(stock), "/pyodide/": node_modules() / "pyodide"}
        yield server


def _visit(context, server, address):
    """Milliseconds to the first answer, and the bytes sent until then."""
    server.log.clear()
    page = context.new_page()
    page.add_init_script(_NOTE_FIRST_ANSWER)
    page.goto(address, wait_until="commit")
    answered = page.wait_for_function("window.answered", polling=250, timeout=300_000)
    return page, answered.json_value(), sum(size for _, size in server.log)


def measure(launch, server, runs):
    """Medians over `runs` turns. `launch` gives a browser with a new profile on disk."""
    seen = {name: [] for name in ("stock", "cold", "later", "stock_bytes", "cold_bytes", "again")}
    ours = f"{server.url}{PAGE}?D=0.08"
    for _ in range(runs + 1):
        with launch() as context:
            _, time, size = _visit(context, server, server.origin + "/stock/")
            seen["stock"].append(time)
            seen["stock_bytes"].append(size)
        with launch() as context:
            page, time, size = _visit(context, server, ours)
            seen["cold"].append(time)
            seen["cold_bytes"].append(size)
            until(page, _HAS_SNAPSHOT)
            page.wait_for_timeout(3000)
            page.close()
            _, time, _ = _visit(context, server, ours)
            seen["later"].append(time)
            seen["again"].append(sum(size for path, size in server.log if "/runtime/" in path))
    # The first turn only warms the server and the disk.
    return {name: statistics.median(values[1:]) for name, values in seen.items()}


def bytes_to_read(browser, server, address):
    """All that is sent to a reader who touches nothing."""
    server.log.clear()
    with browser.new_context(viewport=DESKTOP) as context:
        page = context.new_page()
        page.goto(server.url + address, wait_until="networkidle")
        page.wait_for_timeout(600)
    return sum(size for _, size in server.log)
