"""Figures that play through time, and marches long enough to need progress and cancelling."""

import re

import pytest
from playwright.sync_api import expect

import heatcore
from tests.browser.reader import box, defined, enter, result, settled, wake

CALCULATOR = "calculators/finite-difference/"


def figure(page):
    slot = page.locator('[data-slot="block:map"]')
    return slot.get_by_role("img"), slot.get_by_role("button"), slot.get_by_role("slider")


def test_a_map_plays_from_the_start_even_if_python_has_yet_to_load(page):
    page.goto("solutions/steel-bar/")
    picture, button, slider = figure(page)
    last = picture.get_attribute("aria-label")
    assert "from 403.6 °C to 423.1 °C" in last
    defined(page)
    picture.evaluate(
        """picture => {
            window.seen = new Set();
            new MutationObserver(() => seen.add(picture.ariaLabel))
                .observe(picture, {attributeFilter: ["aria-label"]});
        }"""
    )

    button.click()

    expect(button).to_have_text("Pause")
    expect(button).to_have_text("Play")
    seen = page.evaluate("[...seen]")
    assert len(seen) == 5
    assert "425 °C throughout" in seen[0]
    assert "from 416.4 °C to 425 °C" in seen[1]
    assert seen[-1] == last
    expect(slider).to_have_attribute("aria-valuetext", re.compile(r"^10\ss"))


def test_a_profile_is_paused_and_stepped_by_keyboard(page):
    page.goto(CALCULATOR + "?shape=wall&dt=2&t=40")
    settled(page)
    picture, button, slider = figure(page)
    last = picture.inner_html()

    button.focus()
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    assert button.inner_text() == "Play"
    expect(button).to_be_focused()
    paused = slider.input_value()
    page.wait_for_timeout(500)
    assert slider.input_value() == paused != "20"

    page.keyboard.press("Enter")
    for key in ("Tab", "Home", "ArrowRight"):
        page.keyboard.press(key)
    assert button.inner_text() == "Play"
    expect(slider).to_have_attribute("aria-valuetext", re.compile(r"^2\ss"))
    assert picture.inner_html() != last
    page.keyboard.press("End")
    expect(slider).to_have_attribute("aria-valuetext", re.compile(r"^40\ss"))


def test_an_unstable_step_is_refused_and_then_watched(page):
    page.goto(CALCULATOR + "?t=600")
    settled(page)
    enter(page, "dt", "9", state="error")
    expect(page.locator('[data-field="dt"]')).to_contain_text("at most 4.565 s")
    box(page, "unstable").select_option("watch")
    settled(page)
    expect(page.locator(".hc-warnings")).to_contain_text("blew up")
    expect(figure(page)[0].locator("svg path").first).to_be_attached()


def test_a_long_march_shows_progress_and_can_be_cancelled(page):
    page.goto(CALCULATOR)
    wake(page)
    box(page, "dt").fill("0.00014")
    bar = page.locator(".hc-status progress")
    page.wait_for_function("bar => bar.position > 0 && bar.position < 1", arg=bar.element_handle())
    page.get_by_role("button", name="Cancel").click()
    settled(page, "error")
    expect(page.locator(".hc-stale")).to_be_visible()
    expect(box(page, "dt")).to_have_value("0.00014")

    enter(page, "dt", "1e-5", state="error")
    expect(page.locator('[data-field="dt"]')).to_contain_text("limit on 45 nodes is 444,444")
    enter(page, "dt", "2")
    native = heatcore.solve("finite-difference", dt=2).results["T"]
    assert result(page, "T") == pytest.approx(native, rel=1e-12)
