/** Turning a worked problem into an exercise. The rest of this folder loads when one is set. */

import { element } from "../html";
import type { Request } from "../sheet";
import { quoted } from "../widget/form";
import type { Tool } from "../widget/tools";
import type { Widget } from "../widget/widget";
import type { Exercise, PracticeReply } from "./protocol";
import type { Sitting } from "./sitting";
import { PRACTISABLE } from "./veil";

const BAR = `<button type="button" class="hc-button" data-practise="start">Practise</button>
<span tabindex="-1"></span>
<button type="button" class="hc-button" data-practise="another">Another exercise</button>
<button type="button" class="hc-button" data-practise="leave">Leave practice</button>`;

export function practice(widget: Widget): Tool {
  if (widget.host.matches(PRACTISABLE)) return new Practice(widget);
  return { active: false, open: () => [], save() {}, reset() {} };
}

class Practice implements Tool {
  private seed: string | null = null;
  private sitting: Sitting | null = null;
  /** An exercise that has arrived, and waits for the page to be painted. */
  private arrived: Exercise | null = null;
  /** What the reader had set before practising, to come back to. */
  private before = "";
  private readonly bar = document.createElement("div");

  constructor(private readonly widget: Widget) {
    const { host, signal } = widget;
    this.bar.className = "hc-practice-bar";
    this.bar.innerHTML = BAR;
    element(host, ".hc-body").prepend(this.bar);
    host.addEventListener("click", (event) => this.clicked(event), { signal });
    const painted = new MutationObserver(() => this.present());
    painted.observe(host, { attributeFilter: ["data-busy"] });
    signal.addEventListener("abort", () => painted.disconnect());
  }

  get active(): boolean {
    return this.seed !== null;
  }

  open(link: URLSearchParams): string[] {
    const seed = link.getAll("seed").at(-1);
    link.delete("seed");
    const usable = seed !== undefined && /^\d{1,15}$/.test(seed);
    this.set(usable ? String(Number(seed)) : null);
    if (seed === undefined) return [];
    if (!usable) return [`${quoted(`seed=${seed}`)}: must be a whole number of up to 15 digits.`];
    return [...new Set(link.keys())].map((name) => {
      link.delete(name);
      return `${quoted(name)} does not apply to an exercise, whose givens come from its seed.`;
    });
  }

  save(link: URLSearchParams): void {
    if (this.seed !== null) link.set("seed", this.seed);
  }

  reset(): void {
    this.set(null);
  }

  amend(request: Request): void {
    if (this.seed === null) return;
    const reveal = this.sitting?.finished ?? false;
    Object.assign(request, { op: "practice", seed: this.seed, reveal });
  }

  edited(): void {
    this.arrived = null;
  }

  settled(reply: PracticeReply): void {
    this.arrived = reply.exercise ?? null;
    queueMicrotask(() => this.present());
  }

  private set(seed: string | null): void {
    const { host } = this.widget;
    this.sitting?.end();
    this.sitting = this.arrived = null;
    this.seed = seed;
    const title = element(this.bar, "span");
    title.textContent =
      seed === null ? "Fresh numbers, with the answers hidden" : `Exercise ${seed}`;
    if (seed === null) {
      delete host.dataset.practice;
      return;
    }
    host.dataset.practice = "waiting";
    element(host, ".hc-announcer").textContent = "";
    import("./sitting").then(
      ({ Sitting }) => {
        if (this.seed !== seed || this.widget.signal.aborted) return;
        this.sitting ??= new Sitting(this.widget, seed);
        this.present();
      },
      () =>
        this.widget.report("The script for exercises could not be downloaded. Reload to retry."),
    );
  }

  /** Until every slot has been painted, some still hold the answers that were there before. */
  private present(): void {
    if (!this.arrived || !this.sitting || this.widget.host.hasAttribute("data-busy")) return;
    this.sitting.show(this.arrived);
    this.arrived = null;
  }

  private clicked({ target }: MouseEvent): void {
    const action = (target as Element).closest<HTMLElement>("[data-practise]")?.dataset.practise;
    if (!action) return;
    if (action === "start") this.before = location.search;
    const seed = 1 + Math.floor(Math.random() * 999_999);
    this.widget.reset();
    this.widget.open(new URLSearchParams(action === "leave" ? this.before : `seed=${seed}`));
    element(this.bar, action === "leave" ? "button" : "span").focus({ preventScroll: true });
    scrollTo(0, 0);
  }
}
