/** Temperature maps: filled contours with labelled isotherms, so colour is not the only cue. */

import * as Plot from "@observablehq/plot";
import { escaped } from "../html";
import type { TemperatureMap } from "../sheet";
import type { Context, Size } from "./context";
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

type Grid = (number | null)[][];
const SAMPLES = 40;
const TALLEST = 320;
const SHORTEST = 120;

/** Round temperatures between `low` and `high`, about ten of them. */
function isotherms(low: number, high: number): number[] {
  const rough = (high - low) / 10;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((lead) => lead * decade >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first);
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

/** The interval of `positions` that holds `at`, and how far along it. */
function locate(positions: number[], at: number): [index: number, share: number] {
  const found = positions.findIndex((position) => position > at);
  const index = Math.max(0, (found < 0 ? positions.length - 1 : found) - 1);
  const [start = 0, stop = 1] = [positions[index], positions[index + 1]];
  return [index, Math.min(1, Math.max(0, (at - start) / (stop - start)))];
}

function sampler({ xs, ys }: TemperatureMap, grid: Grid): (x: number, y: number) => number {
  return (x, y) => {
    const [[i, u], [j, v]] = [locate(xs, x), locate(ys, y)];
    const along = (row: Grid[number] = []) => (row[i] ?? 0) * (1 - u) + (row[i + 1] ?? 0) * u;
    return along(grid[j]) * (1 - v) + along(grid[j + 1]) * v;
  };
}

/** Where each isotherm crosses the line from the coldest node to the hottest. */
function isothermLabels(
  block: TemperatureMap,
  grid: Grid,
  levels: number[],
  size: [number, number],
) {
  const nodes = grid
    .flatMap((row, j) =>
      row.map((T, i) => ({ T: T ?? 0, x: block.xs[i] ?? 0, y: block.ys[j] ?? 0 })),
    )
    .sort((a, b) => a.T - b.T);
  const [cold, hot] = [nodes[0], nodes.at(-1)];
  if (!cold || !hot) return [];
  const temperature = sampler(block, grid);
  const [[left, right], [bottom, top]] = [extent(block.xs), extent(block.ys)];
  const labels: { x: number; y: number; text: string; u: number; v: number }[] = [];
  let before = cold.T;
  for (let share = 0.005; share <= 1; share += 0.005) {
    const [x, y] = [cold.x + (hot.x - cold.x) * share, cold.y + (hot.y - cold.y) * share];
    const T = temperature(x, y);
    const level = levels.find((candidate) => candidate > before && candidate <= T);
    const [u, v] = [
      ((x - left) / (right - left)) * size[0],
      ((y - bottom) / (top - bottom)) * size[1],
    ];
    const crowded = labels.some(
      (other) => Math.abs(other.u - u) < 34 && Math.abs(other.v - v) < 15,
    );
    if (level !== undefined && !crowded) {
      const inside = (value: number, pixels: number, margin: number, low: number, high: number) =>
        low + ((high - low) * Math.min(pixels - margin, Math.max(margin, value))) / pixels;
      const place = {
        x: inside(u, size[0], 15, left, right),
        y: inside(v, size[1], 8, bottom, top),
      };
      labels.push({ ...place, text: tickText(level), u, v });
    }
    before = Math.max(before, T);
  }
  return labels;
}

function draw(
  block: TemperatureMap,
  grid: Grid,
  levels: number[],
  colour: Plot.ScaleOptions,
  size: Size,
  context: Context,
): string {
  const [[x1, x2], [y1, y2]] = [extent(block.xs), extent(block.ys)];
  const widest = WIDTHS[size] - MARGINS.marginLeft - MARGINS.marginRight;
  // True to scale, unless that would leave a sliver.
  const ratio = (y2 - y1) / (x2 - x1);
  const high = Math.round(Math.min(TALLEST, Math.max(SHORTEST, widest * ratio)));
  const wide = Math.round(Math.min(widest, Math.max(SHORTEST, high / ratio)));
  const temperature = sampler(block, grid);
  const samples = Array.from({ length: SAMPLES * SAMPLES }, (_, index) =>
    temperature(
      x1 + ((x2 - x1) * ((index % SAMPLES) + 0.5)) / SAMPLES,
      y1 + ((y2 - y1) * (Math.floor(index / SAMPLES) + 0.5)) / SAMPLES,
    ),
  );
  const axis = { labelArrow: "none", tickFormat: (value: number) => tickText(value) } as const;
  const spare = (widest - wide) / 2;
  return drawn(
    {
      width: WIDTHS[size],
      height: high + MARGINS.marginTop + MARGINS.marginBottom,
      marginLeft: MARGINS.marginLeft + spare,
      marginRight: MARGINS.marginRight + spare,
      x: {
        ...axis,
        domain: [x1, x2],
        label: axisTitle(block.x),
        labelAnchor: "center",
        labelOffset: 38,
        tickSpacing: 60,
      },
      y: { ...axis, domain: [y1, y2], label: axisTitle(block.y), labelOffset: 40, tickSpacing: 40 },
      color: colour,
      marks: [
        Plot.contour(samples, {
          ...{ width: SAMPLES, height: SAMPLES, x1, x2, y1, y2 },
          thresholds: levels,
          fill: Plot.identity,
          stroke: "#000",
          strokeOpacity: 0.35,
          strokeWidth: 0.7,
        }),
        Plot.frame(),
        Plot.text(isothermLabels(block, grid, levels, [wide, high]), {
          ...{ x: "x", y: "y", text: "text" },
          ...{ fill: "#111", stroke: "#fff", strokeWidth: 3 },
        }),
      ],
    },
    size,
    context,
  );
}

export function temperatureMap(block: TemperatureMap, context: Context): string {
  const grid = block.values[Math.max(0, frameIndex(block.frames, context))] ?? [];
  const levels = isotherms(...extent(block.values.flat(2)));
  const colour = {
    type: "linear",
    scheme: "YlOrRd",
    domain: extent(levels),
    range: [0.05, 0.9],
  } as const;
  const scale = Plot.scale({ color: colour });
  const every = Math.ceil(levels.length / 5);
  const swatches = levels.map(
    (level, index) =>
      `<span style="border-color:${scale.apply(level)}">${index % every ? "" : `<span>${tickText(level)}</span>`}</span>`,
  );
  const [low, high] = extent(grid.flat()).map((T) => `${tickText(T, 4)} ${block.colour.unit}`);
  return picture(
    {
      ...block,
      description: `Map of temperature over ${block.x.label} and ${block.y.label}, from ${low} to ${high}.`,
      legend: `<div class="hc-ramp" aria-hidden="true">${swatches.join("")}<b>${escaped(block.colour.unit)}</b></div>`,
      draw: (size) => draw(block, grid, levels, colour, size, context),
    },
    context,
  );
}
