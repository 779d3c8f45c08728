"""The tables as a reader meets them, and the numbers that they print."""

import csv
import math

import pytest
from CoolProp.CoolProp import PropsSI
from playwright.sync_api import expect
from scipy import special

from tests.browser.reader import box, defined, enter, result, settled, widget

CHARACTERISTIC = {
    "wall": lambda z, Bi: z * math.sin(z) - Bi * math.cos(z),
    "cylinder": lambda z, Bi: z * special.j1(z) - Bi * special.j0(z),
    "sphere": lambda z, Bi: (1 - Bi) * math.sin(z) - z * math.cos(z),
}


def printed(page, table=0):
    rows = page.locator(".hc-cells").nth(table).locator("tbody tr").all_inner_texts()
    return [[float(n) for n in row.replace("−", "-").replace("∞", "inf").split()] for row in rows]


def names(page):
    return page.locator("tbody[id]:visible").evaluate_all("all => all.map(solid => solid.id)")


def test_printed_functions_are_right_to_their_last_digit(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("tables/erf/")
    assert len(printed(page)) > 50
    for w, erf, erfc, erfcx, _ in printed(page):
        exact = special.erf(w), special.erfc(w), special.erfcx(w)
        assert (erf, erfc, erfcx) == pytest.approx(exact, abs=5.1e-6)
    page.goto("tables/bessel/")
    for x, *values in printed(page):
        assert values == pytest.approx([special.j0(x), special.j1(x)], abs=5.1e-5)
    page.goto("tables/first-term/")
    assert [1, 0.8603, 1.1191, 1.2558, 1.2071, 1.5708, 1.2732] in printed(page)
    page.goto("tables/roots/")
    for table, residual in enumerate(CHARACTERISTIC.values()):
        for Bi, *roots in printed(page, table)[1:-1]:
            for index, root in enumerate(roots):
                assert residual(root - 5.1e-5, Bi) * residual(root + 5.1e-5, Bi) < 0
                assert index * math.pi <= root + 1e-4 <= (index + 1) * math.pi


def test_a_fluid_table_changes_units_and_downloads(page):
    page.goto("tables/air/")
    k = PropsSI("L", "T", 300, "P", 101325, "Air")
    [row] = [row for row in printed(page) if row[0] == 300]
    assert row[6] == pytest.approx(k, rel=1e-4)
    page.get_by_role("button", name="US", exact=True).click()
    [row] = [row for row in printed(page) if row[0] == 80.33]
    assert row[6] == pytest.approx(k / 1.730735, rel=1e-4)
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV in SI").click()
    rows = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    [row] = [row for row in rows if row["T (K)"] == "300"]
    assert float(row["k (W/(m·K))"]) == pytest.approx(k, rel=1e-4)


def test_a_look_up_follows_what_is_typed_and_names_its_range(page):
    page.goto("tables/water/")
    enter(page, "T", "143 F")
    assert result(page, "mu") == pytest.approx(PropsSI("V", "T", 334.8167, "Q", 0, "Water"), 1e-3)
    enter(page, "T", "900 K", "error")
    expect(widget(page).locator("[data-field=T]")).to_contain_text("273.15 to")


def test_solids_filter_and_sort(page):
    page.goto("tables/solids/")
    defined(page, "heatcore-solids")
    assert len(names(page)) == 70
    for _ in range(2):
        page.get_by_title("Sort by thermal conductivity").click()
    assert names(page)[:3] == ["silver", "copper", "gold"]
    page.get_by_label("Filter by name").fill("Stainless 30")
    assert sorted(names(page)) == ["aisi-302", "aisi-304"]
    page.get_by_label("Filter by name").fill("<b>")
    expect(page.locator(".hc-count")).to_have_text("None of 70 solids")


def test_a_linked_solid_opens_and_leads_to_its_plots(page):
    page.goto("tables/solids/#sapphire")
    page.get_by_role("link", name="Look up and plot").click()
    page.wait_for_url("**/calculators/properties/?*")
    settled(page)
    enter(page, "T", "550 K")
    expect(box(page, "material")).to_have_value("sapphire")
    assert (result(page, "k"), result(page, "c")) == pytest.approx((22.28, 1067.5), rel=3e-4)
    expect(page.locator("figcaption", has_text="Sapphire")).to_have_count(2)
