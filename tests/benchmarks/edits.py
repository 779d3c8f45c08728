"""The time from an edit to the repainted solution."""

import statistics

from tests.browser.reader import DESKTOP, follow, settled, wake
from tests.references import REFERENCES

# Each box in turn gets a new value, about 1 % larger. The clocks stop when what is on the screen
# has been rewritten, when its frame has been painted, and when the rest has been rewritten too.
EDIT = """async (count) => {
  const host = document.querySelector("[data-heatcore]");
  const boxes = [...host.querySelectorAll("[data-field]:not([hidden]) input[name]")]
    .filter((box) => +box.value);
  const painted = () => new Promise((done) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(performance.now());
    port2.postMessage(0);
  }));
  const when = (holds) => new Promise((done) => {
    const watcher = new MutationObserver((changes) => holds(changes) && done(watcher.disconnect()));
    watcher.observe(host, { subtree: true, attributeFilter: ["data-busy", "data-hash"] });
  });
  const times = [];
  for (let n = 0; n < count; n++) {
    const box = boxes[n % boxes.length], before = box.value;
    await new Promise((done) => setTimeout(done, 40 + n));
    const start = performance.now();
    box.value = (before * 1.01).toPrecision(4);
    box.dispatchEvent(new Event("input", { bubbles: true }));
    const idle = () => !host.hasAttribute("data-busy");
    const rewritten = (changes) => changes.some((change) => change.attributeName === "data-hash");
    const replied = when((changes) => idle() || rewritten(changes));
    const ends = await Promise.all([
      replied.then(() => performance.now()),
      replied.then(painted),
      when(idle).then(painted),
    ]);
    if (host.dataset.state === "live") times.push(ends.map((end) => end - start));
    else box.value = before, box.dispatchEvent(new Event("input", { bubbles: true }));
  }
  return times;
}"""
CLOCKS = "Edit to rewritten screen", "Edit to repainted screen", "Edit to whole page rewritten"


def measure(browser, server, ids=REFERENCES, count=10):
    """Milliseconds for each edit, by problem: half with the working in view, half the answers."""
    times = {}
    with browser.new_context(viewport=DESKTOP) as context:
        page = context.new_page()
        page.goto(server.url)
        wake(page)
        page.wait_for_timeout(3000)
        for id in ids:
            follow(page, f"{server.url}solutions/{id}/")
            settled(page)
            page.wait_for_timeout(1000)
            times[id] = []
            for heading in ("#analysis", "#answers"):
                page.locator(heading).evaluate("heading => heading.scrollIntoView()")
                page.wait_for_timeout(200)
                times[id] += page.evaluate(EDIT, count)
    return {
        what: {id: [pair[index] for pair in pairs] for id, pairs in times.items()}
        for index, what in enumerate(CLOCKS)
    }


def percentile(times, which):
    return statistics.quantiles([time for own in times.values() for time in own], n=100)[which - 1]
