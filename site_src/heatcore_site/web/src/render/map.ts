/**
 * Temperature maps: filled contours with labelled isotherms, so colour is not the only cue. A colour
 * means the same in every frame, while each frame has the isotherms that suit its own range.
 */

import * as Plot from "@observablehq/plot";
import { escaped } from "../html";
import type { TemperatureMap } from "../sheet";
import type { Context, Size } from "./context";
import { isothermLabels, type Place, roundLevels, type Sampler } from "./isotherms";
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

type Range = [low: number, high: number];

/** What is drawn of one frame, whatever the size. */
interface Frame {
  grid: number[][];
  levels: number[];
  colour: (T: number) => string;
}

const SAMPLES = 48;
const TALLEST = 320;
const SHORTEST = 120;
const MOST_DOTS_A_SIDE = 17;
const INK = { fill: "#111", stroke: "#fff" };

/** The interval of `positions` that holds `at`, and how far along it. */
function locate(positions: number[], at: number): [index: number, share: number] {
  const found = positions.findIndex((position) => position > at);
  const index = Math.max(0, (found < 0 ? positions.length - 1 : found) - 1);
  const [start = 0, stop = 1] = [positions[index], positions[index + 1]];
  return [index, Math.min(1, Math.max(0, (at - start) / (stop - start)))];
}

function sampler(us: number[], vs: number[], grid: number[][]): Sampler {
  return (u, v) => {
    const [[i, a], [j, b]] = [locate(us, u), locate(vs, v)];
    const along = (row: number[] = []) => (row[i] ?? 0) + ((row[i + 1] ?? 0) - (row[i] ?? 0)) * a;
    return along(grid[j]) + (along(grid[j + 1]) - along(grid[j])) * b;
  };
}

/** Lines along which to label: out from the middle of the map. */
function labelPaths([wide, high]: Place): [Place, Place][] {
  const at = (across: number, up: number): Place => [wide * across, high * up];
  const middle = at(0.56, 0.56); // Off the true middle, where there is often a line of nodes.
  const ends = [
    at(1, 0.56),
    at(0.56, 1),
    at(1, 1),
    at(0, 0),
    at(0, 0.56),
    at(0.56, 0),
    at(0, 1),
    at(1, 0),
  ];
  return ends.map((end) => [middle, end]);
}

function draw(block: TemperatureMap, frame: Frame, size: Size, context: Context): string {
  const [[x1, x2], [y1, y2]] = [extent(block.xs), extent(block.ys)];
  const widest = WIDTHS[size] - MARGINS.marginLeft - MARGINS.marginRight;
  // True to scale, unless that would leave a sliver.
  const ratio = (y2 - y1) / (x2 - x1);
  const high = Math.round(Math.min(TALLEST, Math.max(SHORTEST, widest * ratio)));
  const wide = Math.round(Math.min(widest, Math.max(SHORTEST, high / ratio)));
  const u = (x: number) => (wide * (x - x1)) / (x2 - x1);
  const v = (y: number) => (high * (y - y1)) / (y2 - y1);
  const temperature = sampler(block.xs.map(u), block.ys.map(v), frame.grid);
  // The samples reach the edges, so their cells overhang by a half and are clipped.
  const [du, dv] = [wide / (SAMPLES - 1), high / (SAMPLES - 1)];
  const [dx, dy] = [(x2 - x1) / (SAMPLES - 1) / 2, (y2 - y1) / (SAMPLES - 1) / 2];
  const samples = Array.from({ length: SAMPLES * SAMPLES }, (_, index) =>
    temperature(du * (index % SAMPLES), dv * Math.floor(index / SAMPLES)),
  );
  const points = block.point ? [block.point] : [];
  const marked = points.map(([x, y]): Place => [u(x), v(y)]);
  const labels = isothermLabels(
    temperature,
    frame.levels,
    labelPaths([wide, high]),
    [wide, high],
    marked,
  );
  const dotted = block.nodes && Math.max(block.xs.length, block.ys.length) <= MOST_DOTS_A_SIDE;
  const nodes = dotted ? block.xs.flatMap((x) => block.ys.map((y) => [x, y])) : [];
  const axis = { labelArrow: "none", tickFormat: (value: number) => tickText(value) } as const;
  const spare = (widest - wide) / 2;
  const [first = 0, second = first] = frame.levels;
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
      color: { type: "identity" },
      marks: [
        Plot.contour(samples, {
          ...{
            width: SAMPLES,
            height: SAMPLES,
            x1: x1 - dx,
            x2: x2 + dx,
            y1: y1 - dy,
            y2: y2 + dy,
          },
          value: Plot.identity,
          thresholds: frame.levels,
          fill: ({ value }: { value: number }) => frame.colour(value + (second - first) / 2),
          ...{ stroke: "#000", strokeOpacity: 0.4, strokeWidth: 0.7, clip: true },
        }),
        Plot.frame(),
        Plot.dot(nodes, { ...INK, r: 2.4, strokeWidth: 0.8 }),
        Plot.dot(points, { symbol: "times", r: 6, stroke: INK.stroke, strokeWidth: 5 }),
        Plot.dot(points, { symbol: "times", r: 6, stroke: INK.fill, strokeWidth: 2 }),
        Plot.text(labels, {
          x: ({ at }) => x1 + ((x2 - x1) * at[0]) / wide,
          y: ({ at }) => y1 + ((y2 - y1) * at[1]) / high,
          text: "text",
          ...INK,
          strokeWidth: 3,
        }),
      ],
    },
    size,
    context,
  );
}

function ramp([low, high]: Range, colour: Frame["colour"], unit: string): string {
  const stops = Array.from({ length: 9 }, (_, index) => colour(low + ((high - low) * index) / 8));
  const ticks = roundLevels(low, high + (high - low) * 1e-6, 6)
    .filter((level) => level >= low)
    .map((level) => {
      const left = ((100 * (level - low)) / (high - low)).toFixed(1);
      return `<span style="left:${left}%">${tickText(level)}</span>`;
    });
  return `<div class="hc-ramp" aria-hidden="true"><div style="background-image:linear-gradient(90deg,${stops.join()})">${ticks.join("")}</div><b>${escaped(unit)}</b></div>`;
}

export function temperatureMap(block: TemperatureMap, context: Context): string {
  const shown = Math.max(0, frameIndex(block.frames, context));
  const values = block.values[shown] ?? [];
  const domain = extent(block.colour.limits ?? block.values.flat(2));
  const grid = values.map((row) =>
    row.map((T) => Math.min(domain[1], Math.max(domain[0], T ?? 0))),
  );
  const scale = Plot.scale({
    color: { type: "linear", scheme: "YlOrRd", domain, range: [0.03, 0.92], clamp: true },
  });
  const colour = (T: number) => scale.apply(T) as string;
  // A frame that is all but uniform would otherwise be drawn as contours of round-off.
  const [coldest, hottest] = extent(grid.flat());
  const least = (domain[1] - domain[0]) / 100;
  const levels = roundLevels(coldest, Math.max(hottest, coldest + least), 11);
  const known = values.flat().filter((T) => T !== null);
  const [low, high] = [Math.min(...known), Math.max(...known)].map(
    (T) => `${tickText(T, 4)} ${block.colour.unit}`,
  );
  const range = low === high ? `${low} throughout` : `from ${low} to ${high}`;
  return picture(
    {
      ...block,
      description: `Map of temperature over ${block.x.label} and ${block.y.label}, ${range}.`,
      legend: ramp(domain, colour, block.colour.unit),
      draw: (size) => draw(block, { grid, levels, colour }, size, context),
    },
    context,
  );
}
