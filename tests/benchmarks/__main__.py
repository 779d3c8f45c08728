"""The benchmark: `python -m tests.benchmarks [PART ...]` prints the rows of the manual's table."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from heatcore_site.cache import cache_root
from heatcore_site.node import node_modules
from tests.benchmarks import edits, native, visits
from tests.benchmarks.slow import slow_processor
from tests.browser.browsers import QUIET, chromium_path, launch_chromium
from tests.references import REFERENCES

ROOT = Path(__file__).parents[2]
PARTS = ("build", "visits", "slow", "reading", "edits", "native")


def row(what, figure):
    print(f"| {what} | {figure} |", flush=True)


def build(site, cache):
    """Seconds to build the site."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "-d", site]
    subprocess.run(command, cwd=ROOT, env=os.environ | {"HEATCORE_CACHE": str(cache)}, check=True)
    return time.perf_counter() - start


def time_builds(scratch):
    node_modules()
    # Downloading the npm packages measures the network, so they alone are carried over.
    (scratch / "cache").mkdir()
    (scratch / "cache" / "npm").symlink_to(cache_root() / "npm")
    clean, again = (build(scratch / "timed", scratch / "cache") for _ in range(2))
    row("Build from clean; again", f"{clean:.0f} s; {again:.0f} s")


def time_visits(playwright, server, runs, slow):
    @contextmanager
    def launch():
        with (
            tempfile.TemporaryDirectory() as profile,
            playwright.chromium.launch_persistent_context(
                profile, executable_path=chromium_path(playwright), args=QUIET
            ) as context,
        ):
            time.sleep(1)  # The browser is still starting its services.
            with slow_processor(profile, 4 if slow else 1):
                yield context

    server.bits_per_second = 10e6 if slow else None
    seen = visits.measure(launch, server, runs)
    server.bits_per_second = None
    where = " at 10 Mbit/s, processor 4 times slower" if slow else ""
    for name, what in (("cold", "Cold visit to first live answer"), ("later", "Later visit")):
        seconds = f"{seen[name] / 1000:.2f} s against {seen['stock'] / 1000:.2f} s"
        row(what + where, f"{seen[name] / seen['stock']:.2f} of stock ({seconds})")
    if not slow:
        stock = f"{seen['stock_bytes'] / 1e6:.2f} MB"
        row("Bytes of a cold visit", f"{seen['cold_bytes'] / 1e6:.2f} MB (bare stock: {stock})")
        row("Runtime bytes of a later visit", f"{seen['again']:.0f}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", choices=PARTS)
    parser.add_argument("--runs", type=int, default=25, help="visits of each kind")
    options = parser.parse_args()
    parts = options.parts or PARTS
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        if "build" in parts:
            time_builds(Path(scratch))
        site = Path(os.environ.get("HEATCORE_BUILT_SITE") or Path(scratch) / "site")
        if not site.exists():
            build(site, cache_root())
        with visits.serving(site) as server:
            if "visits" in parts:
                time_visits(playwright, server, options.runs, slow=False)
            if "slow" in parts:
                time_visits(playwright, server, min(options.runs, 3), slow=True)
            browser = launch_chromium(playwright)
            if "reading" in parts:
                size, id = max(
                    (visits.bytes_to_read(browser, server, f"solutions/{id}/"), id)
                    for id in REFERENCES
                )
                row("Bytes to read a solution, at most", f"{size / 1e3:.0f} KB ({id})")
            if "edits" in parts:
                for what, times in edits.measure(browser, server).items():
                    median, high = (edits.percentile(times, which) for which in (50, 95))
                    row(what, f"median {median:.0f} ms, 95th percentile {high:.0f} ms")
    if "native" in parts:
        ratios = ", ".join(f"{shape} {ratio:.0f}" for shape, ratio in native.measure().items())
        row("Native temperature at a new Bi, times as fast as pychemengg", ratios)


if __name__ == "__main__":
    main()
