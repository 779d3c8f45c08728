"""What a reader does to a page, for tests to call."""

from playwright.sync_api import expect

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


def wake(page):
    """Reach for the givens, which starts Python, and wait for it."""
    page.wait_for_function("customElements.get('heatcore-sheet')")
    page.locator(".hc-panel").first.dispatch_event("pointerdown")
    settled(page)


def enter(page, name, text, state="live"):
    box(page, name).fill(text)
    settled(page, state)
