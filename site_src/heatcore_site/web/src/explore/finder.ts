/** Solving backwards: the reader picks the unknown and fixes a result. */

import { element } from "../html";
import type { JsonNumber, Reply } from "../sheet";
import { argument } from "../snippet/argument";
import type { Call } from "../snippet/code";
import type { NumberField } from "../widget/fields";
import { quoted } from "../widget/form";
import type { Widget } from "../widget/widget";
import { inputChoices, linkedInput, offer, QuantityBox, take } from "./controls";
import type { FindReply, FindRequest, ResultOption } from "./protocol";
import { Solutions } from "./solutions";

export class Finder {
  /** Every value that fits. */
  values: JsonNumber[] = [];
  private unknown: NumberField | null = null;
  private result = "";
  private index = 0;
  private results: ResultOption[] = [];
  private readonly unknownMenu: HTMLSelectElement;
  private readonly resultMenu: HTMLSelectElement;
  private readonly target: QuantityBox;
  private readonly solutions: Solutions;
  private readonly forwards: string;

  constructor(
    private readonly widget: Widget,
    private readonly root: HTMLElement,
  ) {
    this.unknownMenu = element(root, "[name=find]");
    this.resultMenu = element(root, '[name="find.result"]');
    this.forwards = this.unknownMenu.options[0]?.text ?? "";
    this.target = new QuantityBox(element(root, ".hc-target"), "", () => this.edited());
    this.solutions = new Solutions(widget.host, root, (index) => {
      this.index = index;
      widget.update();
    });
    this.unknownMenu.onchange = () => {
      this.choose(this.unknownMenu.value);
      this.edited();
    };
    this.resultMenu.onchange = () => {
      this.result = this.resultMenu.value;
      this.target.clear(this.option());
      this.edited();
    };
    // The reader may have chosen before this script arrived.
    this.choose(this.unknownMenu.value);
  }

  get active(): boolean {
    return this.unknown !== null;
  }

  /** Typed text waits until it is known what unit stands beside it. */
  asked(): FindRequest | null {
    if (!this.unknown) return null;
    const { field, measured } = this.target;
    const target = measured || field.linked ? field.entry : null;
    return { unknown: this.unknown.spec.name, result: this.result, target, index: this.index };
  }

  open(link: URLSearchParams): string[] {
    const [name, so, unit, solution] = ["find", "so", "find.unit", "find.solution"].map((key) =>
      take(link, key),
    );
    if (name == null) return so == null ? [] : ["“so” needs “find” to name the unknown."];
    const field = linkedInput(this.widget.form, link, name);
    if (!field || field.spec.whole) return [`${quoted(name)} is not an input that can be found.`];
    this.reset();
    this.choose(name);
    const unused: string[] = [];
    const [, result, value] = /^\s*([^=]+?)\s*=(.+)$/s.exec(so ?? "") ?? [];
    if (result && value) {
      this.result = result;
      this.target.open(value, unit ?? null);
      this.mark(true);
    } else if (so != null) unused.push(`${quoted(`so=${so}`)} is not of the form so=result=value.`);
    if (/^[1-9]$/.test(solution ?? "1")) this.index = Number(solution ?? 1) - 1;
    else unused.push(`${quoted(`find.solution=${solution}`)} is not the number of a solution.`);
    return unused;
  }

  save(link: URLSearchParams): void {
    if (!this.unknown) return;
    link.set("find", this.unknown.spec.name);
    if (!this.asked()?.target) return;
    link.delete(this.unknown.spec.name);
    link.set("so", `${this.result}=${this.target.field.linkText()}`);
    if (this.target.linkUnit !== null) link.set("find.unit", this.target.linkUnit);
    if (this.index) link.set("find.solution", String(this.index + 1));
  }

  describe(call: Call): void {
    const asked = this.asked();
    if (!asked?.target) return;
    const target = argument(this.target.field, this.option()?.units ?? []);
    call.find = { ...asked, target, count: this.values.length };
  }

  reset(): void {
    this.choose("");
  }

  followSystem(): void {
    this.target.field.followSystem();
  }

  /** Call before each request: a choice may have taken the unknown out of the problem. */
  followForm(): void {
    const fields = this.widget.form.numbers.filter(({ spec }) => !spec.whole);
    if (this.unknown && !fields.includes(this.unknown)) {
      const { name } = this.unknown.spec;
      if (this.target.field.linked) this.widget.report(`${quoted(name)} does not apply here.`);
      this.reset();
    }
    const choices = inputChoices(fields);
    offer(this.unknownMenu, [["", this.forwards], ...choices], this.unknown?.spec.name ?? "");
  }

  settled({ find, errors }: Reply & { find?: FindReply }): void {
    if (!this.unknown || !find) return;
    const waited = this.target.field.entry && !this.asked()?.target;
    if (find.unread && this.target.field.linked) {
      const so = `so=${this.result}=${this.target.field.linkText()}`;
      this.widget.report(`${quoted(so)}: ${errors.so}${errors.so?.endsWith("?") ? "" : "."}`);
      this.target.clear();
      this.edited();
      return;
    }
    this.showResults(find);
    if (waited && this.target.measured) {
      this.edited();
      return;
    }
    const { field } = this.target;
    if (find.target) field.accept(find.target);
    field.complain(errors.so?.replace(/^./, (letter) => letter.toUpperCase()));
    this.index = find.index ?? this.index;
    this.values = find.solutions?.map(([value]) => value) ?? [];
    const found = this.values[this.index];
    if (found !== undefined) this.unknown.give(found);
    this.solutions.show(this.unknown.spec.label, find.solutions ?? [], this.index);
  }

  private showResults({ result, results }: FindReply): void {
    if (results.length === 0) return;
    if (result !== this.result && this.target.measured) this.target.clear();
    [this.result, this.results] = [result, results];
    const choices = results.map(({ name, label }): [string, string] => [name, label]);
    offer(this.resultMenu, this.option() ? choices : [[result, result], ...choices], result);
    const option = this.option();
    if (!option) return;
    if (!this.target.measured) this.widget.report(...this.target.learn(option));
    if (!this.target.field.entry) this.target.field.control.placeholder = `now ${option.text}`;
  }

  private option(): ResultOption | undefined {
    return this.results.find(({ name }) => name === this.result);
  }

  /** The value last found stays in the form, as a given. */
  private choose(name: string): void {
    this.mark(false);
    const field = this.widget.form.fields.get(name) as NumberField | undefined;
    this.unknown = field ?? null;
    this.unknownMenu.value = name;
    this.index = 0;
    if (!field || !this.target.field.entry) {
      this.result = "";
      this.target.clear();
      offer(this.resultMenu, [["", "…"]], "");
    }
    element(this.root, ".hc-goal").hidden = !field;
    this.solutions.show("", [], 0);
    this.mark(true);
  }

  private edited(): void {
    this.mark(true);
    this.widget.update();
  }

  private mark(sought: boolean): void {
    if (!this.unknown) return;
    const { row, control } = this.unknown;
    const locked = sought && this.target.field.entry !== null;
    row.toggleAttribute("data-found", locked);
    control.readOnly = locked;
    row.querySelector("[type=range]")?.toggleAttribute("disabled", locked);
  }
}
