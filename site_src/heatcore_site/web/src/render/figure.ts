/** Line plots. Series differ in dashes as well as in colour. */

import * as Plot from "@observablehq/plot";
import { subscripted } from "../html";
import type { Figure, Mark } from "../sheet";
import { annotate } from "./annotations";
import type { Context, Size } from "./context";
import { contains, type Point } from "./labels";
import { drawn, frameIndex, MARGINS, picture, tickText, WIDTHS } from "./picture";
import { scaleOf } from "./scales";

const HEIGHTS: Record<Size, number> = { narrow: 290, wide: 350 };
const DASHES = ["", "8 4", "2 4", "10 4 2 4", "4 3", "14 5"];
const MUTED = "var(--hc-muted)";

const isSeries = ({ type }: Mark) => type === "line" || type === "dots";

function pen(index: number): { colour: string; dashes: string } {
  const turn = index % DASHES.length;
  return { colour: `var(--hc-series-${turn + 1})`, dashes: DASHES[turn] ?? "" };
}

function points({ x, y }: Mark): Point[] {
  return x.map((value, index) => [value ?? Number.NaN, y[index] ?? Number.NaN]);
}

function shapeOf(mark: Mark, seriesIndex: number, clip: boolean): Plot.Markish {
  const { colour, dashes } = pen(seriesIndex);
  const rule = { stroke: MUTED, strokeDasharray: "3 3", clip };
  switch (mark.type) {
    case "line":
      return Plot.line(points(mark), {
        stroke: colour,
        strokeWidth: 2.2,
        strokeDasharray: dashes,
        strokeLinecap: "butt",
        clip,
      });
    case "faint":
      return Plot.line(points(mark), { stroke: MUTED, strokeWidth: 1, strokeOpacity: 0.7, clip });
    case "dots":
      return Plot.dot(points(mark), { stroke: colour, r: 3.2, clip });
    case "point":
      return Plot.dot(points(mark), {
        fill: "currentColor",
        stroke: "var(--hc-paper)",
        r: 4.5,
      });
    case "level":
      return Plot.ruleY(mark.y, rule);
    case "mark":
      return Plot.ruleX(mark.x, rule);
    case "band":
      return Plot.rect([mark.x], { x1: "0", x2: "1", fill: MUTED, fillOpacity: 0.14, clip });
  }
}

function draw(block: Figure, marks: Mark[], size: Size, context: Context): string {
  const [width, height] = [WIDTHS[size], HEIGHTS[size]];
  const [top, bottom] = [MARGINS.marginTop, height - MARGINS.marginBottom];
  // The scales span every frame, so that the axes hold still while the time slider moves.
  const y = scaleOf(
    block.y,
    block.marks.flatMap((mark) => mark.y),
    [bottom, top],
  );
  const xs = block.marks.flatMap((mark) => mark.x);
  // The label of a tick at either end of the x axis overhangs by half its width.
  const overhang = Math.ceil(scaleOf(block.x, xs, [0, width], width).widest / 2);
  const marginLeft = Math.max(40, Math.ceil(y.widest) + 12, overhang);
  const marginRight = Math.max(MARGINS.marginRight, overhang);
  const frame = { left: marginLeft, right: width - marginRight, top, bottom };
  const x = scaleOf(block.x, xs, [frame.left, frame.right], width);
  const inPixels = (mark: Mark): Point[] => {
    if (mark.type === "level")
      return [frame.left, frame.right].map((u) => [u, y.pixel(mark.y[0] ?? Number.NaN)]);
    if (mark.type !== "mark" && mark.type !== "band")
      return points(mark).map(([u, v]) => [x.pixel(u), y.pixel(v)]);
    const [start = Number.NaN, stop = start] = mark.x.map((u) => x.pixel(u ?? Number.NaN));
    // A band that starts out of view is labelled where it comes in.
    const edge = stop > frame.left ? Math.max(start, frame.left) : start;
    return [top, bottom].map((v) => [edge, v]);
  };
  const inUnits = ([u, v]: Point): Point => [x.value(u), y.value(v)];
  // Labels may use the margin on the right, but the others hold the axes and their titles.
  const room = { ...frame, left: frame.left + 2, right: width - 2 };
  const { texts, leaders } = annotate(marks, inPixels, frame, room);

  const series = marks.filter(isSeries);
  const clip = Boolean(block.x.limits || block.y.limits);
  // A point is left out or drawn whole: clipping would halve one that is on the frame.
  const wanted = (mark: Mark) =>
    mark.type !== "point" || inPixels(mark).some((at) => contains(frame, at));
  const layer = ({ type }: Mark) => (type === "point" ? 2 : isSeries({ type } as Mark) ? 1 : 0);
  return drawn(
    {
      width,
      height,
      marginLeft,
      marginRight,
      x: x.options,
      y: y.options,
      marks: [
        Plot.axisX({ ...x.axis, labelAnchor: "center", labelOffset: 38 }),
        Plot.axisY(y.axis),
        Plot.frame({ strokeOpacity: 0.25 }),
        ...marks
          .filter(wanted)
          .toSorted((a, b) => layer(a) - layer(b))
          .map((mark) => shapeOf(mark, Math.max(0, series.indexOf(mark)), clip)),
        ...leaders.map((ends) => Plot.line(ends.map(inUnits), { stroke: MUTED, strokeWidth: 0.8 })),
        Plot.text(texts, {
          x: ({ at }) => x.value(at[0]),
          y: ({ at }) => y.value(at[1]),
          text: "text",
          fill: "currentColor",
          fillOpacity: (label) => (label.strong ? 1 : 0.8),
          stroke: "var(--hc-paper)",
          strokeWidth: 5.5,
        }),
      ],
    },
    size,
    context,
  );
}

function legend(series: Mark[]): string {
  const keys = series.map(({ type, label }, index) => {
    const { colour, dashes } = pen(index);
    const sample =
      type === "dots"
        ? '<circle cx="15" cy="5" r="3.2" fill="none" stroke-width="1.5"/>'
        : `<path d="M0 5H30" stroke-width="2.2" stroke-dasharray="${dashes || "none"}"/>`;
    const key = `<svg width="30" height="10" stroke="${colour}" aria-hidden="true">${sample}</svg>`;
    return label && `<span>${key}<span>${subscripted(label)}</span></span>`;
  });
  return `<div class="hc-legend">${keys.join("")}</div>`;
}

function description(block: Figure, marks: Mark[]): string {
  const said = ([x, y]: Point) =>
    `${tickText(y, 4)} ${block.y.unit} at ${tickText(x, 4)} ${block.x.unit}`
      .replace(/ +/g, " ")
      .trim();
  const sentences = marks.flatMap((mark) => {
    const known = points(mark).filter((point) => point.every(Number.isFinite));
    const [first, last] = [known[0], known.at(-1)];
    if (!first || !last) return [];
    if (mark.type === "point") return [`Marked ${mark.label}: ${said(first)}.`];
    return isSeries(mark)
      ? [`${mark.label || "The curve"} runs from ${said(first)} to ${said(last)}.`]
      : [];
  });
  return [`Plot of ${block.y.label} against ${block.x.label}.`, ...sentences].join(" ");
}

export function figure(block: Figure, context: Context): string {
  const shown = frameIndex(block.frames, context);
  const marks = block.marks.filter(({ frame }) => frame === null || frame === shown);
  return picture(
    {
      ...block,
      description: description(block, marks),
      legend: legend(marks.filter(isSeries)),
      draw: (size) => draw(block, marks, size, context),
    },
    context,
  );
}
