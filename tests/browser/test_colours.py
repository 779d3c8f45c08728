"""Light and dark, through our changes to the theme's script."""

import pytest
from playwright.sync_api import expect

from tests.browser.reader import defined, follow

COUNT_SWITCHES = """window.switches = 0;
new MutationObserver(() => window.switches++)
  .observe(document, { subtree: true, attributeFilter: ["data-md-color-switching"] })"""
SCHEME = 'meta[name="color-scheme"]'


def test_a_light_page_opens_without_switching_colours(new_page):
    page = new_page(color_scheme="light")
    page.add_init_script(COUNT_SWITCHES)
    page.goto("solutions/steel-balls/")
    defined(page)
    assert page.evaluate("switches") == 0
    assert page.locator(SCHEME).count() == 0


@pytest.mark.parametrize(("first", "other"), [("light", "dark"), ("dark", "light")])
def test_the_switch_changes_the_page_and_its_scroll_bars(new_page, server, first, other):
    page = new_page(color_scheme=first)
    page.goto("solutions/steel-balls/")
    for wanted, id in ((other, "tile-iron"), (first, "steel-balls")):
        page.get_by_title(f"Switch to {wanted} mode").click()
        follow(page, f"{server.url}solutions/{id}/")
        expect(page.locator("body")).to_have_css("color-scheme", wanted)
        expect(page.locator(SCHEME)).to_have_attribute("content", wanted)
