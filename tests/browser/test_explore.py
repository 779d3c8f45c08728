"""Solving backwards and sweeping, in the page. The links written here must keep working."""

import csv
import math
from pathlib import Path

import pytest
from playwright.sync_api import expect

import heatcore
from tests.browser.reader import (
    PHONE,
    box,
    defined,
    enter,
    output,
    result,
    results,
    settled,
    widget,
)

BALLS = "solutions/steel-balls/"
THERMOCOUPLE = {"flux": 1e4, "x": 0.01, "t": 120, "rho": 2000, "c": 900}
BURIED = "calculators/semi-infinite/?" + "&".join(f"{n}={v}" for n, v in THERMOCOUPLE.items())
# For the balls, t = (rho c D / 6 h) ln(825 / 75).
T_H_OVER_D = 7800 * 600 / 6 * math.log(11)


def control(page, name):
    return page.locator(f':is(.hc-find, .hc-sweep) [name="{name}"]')


def aim(page, unknown, fixed, target, state="live"):
    control(page, "find").select_option(unknown)
    settled(page)
    control(page, "find.result").select_option(fixed)
    control(page, "so").fill(target)
    settled(page, state)


def swept(page, state="done"):
    expect(page.locator(".hc-sweep")).to_have_attribute("data-sweep", state)


def downloaded(page):
    swept(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    text = Path(download.value.path()).read_text(encoding="utf-8-sig")
    return list(csv.DictReader(text.splitlines()))


def test_on_a_phone_the_sheet_is_reworked_at_the_value_found(new_page):
    page = new_page(viewport=PHONE)
    page.goto(BALLS)
    page.get_by_role("button", name="Change the givens").click()
    aim(page, "h", "t", "10 min")
    h = T_H_OVER_D * 0.012 / 600
    assert result(page, "h") == pytest.approx(h)
    assert result(page, "Bi") == pytest.approx(h * 0.002 / 40)
    assert float(box(page, "h").input_value()) == pytest.approx(h, rel=1e-5)
    expect(box(page, "h")).not_to_be_editable()
    expect(page.locator(".hc-toggle")).to_contain_text("37.41")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]

    enter(page, "D", "24 mm")
    assert result(page, "h") == pytest.approx(2 * h)

    control(page, "find").select_option("")
    settled(page)
    expect(box(page, "h")).to_be_editable()
    expect(output(page, "h")).to_have_count(0)
    assert result(page, "t") == pytest.approx(600)


def test_two_solutions_can_be_switched_between_and_linked_to(new_page):
    page = new_page()
    page.goto(BURIED)
    settled(page)
    aim(page, "k", "T", "104 °F")
    low, high = heatcore.find("semi-infinite", "k", "T=40 °C", **THERMOCOUPLE)
    assert result(page, "k") == pytest.approx(low.inputs["k"])
    buttons = page.locator(".hc-body .hc-solutions button")
    expect(buttons).to_have_count(2)
    buttons.last.press("Enter")
    settled(page)
    assert result(page, "T_surface") == pytest.approx(high.results["T_surface"])
    expect(buttons.last).to_be_focused()
    expect(buttons.last).to_have_attribute("aria-pressed", "true")

    page.wait_for_url("**/*find.solution=2*")
    other = new_page()
    other.goto(page.url)
    settled(other)
    assert results(other) == pytest.approx(results(page))
    expect(control(other, "so")).to_have_value("104")
    expect(other.locator(".hc-notice")).to_be_hidden()


def test_a_target_out_of_reach_is_answered_with_the_range(page):
    page.goto("calculators/cylinder/?T_i=773.15&T_inf=303.15")
    settled(page)
    aim(page, "t", "T_centre", "10", "error")
    expect(page.locator(".hc-target")).to_contain_text("only from 30 °C to 500 °C")
    expect(control(page, "so")).to_have_value("10")
    expect(widget(page)).to_have_attribute("data-stale", "")
    control(page, "so").fill("100")
    settled(page)
    assert result(page, "T_centre") == pytest.approx(373.15)

    page.get_by_role("button", name="US", exact=True).click()
    settled(page)
    expect(control(page, "so")).to_have_value("212")
    assert result(page, "T_centre") == pytest.approx(373.15)


def test_a_sweep_follows_the_givens_and_the_units_and_downloads(page):
    page.goto(BALLS)
    page.get_by_role("button", name="Sweep", exact=True).click()
    swept(page)
    control(page, "sweep").select_option("h")
    for name, text in {"from": "10", "to": "1 kW/m2K", "points": "3"}.items():
        control(page, f"sweep.{name}").fill(text)
    control(page, "sweep.scale").select_option("log")
    enter(page, "D", "30 mm")
    rows = downloaded(page)
    assert [row["h (W/(m²·K))"] for row in rows] == ["10", "100", "1000"]
    expected = [T_H_OVER_D * 0.03 / h for h in (10, 100, 1000)]
    assert [float(row["t (s)"]) for row in rows] == pytest.approx(expected)
    assert [bool(row["note"]) for row in rows] == [False, False, True]
    expect(page.locator(".hc-sweep").get_by_role("img", name="Plot of Time")).to_be_visible()
    expect(page.locator(".hc-sweep-table tbody tr")).to_have_count(3)

    page.get_by_role("button", name="US", exact=True).click()
    assert float(downloaded(page)[0]["h (Btu/(h·ft²·°F))"]) == pytest.approx(10 / 5.678263)

    control(page, "sweep.points").fill("1001")
    swept(page, "refused")
    expect(page.locator("[data-points]")).to_contain_text("from 2 to 1000")
    expect(page.locator(".hc-sweep-plot")).to_be_hidden()


def test_a_link_holds_a_sweep_with_the_unknown_found_at_each_point(page):
    query = "find=h&so=t%3D600&sweep=T_f&plot=h&sweep.from=300&sweep.to=500&sweep.points=3"
    page.goto(f"{BALLS}?{query}")
    rows = downloaded(page)
    assert "is never reached" in rows[0]["note"]
    assert float(rows[1]["h (W/(m²·K))"]) == pytest.approx(T_H_OVER_D * 0.012 / 600)
    expect(page.locator(".hc-sweep-notes")).to_contain_text("No answer at 300 K")
    expect(page.locator(".hc-notice")).to_be_hidden()
    assert page.url.partition("?")[2] == query

    page.get_by_role("button", name="Reset").click()
    page.wait_for_url(f"**/{BALLS}")
    expect(box(page, "h")).to_have_value("20")
    expect(control(page, "sweep")).to_be_hidden()


@pytest.mark.parametrize(
    ("query", "phrases"),
    [
        ("find=colour&so=t=5&sweep=size&plot=t", ["colour", "size"]),
        ("so=t=5&sweep.to=3&find.more=1", ["needs “find”", "sweep.to", "find.more"]),
        ("find=h&so=<img src=x>=5&find.solution=x", ["<img src=x>", "find.solution"]),
        ("find=h&so=t=5 kg&sweep=D&sweep.scale=odd", ["is a mass", "odd"]),
        ("sweep=D&plot=z&sweep.to=far&sweep.points=0", ["“z”", "sweep.to", "sweep.points"]),
    ],
)
def test_bad_parts_of_a_link_are_reported_and_the_rest_is_used(page, query, phrases):
    page.goto(f"{BALLS}?D=0.024&{query}")
    for phrase in phrases:
        expect(page.locator(".hc-notice")).to_contain_text(phrase)
    settled(page)
    assert result(page, "t") == pytest.approx(T_H_OVER_D * 0.024 / 20)
    if "sweep=D" in query:
        swept(page)


def test_a_long_sweep_shows_progress_and_can_be_cancelled(page):
    page.goto(
        "calculators/finite-difference/?sweep=t&sweep.from=3000&sweep.to=4000&sweep.points=1000"
    )
    expect(page.get_by_label("Progress of the sweep")).to_be_visible()
    page.get_by_role("button", name="Cancel sweep").click()
    swept(page, "stopped")
    expect(page.get_by_role("button", name="Run again")).to_be_visible()
    control(page, "sweep.points").fill("2")
    assert len(downloaded(page)) == 2
    settled(page)


def test_an_example_link_can_solve_backwards(page):
    page.goto(BALLS)
    link = page.locator("[data-try]").first
    link.evaluate("link => link.dataset.try = 'D=24+mm&find=h&so=t%3D10+min'")
    defined(page)
    link.click()
    settled(page)
    assert result(page, "h") == pytest.approx(T_H_OVER_D * 0.024 / 600)
    expect(control(page, "so")).to_have_value("10")
