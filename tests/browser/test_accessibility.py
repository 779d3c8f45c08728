"""For readers with a keyboard, a screen reader, a printer, or a metered connection."""

import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.reader import (
    DESKTOP,
    PHONE,
    box,
    drawn,
    enter,
    opened,
    result,
    serious_faults,
    settled,
    wake,
)

BALLS = "solutions/steel-balls/"
KINDS = [
    "",
    "solutions/",
    "solutions/steel-bar/",
    "solutions/steam-pipe/",
    "calculators/wall/",
    "charts/sphere/",
    "tables/air/",
    "tables/solids/",
    "tables/erf/",
    "theory/lumped/",
    "manual/python/",
]


@pytest.mark.parametrize(("scheme", "viewport"), [("light", DESKTOP), ("dark", PHONE)])
@pytest.mark.parametrize("address", KINDS)
def test_axe_finds_nothing_serious(new_page, address, scheme, viewport):
    page = new_page(color_scheme=scheme, viewport=viewport, service_workers="block")
    assert page.goto(address).ok
    page.wait_for_load_state("networkidle")
    assert serious_faults(page) == []


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_a_failed_check_or_a_bad_value(new_page, scheme):
    page = new_page(color_scheme=scheme)
    page.goto(f"{BALLS}?k=0.2&colour=red")
    settled(page)
    enter(page, "h", "much", "error")
    assert serious_faults(page) == []


def test_a_keyboard_alone_changes_a_given_and_the_answer_is_announced_once(page):
    page.goto(BALLS)
    for _ in range(80):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.name") == "D":
            break
    settled(page)
    page.evaluate(
        """() => {
          window.said = [];
          const speaks = (node) => {
            const region = node.closest("[aria-live], [role=status], [role=alert], output");
            return region?.ariaLive === "off" ? null : region;
          };
          new MutationObserver((changes) => {
            const places = changes.map(({ target }) =>
              speaks(target.closest ? target : target.parentElement ?? document.body));
            for (const region of new Set(places)) if (region) said.push(region.textContent);
          }).observe(document.body, { subtree: true, childList: true, characterData: true });
        }"""
    )
    page.keyboard.insert_text("24")
    expect(page.locator(".hc-announcer")).to_contain_text("2244")
    page.wait_for_timeout(1500)
    assert len(page.evaluate("said")) == 1


def test_a_print_has_the_readers_numbers_and_no_controls(new_page):
    page = new_page(color_scheme="dark")
    page.goto(BALLS)
    enter(page, "D", "24")
    text = " ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf())).pages)
    assert "2244" in text
    for unwanted in ("1122", "Copy link", "Save for offline"):
        assert unwanted not in text


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE])
def test_nothing_moves_when_python_arrives(new_page, viewport):
    page = new_page(viewport=viewport)
    page.goto("solutions/roller-bearings/")
    opened(page)
    places = """() => [...document.querySelectorAll(".hc-body :is(h2, figure), .hc-field, footer")]
      .map((part) => part.getBoundingClientRect().toJSON())"""
    before = page.evaluate(places)
    wake(page)
    assert page.evaluate(places) == before


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE])
def test_nothing_in_view_moves_when_python_arrives_as_the_page_opens(new_page, viewport):
    page = new_page(viewport=viewport, service_workers="block")
    page.add_init_script(
        """const send = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (message) {
          if (message.type === "boot") window.boot = () => send.call(this, message);
          else send.call(this, message);
        }"""
    )
    page.goto("calculators/wall/")
    drawn(page)
    page.evaluate(
        """() => {
          window.moved = [];
          new PerformanceObserver((shifts) => moved.push(...shifts.getEntries().flatMap(
            ({ sources }) => sources.map(({ node }) => node?.outerHTML ?? node?.textContent),
          ))).observe({ type: "layout-shift" });
        }"""
    )
    expect(page.locator("html[data-opening] [data-state=loading]")).to_be_attached()
    page.evaluate("boot()")
    settled(page)
    opened(page)
    assert page.evaluate("moved") == []


def test_a_reader_who_saves_data_pays_for_python_only_on_reaching_for_an_input(page, server):
    page.add_init_script("Object.defineProperty(navigator.connection, 'saveData', { value: true })")
    page.goto("calculators/sphere/", wait_until="networkidle")
    page.locator(".hc-panel").hover()
    page.wait_for_timeout(1000)
    assert not [path for path, _ in server.log if "/runtime/" in path or "painter" in path]
    before = result(page, "Bi")
    enter(page, "h", str(2 * float(box(page, "h").input_value())))
    assert result(page, "Bi") == pytest.approx(2 * before)
