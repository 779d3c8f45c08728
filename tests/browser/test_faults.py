"""Whatever fails, the solution stays readable, the message says why, and what was typed stays."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser.reader import box, enter, result, settled, until, wake
from tests.browser.server import PREFIX

BALLS = "solutions/steel-balls/"
TIME = 1122.21499


def impatient(page, **timeouts):
    """Shorten the page's time limits, which are in its settings."""

    def amend(route):
        html = route.fetch().text()
        html = html.replace('{"root":', f'{{"timeouts": {json.dumps(timeouts)}, "root":', 1)
        route.fulfill(body=html, content_type="text/html; charset=utf-8")

    page.route(re.compile(r"/(\?.*)?$"), amend)


def status(page):
    return page.locator(".hc-status")


def python_worker(page):
    return [worker for worker in page.workers if "heatcore/worker" in worker.url][-1]


def fails_then_recovers(page, server, message):
    page.goto(BALLS)
    enter(page, "D", "24", "error")
    expect(status(page)).to_contain_text(message)
    expect(page.locator(".hc-stale")).to_be_visible()
    assert result(page, "t") == pytest.approx(TIME)
    server.faults.clear()
    status(page).get_by_role("button").click()
    settled(page)
    expect(box(page, "D")).to_have_value("24")
    assert result(page, "t") == pytest.approx(2 * TIME)


@pytest.mark.parametrize("fault", ["missing", "cut", "corrupt"])
@pytest.mark.parametrize(("file", "name"), [("wasm", "interpreter"), ("whl", "heatcore package")])
def test_a_bad_download(page, server, file, name, fault):
    server.faults[rf"\.{file}$"] = fault
    cause = "could not be downloaded (HTTP 404)" if fault == "missing" else "was cut short"
    fails_then_recovers(page, server, f"{name} {cause}")


@pytest.mark.parametrize("file", ["wasm", "whl"])
def test_a_stalled_download(new_page, server, file):
    page = new_page(service_workers="block")
    impatient(page, stall=4000)
    server.faults[rf"\.{file}$"] = "stall"
    fails_then_recovers(page, server, "has stalled")


@pytest.mark.parametrize("file", ["worker", "painter"])
def test_a_missing_script(page, server, file):
    server.faults[f"heatcore/{file}-"] = "missing"
    fails_then_recovers(page, server, "script")


@pytest.mark.parametrize("file", [0, -1], ids=["painter", "what it imports"])
def test_a_script_that_is_missing_when_a_link_opens(page, server, built_site, file):
    home = (built_site / "index.html").read_text("utf-8")
    server.faults[json.loads(re.search(r'"painter": (\[.*?\])', home)[1])[file]] = "missing"
    page.goto(f"{BALLS}?D=0.024")
    settled(page, "error")
    enter(page, "h", "40", "error")
    expect(status(page)).to_contain_text("script")
    server.faults.clear()
    status(page).get_by_role("button").click()
    settled(page)
    expect(box(page, "h")).to_have_value("40")
    assert result(page, "t") == pytest.approx(TIME)


def test_a_worker_that_dies_is_replaced_and_the_edit_applied(page):
    page.goto(BALLS)
    wake(page)
    python_worker(page).evaluate("setTimeout(() => self.close())")
    enter(page, "D", "24")
    assert result(page, "t") == pytest.approx(2 * TIME)


def test_a_calculation_that_runs_away_is_stopped(new_page, server, square_site):
    server.mounts[PREFIX] = square_site
    page = new_page(service_workers="block")
    impatient(page, runaway=4000)
    page.goto("")
    enter(page, "L", "3")
    enter(page, "L", "13", "error")
    expect(status(page)).to_contain_text("stopped after 4 s")
    expect(box(page, "L")).to_have_value("13")
    expect(page.locator(".hc-stale")).to_be_visible()

    status(page).get_by_role("button").click()
    status(page).get_by_role("button", name="Cancel").click()
    expect(status(page)).to_contain_text("cancelled")
    box(page, "L").fill("13.0")
    expect(status(page)).to_contain_text("Working")
    enter(page, "L", "5")
    assert result(page, "A") == 25


def test_storage_that_is_forbidden(page):
    page.add_init_script(
        """const refuse = () => { throw new DOMException("No", "SecurityError") };
        for (const name of ["getItem", "setItem"]) {
          const allowed = Storage.prototype[name];
          Storage.prototype[name] = function (key, value) {
            return key.startsWith("heatcore") ? refuse() : allowed.call(this, key, value);
          };
        }
        navigator.serviceWorker.register = async () => refuse();"""
    )
    works_without_storage(page)


def test_storage_that_is_full(page, server):
    quota = {"origin": server.origin, "quotaSize": 1000}
    page.context.new_cdp_session(page).send("Storage.overrideQuotaForOrigin", quota)
    page.add_init_script(
        """let filler = "x".repeat(2 ** 22);
        for (let n = 0; filler; n++)
          try { localStorage.setItem("filler" + n, filler) }
          catch { filler = filler.slice(Math.ceil(filler.length / 2)) }
        const set = Storage.prototype.setItem;
        // The theme does not survive this, and keeps only the palette there.
        Storage.prototype.setItem = function (key, value) {
          if (!key.includes("__palette")) set.call(this, key, value);
        }"""
    )
    works_without_storage(page)


def works_without_storage(page):
    page.goto(BALLS)
    page.get_by_role("button", name="US", exact=True).click()
    enter(page, "D", "24 mm")
    page.get_by_role("button", name="Save for offline use").click()
    expect(page.locator("heatcore-offline")).to_contain_text("storage is full or forbidden")
    page.reload()
    settled(page)
    assert result(page, "t") == pytest.approx(2 * TIME)


def test_no_webassembly(page):
    page.add_init_script("delete window.WebAssembly")
    page.goto(BALLS)
    enter(page, "D", "24", "error")
    expect(status(page)).to_contain_text("needs WebAssembly")
    expect(box(page, "D")).to_have_value("24")
    assert result(page, "t") == pytest.approx(TIME)


SNAPSHOT = """async (act) => {
  const name = (await caches.keys()).find((name) => name.startsWith("heatcore-snapshot"));
  const cache = name && (await caches.open(name));
  const [key] = cache ? await cache.keys() : [];
  if (!key || act === "look") return Boolean(key);
  const kept = await cache.match(key);
  const bytes = new Uint8Array(await kept.arrayBuffer()).fill(7, 1e5);
  const headers = new Headers(kept.headers);
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  if (act === "spoil unseen")
    headers.set("X-Integrity", `sha256-${btoa(String.fromCharCode(...hash))}`);
  await cache.put(key, new Response(bytes, { headers }));
}"""


@pytest.mark.parametrize("act", ["look", "spoil", "spoil unseen"])
def test_a_later_visit_works_whatever_became_of_the_snapshot(page, act):
    page.goto(BALLS)
    enter(page, "D", "36")
    until(page, SNAPSHOT, "look")
    page.evaluate(SNAPSHOT, act)
    page.goto("solutions/tile-iron/?t_hold=480")
    settled(page)
    assert result(page, "L") == pytest.approx(2 * 0.00364419552)
