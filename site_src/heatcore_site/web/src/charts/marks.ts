/** The reader's curve, crosshairs and label, as SVG to lay over a chart. */

import { subscripted } from "../html";
import type { Mark } from "./protocol";
import { clamped, ends, holds, type Panel, placeOf } from "./scale";

/** In the drawing's units. The label's letters are about `LETTER` wide. */
const LETTER = 5.3;
const LABEL_HEIGHT = 29;
const GAP = 7;

export function markSvg(panels: Panel[], xs: number[], mark: Mark): string {
  const point = { x: mark.x ?? Number.POSITIVE_INFINITY, y: mark.y };
  const holding = panels.filter((panel) => holds(panel, point));
  const curves = panels.map((panel) => curve(panel, xs, mark.curve));
  const crosshairs = holding.map((panel, index) => {
    const [x, y] = [placeOf(panel.x, point.x), placeOf(panel.y, point.y)];
    const [left, right] = ends(panel.x.places);
    const [top, bottom] = ends(panel.y.places);
    return `<path class="hc-crosshair" d="M${left} ${y}H${right}M${x} ${top}V${bottom}"/>
<circle cx="${x}" cy="${y}" r="3.5"/>${index ? "" : label(panels, x, y, mark)}`;
  });
  return [...curves, ...crosshairs].join("");
}

function curve(panel: Panel, xs: number[], ys: number[]): string {
  const [left, right] = ends(panel.x.places);
  const [top, bottom] = ends(panel.y.places);
  const points = ys.flatMap((y, index) => {
    const x = xs[index] ?? 0;
    if (clamped(panel.x.values, x) !== x) return [];
    return `${placeOf(panel.x, x).toFixed(2)},${placeOf(panel.y, y).toFixed(2)}`;
  });
  const [width, height] = [right - left, bottom - top];
  // A nested drawing cuts the curve off at the panel's edges.
  return `<svg x="${left}" y="${top}" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}">
<polyline points="${points.join(" ")}"/></svg>`;
}

/** Beside the point, in a quarter that the reader's curve does not cross if there is room. */
function label(panels: Panel[], x: number, y: number, { value, where, curve }: Mark): string {
  const width = 10 + LETTER * Math.max(where.length, 1.25 * value.length);
  const [, last] = ends(panels.flatMap((panel) => panel.x.places));
  const [highest, lowest] = ends(panels.flatMap((panel) => panel.y.places));
  const onRight = x + GAP + width < last;
  const falling = (curve[0] ?? 0) > (curve.at(-1) ?? 0);
  const reach = GAP + LABEL_HEIGHT;
  const above = y + reach > lowest || (falling === onRight && y - reach > highest);
  const left = onRight ? x + GAP : x - GAP - width;
  const top = above ? y - reach : y + GAP;
  return `<g transform="translate(${left} ${top})"><rect width="${width}" height="${LABEL_HEIGHT}" rx="3"/>
<text class="hc-value" x="5" y="12">${subscripted(value, true)}</text><text x="5" y="24.5">${subscripted(where, true)}</text></g>`;
}
