"""A reader points, taps and types on the charts, and the real Pyodide answers."""

import math

import pytest
from playwright.sync_api import expect

from tests.browser.reader import PHONE
from tests.conduction.series import oracle
from tests.site.chart_svg import Sheet
from tests.site.projects import build, write

WALL = "charts/wall/"


def settled(page, state="live"):
    page.wait_for_selector(f'heatcore-chart[data-state="{state}"]:not([data-busy])')


def box(page, name):
    return page.locator(f'heatcore-chart input[name="{name}"]').first


def value(page, name):
    return float(box(page, name).input_value())


def enter(page, state="live", **texts):
    for name, text in texts.items():
        box(page, name).fill(str(text))
    settled(page, state)


def arrive(page, address):
    page.goto(address)
    page.wait_for_selector("heatcore-chart[data-first]")


@pytest.fixture
def place(built_site):
    """Where two values lie in a chart's drawing, going by the ticks of its downloadable SVG."""

    def find(chart, x, y, panel="main"):
        across, up = Sheet(built_site / "charts" / f"{chart}.svg").axes(panel)
        return [float(across.place(x)), float(up.place(y))]

    return find


def on_screen(page, chart, place):
    """Scrolls a place in a chart's drawing into view, and returns where it is then."""
    return page.locator(f"#{chart} svg[role=img]").evaluate(
        """(svg, [x, y]) => {
          const where = () => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
          svg.closest(".hc-chart-frame").scrollBy(where().x - innerWidth / 2, 0);
          scrollBy(0, where().y - 0.6 * innerHeight);
          return [where().x, where().y];
        }""",
        place,
    )


def dot(page, chart):
    circle = page.locator(f"#{chart} .hc-reading circle").last
    return [float(circle.get_attribute(name)) for name in ("cx", "cy")]


def test_typed_values_put_the_exact_point_and_curve_on_all_three_charts(page, place):
    arrive(page, WALL)
    enter(page, Bi="0,7", Fo=5, position=0.6)
    centre, theta = (oracle.theta("wall", 0.7, 5, at) for at in (0, 0.6))
    energy = oracle.energy("wall", 0.7, 5)
    assert value(page, "theta") == pytest.approx(theta, rel=1e-5)
    assert value(page, "energy_fraction") == pytest.approx(energy, rel=1e-5)
    points = {
        "centre": (5, centre),
        "position": (1 / 0.7, theta / centre),
        "energy": (2.45, energy),
    }
    for kind, point in points.items():
        chart = f"wall-{kind}"
        assert dot(page, chart) == pytest.approx(place(chart, *point), abs=0.05)
        assert page.locator(f"#{chart} .hc-reading polyline").last.evaluate(
            "(curve, [x, y]) => curve.isPointInStroke(new DOMPoint(x, y))", place(chart, *point)
        )
    expect(page.locator("#wall-centre .hc-chart-reading")).to_contain_text(f"{centre:.4g}")


def test_it_reads_backwards_and_the_link_keeps_the_state(page):
    arrive(page, WALL)
    theta = oracle.theta("wall", 3, 0.08, 1)
    enter(page, Bi=3, position=1, theta=theta)
    assert value(page, "Fo") == pytest.approx(0.08)
    page.get_by_label("Find").select_option(label="Bi from θ")
    enter(page, Fo=0.2, theta=oracle.theta("wall", 0.4, 0.2, 1))
    assert value(page, "Bi") == pytest.approx(0.4)

    page.wait_for_url(lambda url: "Fo=0.2" in url and "theta=0.8" in url)
    page.goto(f"{page.url}&colour=<b>red")
    settled(page)
    assert value(page, "Bi") == pytest.approx(0.4)
    expect(page.locator(".hc-notice")).to_contain_text("“colour” is not an input")


def test_a_click_finds_the_curve_through_it_unless_bi_is_kept(page, place):
    arrive(page, WALL)
    target = place("wall-centre", 0.6, oracle.theta("wall", 2, 0.6, 0), "early")
    page.mouse.click(*on_screen(page, "wall-centre", target))
    settled(page)
    assert (value(page, "Bi"), value(page, "Fo")) == pytest.approx((2, 0.6), rel=0.03)

    enter(page, Bi=5)
    page.mouse.click(*on_screen(page, "wall-energy", place("wall-energy", 10, 0.1)))
    settled(page)
    assert (value(page, "Bi"), value(page, "Fo")) == (5, pytest.approx(10 / 25, rel=0.03))

    page.mouse.move(*on_screen(page, "wall-energy", place("wall-energy", 100, 0.1)))
    expect(page.locator("#wall-energy .hc-preview")).to_contain_text("Bi = 5")
    assert value(page, "Fo") == pytest.approx(10 / 25, rel=0.03)


def test_arrow_keys_move_the_crosshairs(page):
    page.goto(f"{WALL}?Bi=1&Fo=2")
    settled(page)
    page.locator("#wall-centre .hc-chart-frame").focus()
    x, y = dot(page, "wall-centre")
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    settled(page)
    assert dot(page, "wall-centre")[0] == pytest.approx(x + 6, abs=0.1)
    assert value(page, "Bi") == 1

    x, y = dot(page, "wall-centre")
    page.get_by_role("checkbox", name="Keep my").uncheck()
    page.locator("#wall-centre .hc-chart-frame").press("Shift+ArrowUp")
    settled(page)
    assert dot(page, "wall-centre") == pytest.approx([x, y - 20], abs=0.1)
    expect(page.locator("heatcore-chart .hc-announcer")).to_contain_text("Biot number 0.")


def test_on_a_phone_the_frame_scrolls_and_a_tap_reads(new_page, place):
    page = new_page(viewport=PHONE, has_touch=True, is_mobile=True)
    arrive(page, "charts/semi-infinite/")
    chart = "semi-infinite-convection"
    change = math.erfc(1) - math.exp(2 * 0.5 + 0.5**2) * math.erfc(1.5)
    page.touchscreen.tap(*on_screen(page, chart, place(chart, 1, change)))
    settled(page)
    assert (value(page, "beta"), value(page, "eta")) == pytest.approx((0.5, 1), rel=0.03)

    stage = page.locator(".hc-chart-stage")
    legible = stage.bounding_box()["width"]
    page.get_by_label("Zoom in").tap()
    assert stage.bounding_box()["width"] > legible > 800
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    page.get_by_role("button", name="Fit").tap()
    assert stage.bounding_box()["width"] < PHONE["width"]


def test_bad_values_are_named_and_the_last_reading_is_marked_out_of_date(page):
    arrive(page, WALL)
    enter(page, "error", Bi="<b>much")
    expect(page.locator(".hc-status")).to_contain_text("Biot number")
    expect(page.locator(".hc-status-text b")).to_have_count(0)
    expect(box(page, "Bi")).to_have_attribute("aria-invalid", "true")
    expect(box(page, "Bi")).to_have_value("<b>much")
    expect(page.locator(".hc-stale")).to_be_visible()

    page.get_by_label("Find").select_option(label="Bi from θ")
    enter(page, "error", theta=0.1)
    lowest = oracle.theta("wall", math.inf, 0.5, 0)
    expect(page.locator(".hc-status")).to_contain_text(f"must be from {lowest:.6g}")
    enter(page, theta=0.5)
    expect(page.locator(".hc-stale")).to_be_hidden()


def test_a_link_to_a_chart_does_not_fetch_the_renderer_of_sheets(new_page, server):
    page = new_page(service_workers="block")
    page.goto(f"{WALL}?Fo=2")
    settled(page)
    assert not [path for path, _ in server.log if "painter" in path]


def test_python_waits_to_be_wanted_and_a_failure_can_be_retried(new_page, server):
    page = new_page(service_workers="block")
    arrive(page, WALL)
    page.locator("#wall-centre svg").last.hover()
    page.wait_for_load_state("networkidle")
    assert not [path for path, _ in server.log if path.endswith(".wasm")]
    assert sum(size for _, size in server.log) < 400_000

    server.faults[r"\.wasm$"] = "missing"
    enter(page, "error", Fo=2)
    server.faults.clear()
    page.get_by_role("button", name="Retry").click()
    settled(page)
    assert value(page, "theta") == pytest.approx(oracle.theta("wall", 1, 2, 0), rel=1e-5)


def test_the_calculator_links_to_its_point_on_the_charts(page):
    page.goto("calculators/heisler/?shape=sphere&Bi=4&Fo=0.3&position=0.5")
    page.get_by_role("link", name="full charts of the sphere").click()
    settled(page)
    assert value(page, "theta") == pytest.approx(oracle.theta("sphere", 4, 0.3, 0.5), rel=1e-5)


def test_a_chart_works_in_another_site(page, server, tmp_path):
    done = build(write(tmp_path, {"notes/rods.md": "# Rods\n\n{{ chart cylinder centre }}\n"}))
    assert done.returncode == 0, done.stderr
    server.mounts["/theirs/"] = tmp_path / "site"
    arrive(page, f"{server.origin}/theirs/notes/rods/")
    enter(page, Bi="inf", Fo=0.2)
    truth = oracle.theta("cylinder", math.inf, 0.2, 0)
    assert value(page, "theta") == pytest.approx(truth, rel=1e-5)
    expect(page.locator(".hc-chart")).to_have_count(1)
    pdf = page.get_by_role("link", name="PDF").evaluate("link => link.href")
    assert page.request.get(pdf).body().startswith(b"%PDF")
