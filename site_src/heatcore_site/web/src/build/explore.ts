/** The controls for solving backwards and for sweeps, as static HTML. */

import { escaped } from "../html";
import type { FormSpec, Sheet } from "../sheet";

const TYPING = 'type="text" autocomplete="off" autocapitalize="off" spellcheck="false"';

function field(
  id: string,
  label: string,
  control: string,
  attributes = 'class="hc-field"',
): string {
  return `<div ${attributes}><label for="${id}">${label}</label><div class="hc-entry">${control}</div><p class="hc-message" id="${id}-message"></p></div>`;
}

function menu(prefix: string, name: string, label: string, options = ""): string {
  const id = `${prefix}-${name}`;
  return field(
    id,
    label,
    `<select id="${id}" name="${name}" autocomplete="off">${options}</select>`,
  );
}

function box(prefix: string, name: string, label: string, attributes: string, hint = ""): string {
  const id = `${prefix}-${name}`;
  const input = `<input id="${id}" name="${name}" ${TYPING} placeholder="${hint}" aria-describedby="${id}-message">`;
  const units = hint ? "" : `<select data-unit aria-label="${label}: unit"></select>`;
  return field(id, label, input + units, attributes);
}

function finder(form: FormSpec, sheet: Sheet, prefix: string): string {
  const chosen = (name: string) => String(sheet.givens.find((given) => given.name === name)?.value);
  const unknowns = form.fields.filter(
    (spec) =>
      spec.type === "number" &&
      !spec.whole &&
      Object.entries(spec.when).every(([name, options]) => options.includes(chosen(name))),
  );
  const sections = [...Map.groupBy(unknowns, ({ group }) => group)].map(([group, specs]) => {
    const options = specs.map(
      ({ name, label }) => `<option value="${name}">${escaped(label)}</option>`,
    );
    return `<optgroup label="${escaped(group)}">${options.join("")}</optgroup>`;
  });
  const options = `<option value="">The usual answers</option>${sections.join("")}`;
  return `<div class="hc-find">${menu(prefix, "find", "Solve for", options)}<div class="hc-goal" hidden>
${menu(prefix, "find.result", "so that")}${box(prefix, "so", "equals", 'class="hc-field hc-target"')}
<div class="hc-solutions" role="group" hidden></div></div></div>`;
}

function sweeper(prefix: string): string {
  const scales = `<option value="linear">Linear</option><option value="log">Log range</option><option value="log-log">Log–log</option>`;
  const button = (action: string, label: string) =>
    `<button type="button" class="hc-button" data-sweep-action="${action}">${label}</button>`;
  return `<details class="hc-sweep" data-sweep="waiting"><summary>Sweep: plot a result over a range</summary>
<div class="hc-sweep-controls">${menu(prefix, "plot", "Plot")}${menu(prefix, "sweep", "against")}
${box(prefix, "sweep.from", "From", 'class="hc-field" data-end="from"')}${box(prefix, "sweep.to", "To", 'class="hc-field" data-end="to"')}
${menu(prefix, "sweep.scale", "Scale", scales)}${box(prefix, "sweep.points", "Points", 'class="hc-field" data-points', "41")}</div>
<div class="hc-sweep-status"><span aria-live="polite"></span><progress aria-label="Progress of the sweep"></progress>${button("cancel", "Cancel sweep")}${button("again", "Run again")}</div>
<div class="hc-sweep-output" hidden><div class="hc-sweep-plot"></div>${button("csv", "Download CSV")}
<details class="hc-sweep-numbers"><summary>The numbers</summary><div class="hc-sweep-table"></div></details></div></details>`;
}

/** The HTML for each of the widget's placeholders. */
export function exploreParts(form: FormSpec, sheet: Sheet, prefix: string): Record<string, string> {
  return {
    "sweep-button": '<button type="button" class="hc-button" data-action="sweep">Sweep</button>',
    find: finder(form, sheet, prefix),
    sweep: sweeper(prefix),
  };
}
