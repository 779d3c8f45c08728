/** The form of givens, as static HTML. */

import { escaped } from "../html";
import { boxText, inUnit, SLIDER_STEPS, sliderPosition } from "../numbers";
import { VEIL } from "../practice/veil";
import { tex } from "../render/tex";
import type { ChoiceSpec, FormSpec, NumberSpec, Sheet } from "../sheet";

function option(value: string, label: string, selected: boolean): string {
  return `<option value="${escaped(value)}"${selected ? " selected" : ""}>${escaped(label)}</option>`;
}

function numberControls(spec: NumberSpec, form: FormSpec, id: string): string {
  const units = form.units[spec.kind] ?? [];
  const unit = units.find(([text]) => text === spec.unit.SI) ?? ["", 1, 0];
  const si = Number(spec.default);
  const text = spec.default === null ? "" : boxText(inUnit(si, unit));
  const label = escaped(spec.label);
  const menu = units.map(([name]) => option(name, name || "–", name === unit[0])).join("");
  const select = `<select data-unit aria-label="${label}: unit">${menu}</select>`;
  const slider =
    spec.slider &&
    `<input type="range" max="${SLIDER_STEPS}" value="${sliderPosition(spec.slider, si)}" aria-label="${label}: slider" aria-valuetext="${text} ${escaped(unit[0])}">`;
  return `<label for="${id}">${label} <span aria-hidden="true">${tex(spec.symbol)}</span></label>
<div class="hc-entry"><input id="${id}" name="${spec.name}" value="${text}" type="text" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="done" aria-describedby="${id}-message">${
    spec.kind === "dimensionless" ? "" : select
  }</div>${slider ?? ""}`;
}

function choiceControls(spec: ChoiceSpec, id: string): string {
  const menu = [...Map.groupBy(spec.options, ([, , section]) => section)].map(([section, list]) => {
    const options = list
      .map(([value, label]) => option(value, label, value === spec.default))
      .join("");
    return section ? `<optgroup label="${escaped(section)}">${options}</optgroup>` : options;
  });
  if (spec.default === null) menu.unshift(option("", "–", true));
  return `<label for="${id}">${escaped(spec.label)}</label>
<div class="hc-entry"><select id="${id}" name="${spec.name}" autocomplete="off" aria-describedby="${id}-message">${menu.join("")}</select></div>`;
}

/** `only` lists the inputs to offer; empty means all. */
export function panelFields(form: FormSpec, sheet: Sheet, prefix: string, only: string[]): string {
  const chosen = (name: string) => String(sheet.givens.find((given) => given.name === name)?.value);
  const groups = Map.groupBy(form.fields, ({ group }) => group);
  return [...groups]
    .map(([group, specs]) => {
      const fields = specs.map((spec) => {
        const id = `${prefix}-${spec.name}`;
        const applies = Object.entries(spec.when).every(([name, options]) =>
          options.includes(chosen(name)),
        );
        const offered = only.length === 0 || only.includes(spec.name);
        const controls =
          spec.type === "number" ? numberControls(spec, form, id) : choiceControls(spec, id);
        return `<div class="hc-field" data-field="${spec.name}"${applies ? "" : " hidden"}${offered ? "" : " data-withheld"}>${controls}
<p class="hc-message" id="${id}-message">${escaped(spec.hint)}</p></div>`;
      });
      return `<fieldset><legend>${escaped(group)}</legend>${fields.join("")}</fieldset>`;
    })
    .join("")
    .concat(only.length ? "" : VEIL);
}
