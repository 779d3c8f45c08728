/** A sweep's plot, notes, table and download. Loaded with the first sweep. */

import { element, subscripted } from "../html";
import { render } from "../render";
import type { Context } from "../render/context";
import { referenceRoot } from "../site";
import type { Swept } from "./protocol";

export function draw(root: HTMLElement, swept: Swept, fileName: string): void {
  // The style sheet shows the size that fits, so nothing need be redrawn on a resize.
  const context: Context = { root: referenceRoot, document, sizes: ["narrow", "wide"] };
  const notes = swept.notes.map((note) => `<li>${subscripted(note)}</li>`).join("");
  element(root, ".hc-sweep-plot").innerHTML =
    render(swept.figure, context) + (notes && `<ul class="hc-sweep-notes">${notes}</ul>`);
  element(root, ".hc-sweep-table").innerHTML = render(swept.table, context);
  element(root, "[data-sweep-action=csv]").onclick = () => download(swept.csv, fileName);
  element(root, ".hc-sweep-output").hidden = false;
}

function download(csv: string, fileName: string): void {
  // Without the byte-order mark, Excel garbles ° and ².
  const href = URL.createObjectURL(new Blob(["\ufeff", csv], { type: "text/csv;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
