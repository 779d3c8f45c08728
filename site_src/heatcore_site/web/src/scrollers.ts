/** An equation or table too wide for the screen scrolls, and then the keyboard must reach it. */

const SCROLLERS =
  ".hc-piece, .hc-scroll, .hc-display, .md-typeset__scrollwrap, .md-typeset pre > code";

export function markScrollers(within: ParentNode): void {
  const boxes = [...within.querySelectorAll<HTMLElement>(SCROLLERS)];
  const overflowing = boxes.map((box) => box.scrollWidth > box.clientWidth + 1);
  boxes.forEach((box, index) => {
    if (overflowing[index]) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  });
}

let timer = 0;

/** Measuring forces a layout, so it waits until the page has been still for a moment. */
export function markScrollersSoon(): void {
  clearTimeout(timer);
  if ("opening" in document.documentElement.dataset) return;
  timer = window.setTimeout(() => markScrollers(document), 200);
}
