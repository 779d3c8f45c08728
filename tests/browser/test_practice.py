"""Exercises in the page."""

import json
import re

import pytest
from playwright.sync_api import expect

from heatcore._catalogue import definition
from heatcore._practice.exercise import exercise
from tests.browser.reader import PHONE, enter, follow, result, serious_faults, settled
from tests.references import REFERENCES

BALLS = "solutions/steel-balls/"
ANSWERS = exercise(definition("steel-balls"), 8).sheet.results
KEY = "heatcore:/some/fork/:practice"
# As the first release wrote it. Every later one must open it whole.
VERSION_1 = {
    "version": 1,
    "problems": {
        "steel-balls": {
            "7": {"state": "solved", "hints": 0, "answers": {}},
            "8": {"state": "started", "hints": 2, "answers": {"t": {"text": "12", "unit": "min"}}},
        },
        "firewall": {"3": {"state": "shown", "hints": 1, "answers": {}}},
    },
}


def is_set(page):
    page.wait_for_selector('[data-practice="set"]:not([data-busy])')


def answer(page, name, text):
    row = page.locator(f'[data-question="{name}"]')
    row.locator("input").fill(text)
    row.locator("input").press("Enter")
    return row.locator(".hc-mark")


def with_stored(page, text):
    page.goto("manual/")
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, text])


def stored(page):
    return json.loads(page.evaluate("key => localStorage.getItem(key)", KEY))


def test_an_exercise_from_a_slip_to_its_solution(new_page):
    page = new_page(viewport=PHONE)
    page.goto(BALLS + "?seed=8")
    is_set(page)
    expect(answer(page, "t", f"{2 * ANSWERS['t']:.0f}")).to_contain_text("diameter in place")
    expect(answer(page, "t", "<img src=x> kg")).to_contain_text("Not read")
    assert serious_faults(page) == []
    expect(answer(page, "t", f"{ANSWERS['t'] / 60:.3g} min")).to_contain_text("Right")
    expect(page.locator("#analysis")).to_be_hidden()
    page.get_by_role("button", name="Hint 1").click()
    expect(page.locator("h3:visible")).to_have_count(1)
    answer(page, "t_radiating", f"{ANSWERS['t_radiating']:.3g} s")
    expect(page.locator(".hc-exercise [role=status]")).to_contain_text("Solved")
    assert result(page, "t") == pytest.approx(ANSWERS["t"])
    page.goto("solutions/")
    expect(page.locator('[data-problem="steel-balls"]')).to_contain_text("1 solved")


def test_practice_is_entered_by_its_button_and_left_with_the_readers_numbers(page):
    page.goto(BALLS)
    enter(page, "D", "24")
    page.wait_for_url("**D=*")
    page.get_by_role("button", name="Practise").click()
    is_set(page)
    page.wait_for_url(re.compile(r"\?seed=\d+$"))
    assert page.locator("output[data-value]").count() == 0
    page.get_by_role("button", name="Leave practice").click()
    expect(page.locator('output[name="t"]').first).to_contain_text("2244")


@pytest.mark.parametrize("half", [0, 1])
def test_no_page_shows_an_answer_even_with_every_hint_open(page, server, half):
    page.goto(BALLS + "?seed=4")
    is_set(page)
    for id in list(REFERENCES)[half::2]:
        follow(page, f"{server.url}solutions/{id}/?seed=5")
        is_set(page)
        hint = page.locator("[data-next=hint]")
        assert hint.is_visible(), id
        while hint.is_visible():
            hint.click()
        e = exercise(definition(id), 5)
        display = e.sheet._display
        givens = {display.text(q) for q in e.sheet._quantities.values() if q._typed}
        text = " ".join(page.locator("article").inner_text().split())
        for secret in {display.text(q) for q in e.asked.values()} - givens:
            pattern = rf"(?<![\d.]){re.escape(' '.join(secret.split()))}(?!\d)"
            assert len(secret) < 4 or not re.search(pattern, text), (id, secret)
        assert page.locator("[data-question]").count() == len(e.asked), id


def test_progress_of_the_first_format_opens_whole(page):
    with_stored(page, json.dumps(VERSION_1))
    page.goto("solutions/")
    expect(page.locator('[data-problem="steel-balls"]')).to_contain_text("1 solved")
    expect(page.locator('[data-problem="firewall"]')).to_contain_text("Tried")
    page.goto(BALLS + "?seed=8")
    is_set(page)
    expect(page.locator('[data-question="t"] input')).to_have_value("12")
    expect(page.locator('[data-question="t"] select')).to_have_value("min")
    page.get_by_role("button", name="Hint 3").click()
    after = stored(page)
    after["problems"]["steel-balls"]["8"]["hints"] -= 1
    assert after == VERSION_1


def test_a_later_format_is_left_alone(page):
    with_stored(page, '{"version": 2, "new": true}')
    page.goto(BALLS + "?seed=8")
    page.get_by_role("button", name="Hint 1").click()
    expect(page.get_by_text("not keeping your progress")).to_be_visible()
    assert stored(page) == {"version": 2, "new": True}


@pytest.mark.parametrize("text", ["{", '{"version": 1, "problems": {"steel-balls": {"8": 5}}}'])
def test_damaged_progress_does_not_stop_an_exercise(page, text):
    with_stored(page, text)
    page.goto(BALLS + "?seed=8")
    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator("#analysis")).to_be_visible()
    assert stored(page)["problems"]["steel-balls"]["8"]["state"] == "shown"


def test_a_bad_seed_opens_the_worked_page_and_says_so(page):
    page.goto(BALLS + "?seed=abc&D=0.024")
    settled(page)
    expect(page.locator(".hc-notice")).to_contain_text("seed=abc")
    assert result(page, "t") == pytest.approx(2244, abs=1)
