/** Where each kind of mark on a plot would like its label. In pixels. */

import type { Mark } from "../sheet";
import {
  type Box,
  distance,
  Labeller,
  LINE_HEIGHT,
  nearestIn,
  type Point,
  type Spot,
  textWidth,
  traced,
  wrapped,
} from "./labels";

interface Annotations {
  texts: { at: Point; text: string; strong: boolean }[];
  /** Lines from marks to those labels that found no room beside them. */
  leaders: [Point, Point][];
}

// Labels with the least freedom choose first.
const TURNS: Mark["type"][] = ["point", "band", "mark", "level", "faint"];
// A short label sits on its curve, as on a printed chart; a longer one would hide too much of it.
const ON_THE_CURVE = 36;
const WIDEST = 220;
const LEADER_FROM = 12;

function around(points: Point[], across: number[], down: number[]): Spot[] {
  return points.flatMap((at) =>
    down.flatMap((d) => across.map((a) => ({ at, across: a, down: d }))),
  );
}

function spotsFor(type: Mark["type"], ink: Point[], width: number): Spot[] {
  const along = ink.filter((_, index) => index % 2 === 0);
  switch (type) {
    case "level":
      return [...around(ink.slice(-1), [-1], [-1, 1]), ...around(along, [1], [-1, 1])];
    case "mark":
      return around(along, [1, -1], [1]);
    case "band":
      return around(along, [1], [1]);
    case "faint":
      return width <= ON_THE_CURVE
        ? around(along.reverse().slice(1), [0], [0])
        : around(along.reverse(), [1, -1], [-1, 1]);
    default:
      return [
        ...around(ink, [1, -1], [-1, 1]),
        ...around(ink, [0], [-1.3, 1.3]),
        ...around(ink, [1, -1], [0]),
      ];
  }
}

/** Labels for the marks in view inside `frame`, all within `room` and none on another. */
export function annotate(
  marks: Mark[],
  inPixels: (mark: Mark) => Point[],
  frame: Box,
  room: Box,
): Annotations {
  const labeller = new Labeller(room);
  const drawn = marks.map((mark) => {
    const line = inPixels(mark);
    const ink = mark.type === "dots" ? line : traced(line, frame);
    if (mark.type === "point") for (const dot of ink) labeller.reserve(dot);
    else labeller.avoid(ink);
    return { mark, ink };
  });

  const found: Annotations = { texts: [], leaders: [] };
  for (const { mark, ink } of TURNS.flatMap((type) => drawn.filter((d) => d.mark.type === type))) {
    const anchor = ink[ink.length >> 1];
    if (!mark.label || !anchor) continue;
    const lines = wrapped(mark.label, WIDEST);
    const size: Point = [Math.max(...lines.map(textWidth)), lines.length * LINE_HEIGHT];
    const own = mark.type === "faint" && size[0] <= ON_THE_CURVE ? ink : undefined;
    let box = labeller.beside(size, spotsFor(mark.type, ink, size[0]), own);
    if (!box) {
      box = labeller.near(size, anchor);
      if (!box) continue;
      if (distance(box, anchor) > LEADER_FROM) found.leaders.push([anchor, nearestIn(box, anchor)]);
    }
    const { left, right, top } = box;
    for (const [index, text] of lines.entries()) {
      const at: Point = [(left + right) / 2, top + (index + 0.5) * LINE_HEIGHT];
      found.texts.push({ at, text, strong: mark.type === "point" });
    }
  }
  return found;
}
