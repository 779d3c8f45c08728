/** Ends `data-opening`, under which the browser skips the layout of what is off the screen. */

import { markScrollersSoon } from "./scrollers";
import { python } from "./site";

const { dataset } = document.documentElement;
const WAITING = '[data-state="loading"], [data-busy]';

function finish(): void {
  delete dataset.opening;
  markScrollersSoon();
}

/** The first answers come first. */
function finishWhenQuiet(): void {
  if (document.querySelector(WAITING) || python.status.phase === "loading") {
    setTimeout(finishWhenQuiet, 100);
  } else {
    requestAnimationFrame(() => setTimeout(finish));
  }
}

if ("opening" in dataset) {
  if (scrollY > 0) finish();
  addEventListener("scroll", finish, { once: true, passive: true });
  addEventListener("load", () => setTimeout(finishWhenQuiet));
}
