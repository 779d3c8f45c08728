from tests.browser.reader import settled, wake

EDITS = """async ([from, to]) => {
  const host = document.querySelector("[data-heatcore]"), box = host.querySelector("input[name=h]");
  for (let n = from; n < to; n++) {
    box.value = 20 + n / 7;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((done) => {
      const watcher = new MutationObserver(() => done(watcher.disconnect()));
      watcher.observe(host.querySelector("output[name=t]"), { attributeFilter: ["data-value"] });
    });
  }
}"""
# Python's heap is a WebAssembly memory, which a leak would have to grow.
SPY = """() => {
  const grow = WebAssembly.Memory.prototype.grow;
  self.grown = 0;
  WebAssembly.Memory.prototype.grow = function (pages) {
    self.grown += pages * 65536;
    return grow.call(this, pages);
  };
}"""


def test_memory_stays_flat_over_two_thousand_edits(page):
    page.goto("solutions/steel-balls/")
    wake(page)
    tools = page.context.new_cdp_session(page)
    worker = next(worker for worker in page.workers if "heatcore/worker" in worker.url)

    def after_edits(*span):
        page.evaluate(EDITS, span)
        settled(page)
        tools.send("HeapProfiler.collectGarbage")
        nodes = tools.send("Memory.getDOMCounters")["nodes"]
        return tools.send("Runtime.getHeapUsage")["usedSize"], nodes

    # The first edits fill caches of bounded size.
    heap, nodes = after_edits(1, 400)
    worker.evaluate(SPY)
    later_heap, later_nodes = after_edits(400, 2400)
    assert later_heap < heap + 3e6
    assert later_nodes < 1.1 * nodes
    assert worker.evaluate("grown") == 0
