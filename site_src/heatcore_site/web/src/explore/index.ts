/** Solving backwards and sweeping, as one tool, since a sweep finds the unknown at each point. */

import { element } from "../html";
import type { Reply, Request } from "../sheet";
import type { Call } from "../snippet/code";
import { onUnitSystem, unitSystem } from "../unit-system";
import type { Tool } from "../widget/tools";
import type { Widget } from "../widget/widget";
import { Finder } from "./finder";
import type { SweepReply } from "./protocol";
import { SweepRunner } from "./sweep-runner";
import { Sweeper } from "./sweeper";

const ABSENT: Tool = { active: false, open: () => [], save() {}, reset() {} };

/** A widget that offers only a few of its givens has neither. */
export function explore(widget: Widget): Tool {
  return widget.host.querySelector(".hc-find") ? new Explorer(widget) : ABSENT;
}

class Explorer implements Tool {
  private readonly finder: Finder;
  private readonly sweeper: Sweeper;
  private readonly runner: SweepRunner;

  constructor(private readonly widget: Widget) {
    const { host, signal } = widget;
    const details = element<HTMLDetailsElement>(host, ".hc-sweep");
    this.finder = new Finder(widget, element(host, ".hc-find"));
    this.sweeper = new Sweeper(widget, details, () => this.sweepEdited());
    const client = { request: () => this.sweepRequest(), replied: this.swept.bind(this) };
    this.runner = new SweepRunner(details, client, signal);
    element(host, "[data-action=sweep]").onclick = () => {
      widget.panel.close();
      element(details, "summary").focus({ preventScroll: true });
      this.sweeper.reveal();
    };
    onUnitSystem(() => {
      this.finder.followSystem();
      this.sweeper.followSystem();
    }, signal);
  }

  get active(): boolean {
    return this.finder.active || this.sweeper.active;
  }

  open(link: URLSearchParams): string[] {
    return [...this.finder.open(link), ...this.sweeper.open(link)];
  }

  save(link: URLSearchParams): void {
    this.finder.save(link);
    this.sweeper.save(link);
  }

  reset(): void {
    this.finder.reset();
    this.sweeper.reset();
  }

  amend(request: Request): void {
    this.finder.followForm();
    const find = this.finder.asked();
    if (!find) return;
    Object.assign(request, { op: "find", find });
    if (find.target) delete request.givens[find.unknown];
  }

  describe(call: Call): void {
    this.finder.describe(call);
    this.sweeper.describe(call);
  }

  edited(): void {
    if (this.sweeper.active) this.runner.outdate();
  }

  settled(reply: Reply): void {
    this.finder.settled(reply);
    this.sweeper.followForm();
    if (this.sweeper.active) this.runner.runSoon();
  }

  private sweepEdited(): void {
    this.widget.saveLink();
    if (!this.sweeper.active) this.runner.outdate();
    else if (this.widget.sheet) this.runner.runSoon();
    else this.widget.update();
  }

  private sweepRequest() {
    const asked = this.sweeper.asked();
    const sweep = asked && { ...asked, solutions: this.finder.values };
    const { id, form } = this.widget;
    const find = this.finder.asked();
    return sweep && { op: "sweep", id, system: unitSystem(), ...form.request(), find, sweep };
  }

  private swept(reply: SweepReply): string {
    if (!this.sweeper.accept(reply)) this.runner.runSoon();
    this.widget.saveLink();
    const [name = "", cause] = Object.entries(reply.errors)[0] ?? [];
    if (!cause) return "";
    if (["from", "to", "points"].includes(name)) return "No plot until the range is mended.";
    const label = this.widget.form.fields.get(name)?.spec.label;
    return `No plot: ${label ? `${label} ` : ""}${cause}`.replace(/[^.?]$/, "$&.");
  }
}
