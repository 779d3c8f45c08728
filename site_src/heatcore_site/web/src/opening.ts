/**
 * Inlined at the top of a page that has a widget, to run before the theme's styles and script.
 * Those keep a phone busy for about as long as Python takes to start, so the two should overlap.
 */

import { startEarly } from "./runtime/early";
import { FOREIGN, savingData } from "./wishes";

function addLink(properties: Record<string, string>): void {
  document.head.append(Object.assign(document.createElement("link"), properties));
}

const settings = JSON.parse(document.getElementById("heatcore-settings")?.textContent ?? "");
const linked = [...new URLSearchParams(location.search).keys()].some((name) => !FOREIGN.test(name));
const eager = document.currentScript?.hasAttribute("data-eager") && !savingData();
if (linked || eager) {
  const root = new URL(settings.root, location.href).href;
  startEarly(root, settings);
  for (const path of settings.painter) addLink({ rel: "modulepreload", href: root + path });
  // The theme's settings end the page. Drawing it in parts, as it is parsed, would lay it out again
  // and again while Python starts.
  addLink({ rel: "expect", href: "#__config", blocking: "render" });
}

// The theme does this last, when it would restyle the whole page.
document.documentElement.classList.replace("no-js", "js");
document.documentElement.classList.add("js-focus-visible");

// A page that opens anywhere but at its top needs the true height of everything above.
const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
if (arrival?.type === "navigate" && !location.hash) document.documentElement.dataset.opening = "";
