"""A reader changes the givens, and the real Pyodide reworks the page."""

import pytest
from playwright.sync_api import expect

import heatcore
from tests.browser.reader import PHONE, box, enter, output, result, settled, wake, widget

BALLS = "solutions/steel-balls/"
# Once `window.held` is a list, Python's final answers wait in it.
HOLD_ANSWERS = """window.Worker = class extends Worker {
  set onmessage(listener) {
    super.onmessage = listener && ((event) =>
      window.held && event.data.type === "answer"
        ? held.push(() => listener(event))
        : listener(event));
  }
}"""


def test_a_new_diameter_reworks_the_answer_the_steps_and_the_plot(page):
    page.goto(BALLS)
    step, plot = (page.locator(f'[data-slot="block:{key}"]') for key in ("t", "history"))
    expect(output(page, "t")).to_have_text("1122 s")
    expect(plot).to_contain_text("1122 s")

    enter(page, "D", "2,4 cm")

    assert output(page, "t").inner_text() == "2244\u00a0s"
    assert result(page, "t") == pytest.approx(2 * 1122.21499, rel=1e-6)
    assert "2244" in step.text_content()
    assert "1122" not in step.text_content()
    assert "2244" in plot.text_content()
    assert "1122" not in plot.text_content()
    expect(page.locator(".hc-schematic")).to_contain_text("2.4 cm")
    expect(box(page, "D")).to_have_value("2,4 cm")
    expect(page.get_by_label("Diameter: unit")).to_have_value("cm")


def test_what_is_on_the_screen_is_reworked_before_the_rest_arrives(page):
    page.add_init_script(HOLD_ANSWERS)
    page.goto(BALLS)
    wake(page)
    step, plot = (page.locator(f'[data-slot="block:{key}"]') for key in ("t", "history"))
    step.evaluate("step => step.scrollIntoView({ block: 'end' })")
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done, 100)))")
    page.evaluate("window.held = []")

    box(page, "D").fill("24")

    expect(step).to_contain_text("2244")
    expect(output(page, "t")).to_have_text("2244 s")
    expect(widget(page)).to_have_attribute("data-busy", "")
    assert "2244" not in plot.text_content()
    page.wait_for_function("held.length")
    page.evaluate("held.forEach((deliver) => deliver())")
    settled(page)
    assert "2244" in plot.text_content()
    expect(page).to_have_url(f"{BALLS}?D=0.024")


def test_the_page_is_whole_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto(BALLS)
    expect(widget(page)).to_have_attribute("data-state", "static")
    assert result(page, "t") == pytest.approx(1122.21499)
    assert box(page, "D").input_value() == "12"
    expect(page.locator(".hc-plot:visible")).to_have_count(1)
    expect(page.locator('[data-slot="block:t"] math').first).to_be_attached()
    text = page.locator("article").inner_text()
    assert "{{" not in text
    assert "$" not in text


def test_what_is_typed_while_python_loads_is_applied_and_the_last_edit_wins(page):
    page.goto(BALLS)
    box(page, "D").fill("50")
    expect(widget(page)).to_have_attribute("data-state", "loading")
    expect(page.locator(".hc-status progress")).to_be_visible()
    expect(page.locator(".hc-stale")).to_be_visible()
    box(page, "h").fill("40")
    box(page, "D").fill("36")
    settled(page)
    assert result(page, "t") == pytest.approx(1122.21499 * 3 / 2)

    box(page, "D").fill("")
    box(page, "D").press_sequentially("1.23456 cm")
    settled(page)
    assert result(page, "t") == pytest.approx(1122.21499 * 12.3456 / 12 / 2)


def test_what_is_typed_before_the_script_arrives_is_applied(new_page):
    page = new_page(service_workers="block")
    held = []
    page.route("**/main-*.js", lambda route: held.append(route))
    page.goto(BALLS, wait_until="commit")
    box(page, "D").fill("24")
    held[0].continue_()
    settled(page)
    assert result(page, "t") == pytest.approx(2 * 1122.21499)


def test_a_bad_value_marks_its_box_and_leaves_the_last_solution_out_of_date(page):
    page.goto(BALLS)
    enter(page, "D", "24")
    for name, text, cause in [
        ("h", "5 kg", "is a mass"),
        ("h", "1,500", "1500"),
        ("h", "-3", "above zero"),
        ("T_f", "300", "never reached"),
    ]:
        before = box(page, name).input_value()
        enter(page, name, text, "error")
        expect(box(page, name)).to_have_attribute("aria-invalid", "true")
        expect(box(page, name)).to_have_value(text)
        expect(page.locator(f'[data-field="{name}"] .hc-message')).to_contain_text(cause)
        expect(page.locator(".hc-stale")).to_be_visible()
        assert result(page, "t") == pytest.approx(2 * 1122.21499)
        enter(page, name, before)
        expect(page.locator("[aria-invalid]")).to_have_count(0)
        expect(page.locator(".hc-stale")).to_be_hidden()


def test_a_failed_check_shows_and_the_prose_follows(page):
    page.goto(BALLS)
    check = page.locator('[data-slot="block:lumped"]')
    expect(check).to_contain_text("Pass")
    page.get_by_role("link", name="Try a ball that conducts").click()
    settled(page)
    expect(check).to_contain_text("Fail")
    expect(page.locator(".hc-warnings")).to_contain_text("only rough")
    enter(page, "emissivity", "0")
    expect(page.get_by_text("radiation hardly matters")).to_be_visible()
    expect(page.get_by_text("cannot be waved away")).to_be_hidden()


def test_units_slider_and_reset(page):
    page.goto(BALLS)
    wake(page)
    page.get_by_label("Initial temperature: unit").select_option("°C")
    settled(page)
    expect(box(page, "T_i")).to_have_value("876.85")
    assert result(page, "t") == pytest.approx(1122.21499)

    page.get_by_label("Diameter: slider").press("End")
    settled(page)
    expect(box(page, "D")).to_have_value("120")
    assert result(page, "t") == pytest.approx(11222.1499)

    page.get_by_role("button", name="Reset").click()
    settled(page)
    expect(box(page, "D")).to_have_value("12")
    expect(box(page, "T_i")).to_have_value("1150")
    expect(page).to_have_url(page.url.partition("?")[0])


def test_the_unit_switch_shows_the_site_in_us_units_and_is_remembered(page):
    page.goto("solutions/roller-bearings/")
    enter(page, "D", "3 in")
    expected = heatcore.solve("roller-bearings", D=0.0762).results["T_surface"]
    page.get_by_role("button", name="US", exact=True).click()
    settled(page)
    expect(box(page, "T_i")).to_have_value("932")
    expect(output(page, "T_surface")).to_contain_text("°F")
    assert result(page, "T_surface") == pytest.approx(expected, rel=1e-12)

    page.goto("solutions/tile-iron/")
    settled(page)
    expect(output(page, "L")).to_have_text("0.1435 in")
    page.get_by_role("button", name="SI", exact=True).click()
    expect(output(page, "L")).to_have_text("3.644 mm")


def test_on_a_phone_the_givens_are_in_a_drawer_that_stays_in_reach(new_page):
    page = new_page(viewport=PHONE, has_touch=True, is_mobile=True)
    page.goto(BALLS)
    page.get_by_role("heading", name="Solve for the time").scroll_into_view_if_needed()
    toggle = page.get_by_role("button", name="Change the givens")
    expect(toggle).to_be_in_viewport()
    expect(box(page, "D")).to_be_hidden()
    toggle.tap()
    enter(page, "D", "24")
    expect(toggle).to_contain_text("2244 s")
    box(page, "D").press("Escape")
    expect(box(page, "D")).to_be_hidden()
    page.locator('p [data-given="h"]').first.tap()
    expect(box(page, "h")).to_be_focused()


def test_on_a_desktop_the_givens_stay_beside_the_solution(page):
    page.goto(BALLS)
    page.get_by_role("heading", name="Solve with radiation").scroll_into_view_if_needed()
    expect(box(page, "D")).to_be_in_viewport()
