/** One chart: turns the pointer and the arrow keys into values on its axes, and shows a reading. */

import { element, subscripted } from "../html";
import { Frame } from "./frame";
import { markSvg } from "./marks";
import type { Along, Mark } from "./protocol";
import {
  clamped,
  holds,
  nearestIn,
  type Pair,
  type Panel,
  placeOf,
  samples,
  valueAt,
} from "./scale";

export interface Listener {
  reached(): void;
  /** `key` is the axis along which an arrow key moved the point. */
  pointed(chart: Chart, at: Pair, key?: Along): void;
  hovered(chart: Chart, at: Pair | null): void;
}

const ARROWS: Record<string, [Along, number]> = {
  ArrowLeft: ["x", -1],
  ArrowRight: ["x", 1],
  ArrowUp: ["y", -1],
  ArrowDown: ["y", 1],
};
/** In the drawing's units. */
const STEP = 2;
const STEP_WITH_SHIFT = 20;
const NEAR_MISS = 6;

export class Chart {
  readonly kind: string;
  readonly xs: number[];
  private readonly panels: Panel[];
  private readonly frame: Frame;
  private readonly overlay: SVGSVGElement;
  /** Where the next arrow key moves from. */
  private cursor: Pair | null = null;
  private dragging = false;

  constructor(
    private readonly figure: HTMLElement,
    private readonly listener: Listener,
  ) {
    this.kind = figure.dataset.kind ?? "";
    this.panels = JSON.parse(figure.dataset.panels ?? "");
    this.xs = samples(this.panels);
    this.frame = new Frame(figure);
    this.overlay = element<SVGSVGElement>(figure, ".hc-chart-overlay");
    this.listen();
  }

  /** `settled` is false for a reading that a later one is about to replace. */
  show(mark: Mark, settled: boolean): void {
    const layer = element(this.overlay, ".hc-reading");
    layer.innerHTML = markSvg(this.panels, this.xs, mark);
    const dots = layer.querySelectorAll("circle");
    const off = dots.length ? "" : " The point is off this chart.";
    element(this.figure, ".hc-chart-reading").innerHTML =
      `${subscripted(mark.where)}: <strong>${subscripted(mark.value)}</strong>. ${subscripted(mark.remark)}${off}`;
    if (!settled) return;
    this.cursor = { x: mark.x ?? Number.POSITIVE_INFINITY, y: mark.y };
    if (!this.dragging) this.frame.reveal(dots);
  }

  preview(mark: Mark | undefined): void {
    element(this.overlay, ".hc-preview").innerHTML = mark
      ? markSvg(this.panels, this.xs, mark)
      : "";
  }

  private listen(): void {
    const { overlay, listener } = this;
    const point = (event: MouseEvent) => {
      const at = this.under(event);
      if (at) listener.pointed(this, at);
    };
    // A finger that drags is panning, so only its tap, which comes as a click, is a point.
    let touched = false;
    overlay.onclick = (event) => touched && point(event);
    overlay.onpointerdown = (event) => {
      touched = event.pointerType !== "mouse";
      if (touched || event.button !== 0) return;
      this.dragging = true;
      overlay.setPointerCapture(event.pointerId);
      point(event);
    };
    overlay.addEventListener("lostpointercapture", () => {
      this.dragging = false;
    });
    overlay.onpointermove = (event) => {
      if (this.dragging) point(event);
      else if (event.pointerType === "mouse") listener.hovered(this, this.under(event));
    };
    overlay.onpointerleave = () => listener.hovered(this, null);
    this.frame.element.onfocus = () => listener.reached();
    this.frame.element.onkeydown = (event) => this.pressed(event);
  }

  private under({ clientX, clientY }: MouseEvent): Pair | null {
    const toDrawing = this.overlay.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
    const panel = this.panels.find(
      (each) =>
        Math.hypot(clamped(each.x.places, x) - x, clamped(each.y.places, y) - y) < NEAR_MISS,
    );
    return panel ? nearestIn(panel, { x: valueAt(panel.x, x), y: valueAt(panel.y, y) }) : null;
  }

  private pressed(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // The last panel shows the whole range; any before it is an enlargement.
    const whole = this.panels.at(-1);
    if (!this.cursor || !whole) return;
    const from = nearestIn(whole, this.cursor);
    const [axis, sign] = arrow;
    const scale = (this.panels.find((panel) => holds(panel, from)) ?? whole)[axis];
    const place = placeOf(scale, from[axis]) + sign * (event.shiftKey ? STEP_WITH_SHIFT : STEP);
    this.cursor = nearestIn(whole, { ...from, [axis]: valueAt(scale, place) });
    this.listener.pointed(this, this.cursor, axis);
  }
}
