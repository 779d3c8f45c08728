/** Runs under Node during the build: a line of JSON in, a line of JSON out. */

import { createInterface } from "node:readline";
import { parseHTML } from "linkedom";
import { fingerprint } from "../html";
import { render } from "../render";
import type { Context } from "../render/context";
import { tex } from "../render/tex";
import type { FormSpec, Sheet } from "../sheet";
import { contentOf, holds, workingSlots } from "../slots";
import { exploreParts } from "./explore";
import { panelFields } from "./panel";
import { snippetPart } from "./snippet";

interface WidgetJob {
  type: "widget";
  root: string | null;
  /** The id that `heatcore.solve` knows it by. A site's own problem has none. */
  id: string | null;
  sheet: Sheet;
  form: FormSpec;
  prefix: string;
  only: string[];
  slots: [slot: string, svg: boolean][];
  conditions: string[];
}
type Job = WidgetJob | { type: "maths"; formulas: [source: string, display: boolean][] };

const { document } = parseHTML("<!doctype html><html><body></body></html>");

function widget({ root, id, sheet, form, prefix, only, slots, conditions }: WidgetJob) {
  const context: Context = { root, document, sizes: ["narrow", "wide"] };
  const fill = (slot: string, svg = false): [hash: string, html: string] => {
    if (slot === "working") {
      const parts = workingSlots(
        sheet,
        slots.map(([name]) => name),
      ).map((name) => {
        const [hash, html] = fill(name);
        return `<div data-slot="${name}" data-hash="${hash}">${html}</div>`;
      });
      return ["", parts.join("")];
    }
    const content = contentOf(sheet, slot);
    return [
      fingerprint(content),
      render(content, { ...context, svg, titled: slot.startsWith("titled:") }),
    ];
  };
  return {
    slots: slots.map(([slot, svg]) => fill(slot, svg)),
    conditions: conditions.map((condition) => holds(sheet, condition)),
    fields: panelFields(form, sheet, prefix, only),
    python: id && !only.length ? snippetPart(id, sheet, root) : "",
    parts: only.length ? {} : exploreParts(form, sheet, prefix),
  };
}

function run(job: Job): unknown {
  if (job.type === "widget") return widget(job);
  return job.formulas.map(([source, display]) => tex(source, display));
}

for await (const line of createInterface({ input: process.stdin })) {
  try {
    console.log(JSON.stringify({ done: run(JSON.parse(line)) }));
  } catch (error) {
    console.log(JSON.stringify({ failed: error instanceof Error ? error.message : String(error) }));
  }
}
