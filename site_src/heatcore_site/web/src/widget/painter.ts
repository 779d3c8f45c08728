/** Writing a sheet into the page: what is on screen at once, the rest between frames. */

import { fingerprint } from "../html";
import { render } from "../render";
import { remember } from "../render/tex";
import { markScrollersSoon } from "../scrollers";
import type { Sheet } from "../sheet";
import { referenceRoot } from "../site";
import { contentOf, holds, workingSlots } from "../slots";
import { morph } from "./morph";
import { Player } from "./player";

/** The style sheet switches figures at the same width. */
const WIDE_FROM = 480;
const SLICE_MS = 8;
const REHEARSE_AFTER_MS = 50;
const BLOCK = /^(block|titled):/;
/** Slots that are cheap, or that a script may read, and so never wait. */
const URGENT = /^(value|label|answers|headline|warnings)/;

function isPicture(slot: HTMLElement): boolean {
  return slot.querySelector(".hc-plot") !== null;
}

/** Behind the reader's next edit and Python's next reply, where the browser has priorities. */
function whenFree(run: () => void): void {
  if (typeof requestIdleCallback === "function") requestIdleCallback(run, { timeout: SLICE_MS });
  else setTimeout(run);
}

export class Painter {
  private sheet: Sheet | null = null;
  private readonly waiting = new Set<HTMLElement>();
  private readonly onScreen = new Set<Element>();
  private readonly frames = new WeakMap<Element, number>();
  private readonly observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.onScreen.add(target);
      else this.onScreen.delete(target);
    }
  });
  private wide: boolean;
  private scheduled = false;
  private readonly player = new Player((slider) => this.drawFrame(slider));

  constructor(
    private readonly host: HTMLElement,
    private readonly body: HTMLElement,
    private readonly onDone: () => void,
    signal: AbortSignal,
  ) {
    this.wide = body.clientWidth >= WIDE_FROM;
    const resizes = new ResizeObserver(() => this.resized());
    resizes.observe(body);
    for (const slot of this.slots()) this.observer.observe(slot);
    window.addEventListener("beforeprint", () => this.drain(Infinity), { signal });
    signal.addEventListener("abort", () => {
      this.observer.disconnect();
      resizes.disconnect();
      this.waiting.clear();
      this.player.stop();
    });
    setTimeout(() => this.prepare([...body.querySelectorAll("[data-slot] annotation")]));
  }

  get busy(): boolean {
    return this.waiting.size > 0;
  }

  /** Whether all is rewritten but plots that are off the screen. */
  get legible(): boolean {
    return [...this.waiting].every(isPicture);
  }

  paint(sheet: Sheet): void {
    // Nobody is dragging a slider yet, so the first words need not be spread over frames.
    const first = this.sheet === null;
    this.sheet = sheet;
    for (const branch of this.host.querySelectorAll<HTMLElement>("[data-if]")) {
      branch.toggleAttribute("hidden", !holds(sheet, branch.dataset.if ?? ""));
    }
    this.layOutWorking(sheet);
    for (const slot of this.slots()) {
      this.waiting.add(slot);
      const urgent = URGENT.test(slot.dataset.slot ?? "") || (first && !isPicture(slot));
      if (urgent || this.onScreen.has(slot)) this.fill(slot);
    }
    this.schedule();
    if (!first) return;
    const blocks = this.slots().filter(({ dataset }) => BLOCK.test(dataset.slot ?? ""));
    setTimeout(() => this.rehearse(sheet, blocks), REHEARSE_AFTER_MS);
  }

  /** The keys of the blocks in view. Until a sheet has been painted, all are wanted at once. */
  blocksOnScreen(): string[] | undefined {
    if (!this.sheet) return undefined;
    const names = [...this.onScreen].map((slot) => slot.getAttribute("data-slot") ?? "");
    return names.filter((name) => BLOCK.test(name)).map((name) => name.replace(BLOCK, ""));
  }

  /** Paints a sheet that has only some of its blocks. The others stay until the whole follows. */
  preview(part: Sheet): void {
    this.paint({ ...part, blocks: { ...this.sheet?.blocks, ...part.blocks } });
  }

  /** Follows a figure's time slider. */
  showFrame(slider: HTMLInputElement): void {
    this.player.stop();
    this.drawFrame(slider);
  }

  /** Plays a figure's frames to the end, or stops them if they are playing. */
  play(slider: HTMLInputElement): void {
    this.player.toggle(slider);
  }

  private drawFrame(slider: HTMLInputElement): boolean {
    const slot = slider.closest<HTMLElement>("[data-slot]");
    if (!slot) return false;
    if (slider.value === slider.max) this.frames.delete(slot);
    else this.frames.set(slot, Number(slider.value));
    slot.dataset.hash = "";
    this.fill(slot);
    return this.sheet !== null;
  }

  private slots(): HTMLElement[] {
    return [...this.host.querySelectorAll<HTMLElement>('[data-slot]:not([data-slot="working"])')];
  }

  private layOutWorking(sheet: Sheet): void {
    const working = this.host.querySelector('[data-slot="working"]');
    if (!working) return;
    const names = workingSlots(
      sheet,
      this.slots().map(({ dataset }) => dataset.slot ?? ""),
    );
    const present = new Map(
      [...working.children].map((slot) => [slot.getAttribute("data-slot"), slot]),
    );
    if (names.join() === [...present.keys()].join()) return;
    const slots = names.map((name) => {
      const slot = present.get(name) ?? document.createElement("div");
      slot.setAttribute("data-slot", name);
      present.delete(name);
      this.observer.observe(slot);
      return slot;
    });
    for (const gone of present.values()) {
      this.observer.unobserve(gone);
      this.onScreen.delete(gone);
    }
    working.replaceChildren(...slots);
  }

  private fill(slot: HTMLElement): void {
    this.waiting.delete(slot);
    if (!this.sheet) return;
    const content = contentOf(this.sheet, slot.dataset.slot ?? "");
    const hash = fingerprint(content);
    if (hash === slot.dataset.hash) return;
    slot.dataset.hash = hash;
    try {
      morph(slot, this.html(slot, content));
    } catch (error) {
      slot.textContent = "This part cannot be drawn for these givens.";
      console.error(error);
    }
    const slider = slot.querySelector<HTMLInputElement>("[data-frame]");
    if (slider) slider.value = slider.defaultValue;
    this.player.label();
  }

  private html(slot: HTMLElement, content: ReturnType<typeof contentOf>): string {
    return render(content, {
      root: referenceRoot,
      document,
      sizes: [this.wide ? "wide" : "narrow"],
      svg: slot instanceof SVGElement,
      titled: slot.dataset.slot?.startsWith("titled:"),
      frame: this.frames.get(slot),
    });
  }

  /** Most formulas outlast an edit, and can be typeset while Python is still starting. */
  private prepare(formulas: Element[]): void {
    if (this.sheet || !this.host.isConnected) return;
    const until = performance.now() + SLICE_MS;
    while (performance.now() < until) {
      const formula = formulas.shift();
      if (!formula) return;
      remember(formula);
    }
    setTimeout(() => this.prepare(formulas));
  }

  /**
   * The first sheet is often what the page shows already, so nothing gets drawn. Drawing it aside,
   * until an edit comes, spares that edit the compiling of KaTeX and Plot.
   */
  private rehearse(sheet: Sheet, [slot, ...rest]: HTMLElement[]): void {
    if (!slot?.isConnected || sheet !== this.sheet) return;
    try {
      this.html(slot, contentOf(sheet, slot.dataset.slot ?? ""));
    } catch {
      // It is reported if it happens when it counts.
    }
    setTimeout(() => this.rehearse(sheet, rest));
  }

  private resized(): void {
    const wide = this.body.clientWidth >= WIDE_FROM;
    if (wide === this.wide) return;
    this.wide = wide;
    for (const slot of this.slots().filter((slot) => slot.querySelector(".hc-plot"))) {
      if (this.sheet) slot.dataset.hash = "";
      this.fill(slot);
    }
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    const run = () => {
      this.scheduled = false;
      this.drain(SLICE_MS);
    };
    // After the next paint; a hidden tab has none, so there a timer serves.
    if (document.hidden) setTimeout(run);
    else requestAnimationFrame(() => whenFree(run));
  }

  private drain(budget: number): void {
    const until = performance.now() + budget;
    for (const slot of this.waiting) {
      this.fill(slot);
      if (performance.now() > until) break;
    }
    if (this.busy) {
      this.schedule();
    } else {
      markScrollersSoon();
      this.onDone();
    }
  }
}
