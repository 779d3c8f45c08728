/** `<heatcore-offline>`, at the foot of every page: keeps the page, and offers to save them all. */

import { element } from "../html";
import { reloadIfForeign } from "../site";
import { keep, possible, send } from "./keeper";
import type { Report } from "./protocol";

/** Saving goes on while the reader moves from page to page. */
let latest: Report | undefined;
let asked = false;

function show(report: Report | undefined): void {
  latest = report;
  const host = document.querySelector("heatcore-offline");
  if (!host || !report) return;
  const whole = report.type === "done" && report.whole;
  const bar = element<HTMLProgressElement>(host, "progress");
  bar.hidden = report.type !== "progress";
  if (report.type === "progress") bar.value = report.fraction;
  element(host, "button").ariaDisabled = String(whole || !bar.hidden);
  const text = {
    progress: "Saving…",
    done: whole ? "The whole site is saved on this device." : "",
    failed: `Not saved. ${"message" in report && report.message}`,
  }[report.type];
  const status = element(host, "[role=status]");
  if (status.textContent !== text) status.textContent = text;
}

class OfflineElement extends HTMLElement {
  connectedCallback(): void {
    if (reloadIfForeign(this)) return;
    this.hidden = !possible;
    if (!possible) return;
    keep(location.href);
    show(latest);
    element(this, "button").onclick = () => {
      if (latest?.type === "progress") return;
      show({ type: "progress", fraction: 0 });
      void send({ type: "save" }, show);
    };
    if (asked || !navigator.serviceWorker.controller) return;
    asked = true;
    void send({ type: "ask" }, (report) => report.type === "done" && show(latest ?? report));
  }
}

customElements.define("heatcore-offline", OfflineElement);
