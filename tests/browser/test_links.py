"""A link holds a page's state. The links written out here must keep working."""

import pytest
from playwright.sync_api import expect

import heatcore
from tests.browser.reader import box, enter, result, results, settled

ROLLERS = "solutions/roller-bearings/"


@pytest.mark.parametrize(
    ("query", "shown"),
    [
        ("D=0.08&T_i=723.15", "80"),
        ("D=0.08&D.unit=cm&T_i=723.15", "8"),
        ("D=8+cm&T_i=450+%C2%B0C&utm_source=mail", "8"),
    ],
)
def test_a_link_opens_with_its_givens(page, query, shown):
    page.goto(f"{ROLLERS}?{query}")
    settled(page)
    assert results(page) == pytest.approx(
        heatcore.solve("roller-bearings", D=0.08, T_i=723.15).results
    )
    expect(box(page, "D")).to_have_value(shown)
    expect(box(page, "T_i")).to_have_value("450")
    expect(page.locator(".hc-notice")).to_be_hidden()


def test_a_copied_link_gives_another_reader_the_same_page(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(ROLLERS)
    enter(page, "D", "3 in")
    enter(page, "T_f", "140 F")
    page.get_by_role("button", name="Copy link").click()
    other = new_page()
    other.goto(page.evaluate("navigator.clipboard.readText()"))
    settled(other)
    assert results(other) == pytest.approx(results(page), rel=1e-12)
    expect(box(other, "D")).to_have_value("3")
    expect(box(other, "T_f")).to_have_value("140")


def test_where_the_clipboard_is_forbidden_the_link_is_shown(page):
    page.add_init_script("navigator.clipboard.writeText = () => Promise.reject(new Error('no'))")
    page.goto(ROLLERS)
    enter(page, "h", "250")
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_label("Copy this")).to_have_value(page.url.partition("?")[0] + "?h=250")


def test_a_link_with_bad_parts_opens_and_says_what_was_not_used(page):
    page.goto(f"{ROLLERS}?D=0.08&colour=red&h=plenty&k.unit=furlong&__proto__=1&constructor=2")
    settled(page)
    for phrase in ("colour", "h=plenty", "furlong", "__proto__", "constructor"):
        expect(page.locator(".hc-notice")).to_contain_text(phrase)
    assert result(page, "t") == pytest.approx(
        heatcore.solve("roller-bearings", D=0.08).results["t"]
    )
    expect(box(page, "h")).to_have_value("500")


@pytest.mark.parametrize(
    "markup", ["<img src=x id=planted>", r"$\href{#planted}{x}$ \frac{", "[a](b) {D}"]
)
def test_markup_and_tex_stay_text(page, markup):
    page.goto(f"{ROLLERS}")
    enter(page, "D", markup, "error")
    expect(box(page, "D")).to_have_value(markup)
    planted = page.locator(
        "#planted, .hc-panel :is(img, a), .hc-message .katex, .hc-notice :is(img, a, .katex)"
    )
    expect(planted).to_have_count(0)
    page.goto(
        page.evaluate(
            "([m]) => location.pathname + '?' + new URLSearchParams({ h: m, [m]: 1 })", [markup]
        )
    )
    settled(page)
    expect(page.locator(".hc-notice")).to_contain_text(markup)
    expect(planted).to_have_count(0)


def test_back_and_forward_keep_what_was_typed_and_python_is_started_once(page):
    workers = []
    page.on("worker", lambda worker: "heatcore/worker" in worker.url and workers.append(worker))
    page.goto("solutions/steel-balls/")
    enter(page, "D", "24")
    page.locator(".md-footer__link--next").click()
    page.wait_for_selector('[data-heatcore]:not([data-heatcore="steel-balls"])')
    settled(page)
    name = page.locator("[data-field] input[name]").first.get_attribute("name")
    enter(page, name, "2 parsnips", "error")

    page.go_back()
    expect(box(page, "D")).to_have_value("24")
    settled(page)
    assert result(page, "t") == pytest.approx(2 * 1122.21499)
    page.go_forward()
    expect(box(page, name)).to_have_value("2 parsnips")
    settled(page, "error")
    assert len(workers) == 1
