"""What a reader does to a page, for tests to call."""

import contextlib

from playwright.sync_api import Error, expect

from heatcore_site.node import node_modules

DESKTOP = {"width": 1280, "height": 900}
PHONE = {"width": 390, "height": 800}
PATIENCE = 60_000
expect.set_options(timeout=PATIENCE)


def widget(page):
    return page.locator("[data-heatcore]").first


def box(page, name):
    return page.locator(f'[data-field] :is(input, select)[name="{name}"]').first


def output(page, name):
    return page.locator(f'output[name="{name}"]').first


def result(page, name):
    return float(output(page, name).get_attribute("data-value"))


def results(page):
    pairs = page.eval_on_selector_all(
        "output[data-value]", "o => o.map(e => [e.name, e.dataset.value])"
    )
    return {name: float(value) for name, value in pairs}


def settled(page, state="live"):
    """Wait until the page shows the outcome of the latest edit."""
    page.wait_for_selector(
        f'[data-heatcore][data-state="{state}"]:not([data-busy])',
        state="attached",
        timeout=PATIENCE,
    )


def until(page, script, argument=None):
    """Wait for a script to give true. Unlike Playwright's wait, it may be asynchronous."""
    for _ in range(PATIENCE // 100):
        with contextlib.suppress(Error):  # The page may be reloading.
            if page.evaluate(script, argument):
                return
        page.wait_for_timeout(100)
    raise AssertionError(f"never true: {script} of {argument}")


def defined(page, tag="heatcore-sheet"):
    """Wait for a custom element's script. Playwright would call the class if it were returned."""
    page.wait_for_function("(tag) => Boolean(customElements.get(tag))", arg=tag)


def opened(page):
    """Wait until all of the page has its true size. On a busy machine the network idles sooner."""
    page.wait_for_selector("html:not([data-opening])", state="attached")
    drawn(page)


def drawn(page):
    """Wait for the fonts that the next frame asks for, and for a frame in those fonts."""
    page.evaluate(
        """async () => {
          for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
          await document.fonts.ready;
          for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
        }"""
    )


def wake(page):
    """Reach for the givens, which starts Python, and wait for it."""
    defined(page)
    page.locator(".hc-panel").first.dispatch_event("pointerdown")
    settled(page)


def enter(page, name, text, state="live"):
    box(page, name).fill(text)
    settled(page, state)


def follow(page, address):
    """Go by a link, as a reader does, so that Python stays loaded."""
    page.evaluate(
        """(href) => {
          document.querySelector("article").dataset.left = "";
          const link = Object.assign(document.createElement("a"), { href });
          document.querySelector("article").appendChild(link).click();
        }""",
        address,
    )
    page.wait_for_selector("article:not([data-left])")


def serious_faults(page):
    page.add_script_tag(path=node_modules(dev=True) / "axe-core" / "axe.min.js")
    return page.evaluate(
        """async () => (await axe.run({ resultTypes: ["violations"] })).violations
          .filter(({ impact }) => impact === "serious" || impact === "critical")
          .map(({ id, nodes }) => [id, nodes.length, nodes[0].html, nodes[0].failureSummary])"""
    )
