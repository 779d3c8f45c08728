/** Line plots. Series differ in dashes as well as in colour. */

import * as Plot from "@observablehq/plot";
import { subscripted } from "../html";
import type { Axis, Figure, Mark } from "../sheet";
import type { Context, Size } from "./context";
import { Labeller, type Point, type Spot, textWidth } from "./labels";
import {
  axisTitle,
  drawn,
  extent,
  frameIndex,
  MARGINS,
  picture,
  tickText,
  WIDTHS,
} from "./picture";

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

function scaleOf(axis: Axis, values: (number | null)[], range: Point, nice: boolean) {
  const domain = axis.limits ?? extent(values);
  const type = axis.log ? "log" : "linear";
  const scale = Plot.scale({ x: { type, domain, range, nice: nice && !axis.limits } });
  const ends = [...(scale.domain ?? domain)] as Point;
  const decades = axis.log ? Math.log10(ends[1] / ends[0]) : 0;
  const every = Math.ceil(decades / (Math.abs(range[1] - range[0]) / 55));
  const format = (value: number) => {
    const lead = Number(value.toExponential(0)[0]);
    const labelled =
      decades < 0.7 ||
      (decades < 2.5
        ? [1, 2, 5].includes(lead)
        : lead === 1 && Math.round(Math.log10(value)) % every === 0);
    return labelled ? tickText(value) : "";
  };
  return {
    options: { type, domain: ends, label: axisTitle(axis), labelArrow: "none", tickFormat: format },
    widest: Math.max(...ends.map((end) => textWidth(tickText(end, 4)))),
    pixel: (value: number) => scale.apply(value) as number,
    value: (pixel: number) => scale.invert?.(pixel) as number,
  } as const;
}

function spotsFor(
  mark: Mark,
  at: Point[],
  frame: Record<"left" | "right" | "top" | "bottom", number>,
): Spot[] {
  const around = (point: Point, across: number[], down: number[]) =>
    down.flatMap((d) => across.map((a) => ({ at: point, across: a, down: d })));
  const [x = 0, y = 0] = at[0] ?? [];
  const { left, right, top, bottom } = frame;
  switch (mark.type) {
    case "level":
      return [
        ...around([right, y], [-1], [-1, 1]),
        ...around([left, y], [1], [-1, 1]),
        ...around([(left + right) / 2, y], [0], [-1, 1]),
      ];
    case "mark":
      return [top + 2, bottom - 18, (top + bottom) / 2].flatMap((v) =>
        around([x, v], [1, -1], [1]),
      );
    case "band":
      return [top + 2, bottom - 18, (top + bottom) / 2].flatMap((v) =>
        around([Math.max(x, left), v], [1], [1]),
      );
    case "faint":
      return at
        .filter(([u, v]) => u >= left && u <= right + 1 && v >= top && v <= bottom)
        .reverse()
        .flatMap((point) => around(point, [1, -1], [-1, 1]));
    default:
      return around([x, y], [1, -1, 0], [-1, 1, -2.4, 2.4]);
  }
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
        clip,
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
    true,
  );
  const marginLeft = Math.max(40, Math.ceil(y.widest) + 22);
  const frame = { left: marginLeft, right: width - MARGINS.marginRight, top, bottom };
  const x = scaleOf(
    block.x,
    block.marks.flatMap((mark) => mark.x),
    [frame.left, frame.right],
    false,
  );
  const inPixels = (mark: Mark): Point[] =>
    mark.type === "level"
      ? [frame.left, frame.right].map((u) => [u, y.pixel(mark.y[0] ?? Number.NaN)])
      : mark.type === "mark" || mark.type === "band"
        ? [top, bottom].map((v) => [x.pixel(mark.x[0] ?? Number.NaN), v])
        : points(mark).map(([u, v]) => [x.pixel(u), y.pixel(v)]);

  const labeller = new Labeller({ ...frame, right: width, top: top - 12 });
  for (const mark of marks) labeller.avoid(inPixels(mark));
  const inView = ([u, v]: Point) =>
    u > frame.left - 1 && u < frame.right + 1 && v > top - 1 && v < bottom + 1;
  const labels = marks
    .filter((mark) => mark.label && !isSeries(mark))
    .filter((mark) => mark.type === "band" || inPixels(mark).some(inView))
    .sort((a, b) => Number(b.type === "point") - Number(a.type === "point"))
    .map((mark) => {
      const [u, v] = labeller.place(mark.label, spotsFor(mark, inPixels(mark), frame));
      return { x: x.value(u), y: y.value(v), text: mark.label, strong: mark.type === "point" };
    });

  const series = marks.filter(isSeries);
  const clip = Boolean(block.x.limits || block.y.limits);
  const layer = ({ type }: Mark) => (type === "point" ? 2 : isSeries({ type } as Mark) ? 1 : 0);
  return drawn(
    {
      width,
      height,
      marginLeft,
      x: { ...x.options, labelAnchor: "center", labelOffset: 38, tickSpacing: 70, grid: true },
      y: { ...y.options, tickSpacing: 42, grid: true },
      marks: [
        Plot.frame({ strokeOpacity: 0.25 }),
        ...marks
          .toSorted((a, b) => layer(a) - layer(b))
          .map((mark) => shapeOf(mark, Math.max(0, series.indexOf(mark)), clip)),
        Plot.text(labels, {
          x: "x",
          y: "y",
          text: "text",
          fill: "currentColor",
          fillOpacity: (label) => (label.strong ? 1 : 0.8),
          stroke: "var(--hc-paper)",
          strokeWidth: 3,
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
