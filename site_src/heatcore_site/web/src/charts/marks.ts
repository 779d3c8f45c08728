/** The reader's curve, crosshairs and label, as SVG to lay over a chart. */

import { subscripted } from "../html";
import type { Mark } from "./protocol";
import { clamped, ends, holds, type Panel, placeOf } from "./scale";

/** In the drawing's units. The label's letters are about `LETTER` wide. */
const LETTER = 5.7;
const LABEL_HEIGHT = 29;
const GAP = 7;

export function markSvg(panels: Panel[], xs: number[], mark: Mark): string {
  const point = { x: mark.x ?? Number.POSITIVE_INFINITY, y: mark.y };
  const holding = panels.filter((panel) => holds(panel, point));
  const curves = panels.map((panel) => curve(panel, xs, mark.curve));
  const crosshairs = holding.map((panel) => {
    const [x, y] = [placeOf(panel.x, point.x), placeOf(panel.y, point.y)];
    const [left, right] = ends(panel.x.places);
    const [top, bottom] = ends(panel.y.places);
    return `<path class="hc-crosshair" d="M${left} ${y}H${right}M${x} ${top}V${bottom}"/>
<circle cx="${x}" cy="${y}" r="3.5"/>${label(panel, x, y, mark)}`;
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

/** Above and to the right of the point, unless that would leave the panel. */
function label(panel: Panel, x: number, y: number, { value, where }: Mark): string {
  const width = 10 + LETTER * Math.max(where.length, 1.2 * value.length);
  const [first, last] = ends(panel.x.places);
  const [highest] = ends(panel.y.places);
  const left = x + GAP + width < last ? x + GAP : Math.max(first, x - GAP - width);
  const top = y - GAP - LABEL_HEIGHT > highest ? y - GAP - LABEL_HEIGHT : y + GAP;
  return `<g transform="translate(${left} ${top})"><rect width="${width}" height="${LABEL_HEIGHT}" rx="3"/>
<text class="hc-value" x="5" y="12">${subscripted(value, true)}</text><text x="5" y="24.5">${subscripted(where, true)}</text></g>`;
}
