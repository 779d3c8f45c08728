"""The site with no network, across deployments, and beside another copy of itself."""

import pytest
from playwright.sync_api import expect

from tests.browser.reader import box, enter, result, settled, until, wake
from tests.browser.server import PREFIX
from tests.site.projects import built_square

BALLS = "solutions/steel-balls/"
HOLDS = """async (wanted) => {
  const kept = [];
  for (const name of await caches.keys())
    kept.push(...(await (await caches.open(name)).keys()).map(({ url }) => url));
  return wanted.every((pattern) => kept.some((url) => new RegExp(pattern).test(url)));
}"""
LIVE = [r"\.wasm", r"\.whl", r"\.zip", r"\.mjs", r"asm\..*\.js", "/worker-", "/painter-", "/main-"]


def disconnect(page, server):
    """Drop the network, and the browser's own cache, which would hide a gap in ours."""
    server.faults[""] = "drop"
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")


def kept(page, *patterns):
    until(page, HOLDS, list(patterns))


@pytest.fixture(scope="module")
def next_deployment(tmp_path_factory):
    return built_square(tmp_path_factory.mktemp("next"), faces=6)


def test_after_one_visit_the_pages_seen_work_offline(page, server):
    page.goto(BALLS)
    wake(page)
    page.locator(".md-footer__link--next").click()
    page.wait_for_selector('[data-heatcore]:not([data-heatcore="steel-balls"])')
    second = page.url
    kept(page, BALLS, second, *LIVE)
    disconnect(page, server)

    page.goto(f"{BALLS}?D=0.024")
    settled(page)
    assert result(page, "t") == pytest.approx(2 * 1122.21499)
    page.goto(second)
    wake(page)
    page.goto("solutions/tile-iron/")
    expect(page.get_by_role("heading")).to_have_text("You are offline")


def test_search_works_offline_once_it_has_been_used(page, server):
    def search():
        page.goto(BALLS)
        page.get_by_role("textbox", name="Search").press_sequentially("quench")
        expect(page.locator(".md-search-result__link").first).to_be_visible()

    search()
    kept(page, BALLS, "search_index", "workers/search")
    disconnect(page, server)
    search()


def test_one_button_saves_the_whole_site_and_can_be_pressed_again_after_a_fault(page, server):
    page.goto(BALLS)
    button, status = (page.locator("heatcore-offline").get_by_role(r) for r in ("button", "status"))
    server.faults["tile-iron"] = "drop"
    button.click()
    expect(status).to_contain_text("The connection failed")
    server.faults.clear()
    button.click()
    expect(status).to_contain_text("The whole site is saved")
    disconnect(page, server)

    page.goto("solutions/tile-iron/?t_hold=480")
    settled(page)
    assert result(page, "L") == pytest.approx(2 * 0.00364419552)
    expect(status).to_contain_text("The whole site is saved")


def test_a_new_deployment_is_picked_up_whole(page, server, square_site, next_deployment):
    server.mounts[PREFIX] = square_site
    page.goto("")
    enter(page, "L", "3")
    kept(page, *LIVE)
    unwoken = page.context.new_page()
    unwoken.goto("other/")
    kept(page, "other/index")
    server.mounts[PREFIX] = next_deployment

    enter(page, "L", "4")
    assert result(page, "A") == 16
    page.get_by_role("link", name="Onward").click()
    until(page, "document.querySelector('output[name=A]')?.dataset.value == 24")
    page.wait_for_load_state()
    wheel = next(next_deployment.rglob("*.whl")).name.replace("+", r"\+")
    kept(page, wheel, r"fork/\?deployment")
    enter(page, "L", "3")
    assert result(page, "A") == 54
    until(page, "navigator.serviceWorker.getRegistration().then(r => !r.installing && !r.waiting)")
    disconnect(page, server)

    enter(unwoken, "L", "5")
    assert result(unwoken, "A") == 25
    page.goto("?L=1")
    settled(page)
    assert result(page, "A") == 6


def test_two_copies_on_one_host_leave_each_other_alone(page, server, square_site, next_deployment):
    inner = PREFIX + "inner/"
    server.mounts = {inner: next_deployment, PREFIX: square_site}
    for address in (PREFIX, inner):
        page.goto(address)
        enter(page, "L", "3")
        kept(page, address + "index", *(f"{address}assets.*{file}" for file in LIVE))
    page.get_by_role("button", name="US", exact=True).click()
    disconnect(page, server)

    for address, area, shown in ((PREFIX, 9, "3"), (inner, 54, "9.84")):
        page.goto(address + "?L=3")
        settled(page)
        assert result(page, "A") == area
        assert box(page, "L").input_value().startswith(shown)
