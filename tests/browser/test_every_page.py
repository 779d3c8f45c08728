"""What must hold on every page of the site."""

from urllib.parse import parse_qsl

import pytest

import heatcore
from heatcore._catalogue import is_calculator, modules
from tests.browser.reader import follow, results, settled, wake
from tests.references import REFERENCES

CALCULATORS = [id for id in modules() if is_calculator(id)]


@pytest.mark.parametrize("half", [0, 1])
def test_every_sheet_gives_the_native_results_in_pyodide(page, server, half):
    complaints = []
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    page.goto("")
    wake(page)
    for id in [*REFERENCES, *CALCULATORS][half::2]:
        follow(page, f"{server.url}{'solutions' if id in REFERENCES else 'calculators'}/{id}/")
        settled(page)
        if reference := REFERENCES.get(id):
            shown = {name: results(page)[name] for name in reference["results"]}
            assert shown == pytest.approx(reference["results"], rel=reference["rtol"]), id
        # The defaults' results are in the static page too, so only an edit shows Python at work.
        box = page.locator("[data-field]:not([hidden]) input[name]:not([value=''])").first
        box.fill(f"{float(box.input_value()) * 1.02:.6g}")
        settled(page)
        link = page.wait_for_function("location.search").json_value()
        givens = {name: text for name, text in parse_qsl(link[1:]) if not name.endswith(".unit")}
        native = heatcore.solve(id, **givens).results
        assert native != heatcore.solve(id).results, id
        assert results(page) == pytest.approx(native, rel=1e-8, abs=1e-9), id
        assert not complaints, id


def test_no_page_scrolls_sideways_on_a_small_phone_or_leaves_markup_unread(new_page, built_site):
    page = new_page(viewport={"width": 360, "height": 740}, service_workers="block")
    addresses = [file.parent.relative_to(built_site) for file in built_site.rglob("index.html")]
    assert len(addresses) > len(REFERENCES)
    faults = {}
    for address in addresses:
        page.goto(f"{address}/")
        faults[str(address)] = page.evaluate(
            """async () => {
              await document.fonts.ready;
              const prose = document.querySelector("article").cloneNode(true);
              for (const quoted of prose.querySelectorAll("code, .katex, script, style"))
                quoted.remove();
              const stray = prose.textContent.match(/\\{\\{.{0,30}|\\$.{0,30}|\\bNaN\\b|undefined/);
              return stray?.[0] ?? document.documentElement.scrollWidth - innerWidth;
            }"""
        )
    assert not {address: fault for address, fault in faults.items() if fault}


@pytest.mark.parametrize(
    ("words", "found"),
    [("quench", "quenched-cylinder"), ("sphere", "coated-sphere"), ("Biot", "steel-balls")],
)
def test_search_finds_a_problem_and_costs_nothing_until_it_is_used(page, server, words, found):
    page.goto("", wait_until="networkidle")
    assert not [path for path, _ in server.log if "search" in path or "/runtime/" in path]
    page.get_by_role("textbox", name="Search").press_sequentially(words)
    link = page.locator(f'.md-search-result a[href*="solutions/{found}/"]')
    # Results are added as the list is scrolled, but not after two jumps to its end.
    for _ in range(300):
        if link.count():
            break
        page.locator(".md-search__scrollwrap").evaluate("list => list.scrollBy(0, 300)")
        page.wait_for_timeout(200)
    assert link.count()
