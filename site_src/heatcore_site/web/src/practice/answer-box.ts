/** One question: its box, its menu of units and its mark. */

import { element, escaped, subscripted } from "../html";
import type { Typed } from "./progress";
import type { Mark, Question } from "./protocol";

const BADGES = { right: "Right", slip: "Known slip", wrong: "Not yet", unread: "Not read" };

export class AnswerBox {
  readonly row = document.createElement("div");
  readonly input: HTMLInputElement;
  right = false;
  private readonly menu: HTMLSelectElement;

  constructor(question: Question, typed: Typed | undefined, onEdit: () => void) {
    const id = `hc-answer-${escaped(question.name)}`;
    this.row.className = "hc-question";
    this.row.dataset.question = question.name;
    this.row.innerHTML = `<label for="${id}"></label><div class="hc-entry">
<input id="${id}" type="text" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go" aria-describedby="${id}-mark">
<select data-unit></select></div><p class="hc-mark" id="${id}-mark"></p>`;
    this.input = element(this.row, "input");
    this.menu = element(this.row, "select");
    this.ask(question);
    if (typed) {
      this.input.value = typed.text;
      this.offer(typed.unit);
      this.menu.value = typed.unit;
    }
    this.row.oninput = () => {
      this.mark(null);
      onEdit();
    };
  }

  get typed(): Typed | null {
    return this.input.value.trim() ? { text: this.input.value, unit: this.menu.value } : null;
  }

  /** Call again when the site's units change. A number that is typed keeps its unit. */
  ask({ label, symbol, unit, units }: Question): void {
    element(this.row, "label").innerHTML =
      `${subscripted(label)}, <span class="hc-symbol">${subscripted(symbol)}</span>`;
    this.menu.setAttribute("aria-label", `${label}: unit`);
    for (const name of units) this.offer(name);
    this.menu.hidden = units.join("") === "";
    if (!this.typed) this.menu.value = unit;
  }

  mark(mark: Mark | null): void {
    this.right = mark?.verdict === "right";
    const line = element(this.row, ".hc-mark");
    line.dataset.verdict = mark?.verdict ?? "";
    line.innerHTML = mark
      ? `<span class="hc-badge">${BADGES[mark.verdict]}</span> ${subscripted(mark.message)}`
      : "";
    if (mark && !this.right) this.input.setAttribute("aria-invalid", "true");
    else this.input.removeAttribute("aria-invalid");
  }

  private offer(unit: string): void {
    const offered = [...this.menu.options].some(({ value }) => value === unit);
    if (!offered) this.menu.add(new Option(unit || "–", unit));
  }
}
