/** Keeps the offered Python in step with the form. */

import { element } from "../html";
import type { Reply } from "../sheet";
import type { Tool } from "../widget/tools";
import type { Widget } from "../widget/widget";
import { argument } from "./argument";
import { type Call, pythonFor } from "./code";

export function snippet(widget: Widget): Tool {
  const root = widget.host.querySelector(".hc-python");
  const tool = { active: false, open: () => [], save() {}, reset() {} };
  if (!root) return tool;
  const code = element(root, "pre");
  const copy = element(root, "button");
  copy.onclick = () =>
    widget.panel.copy(copy, `${code.textContent}\n`, () => getSelection()?.selectAllChildren(code));
  let inForce: string[] = [];

  function show(): void {
    const { id, form } = widget;
    const given = form.applicable().filter(({ entry }) => entry);
    const call: Call = {
      id,
      givens: given.map((field) => {
        const { spec } = field;
        const units = spec.type === "number" ? form.spec.units[spec.kind] : [];
        return [spec.name, argument(field, units ?? [])];
      }),
      defaults: inForce.filter((name) => !given.some(({ spec }) => spec.name === name)),
    };
    for (const other of widget.tools) other.describe?.(call);
    const text = pythonFor(call);
    if (code.textContent !== text) code.textContent = text;
  }

  function settled({ sheet }: Reply): void {
    inForce = sheet?.givens.map(({ name }) => name) ?? inForce;
    show();
  }

  return { ...tool, edited: show, adjusted: show, settled };
}
