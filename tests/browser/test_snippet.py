"""The Python that a page offers gives what the page shows."""

import pytest

from tests.browser.reader import enter, results, settled


def run_snippet(page):
    names = {}
    exec(page.locator(".hc-python pre").text_content(), names)
    return names


def test_it_follows_what_is_typed(page):
    page.goto("solutions/roller-bearings/")
    assert run_snippet(page)["sheet"].results == pytest.approx(results(page))
    enter(page, "D", '2,5"')
    enter(page, "T_i", "850 F")
    assert run_snippet(page)["sheet"].results == pytest.approx(results(page))


@pytest.mark.parametrize(
    "address",
    [
        "calculators/sphere/?material=copper&h=inf&t=0.5",
        "calculators/cylinder/?D=0.1&find=t&so=T_centre=323.15",
        "solutions/steel-balls/?h=30&sweep=D&plot=t",
    ],
)
def test_it_reproduces_a_link(page, address):
    page.goto(address)
    settled(page)
    sheet = run_snippet(page)["sheet"]
    found = sheet.inputs | sheet.results  # The page shows an unknown among its results.
    assert results(page)
    for name, shown in results(page).items():
        assert found[name] == pytest.approx(shown)
