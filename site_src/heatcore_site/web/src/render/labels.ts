/** Finding room for each label of a plot: inside the picture and clear of the rest. In pixels. */

export type Point = [x: number, y: number];
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}
/** A place to try: beside `at`, to its left (-1) or right (1), above (-1) or below (1). */
export interface Spot {
  at: Point;
  across: number;
  down: number;
}

export const LINE_HEIGHT = 16;
const GAP: Point = [7, 3];
const SAMPLE = 5;
const GRID = 8;
// Crossing a line once costs as much as straying this far from what is labelled.
const PIXELS_PER_CROSSING = 6;

/**
 * At 12 px in DejaVu Sans, the widest of the usual system fonts. It is an estimate, as the build has
 * no text to measure.
 */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text.replaceAll("_", "")) {
    if (/[\sijl.,:;'|·]/.test(character)) width += 3.9;
    else if (/[ftr/()°⁰¹²³⁴-⁹⁻-]/.test(character)) width += 5.2;
    else if (/[mwMW%∞—]/.test(character)) width += 11.4;
    else if (/\p{Sm}/u.test(character)) width += 10;
    else width += /\p{Lu}/u.test(character) ? 9 : 7.6;
  }
  return width;
}

/** The text as lines no wider than `room`, broken at spaces. */
export function wrapped(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && textWidth(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export function contains({ left, right, top, bottom }: Box, [x, y]: Point): boolean {
  return x > left - 1 && x < right + 1 && y > top - 1 && y < bottom + 1;
}

export function nearestIn({ left, right, top, bottom }: Box, [x, y]: Point): Point {
  return [Math.min(Math.max(x, left), right), Math.min(Math.max(y, top), bottom)];
}

export function distance(box: Box, point: Point): number {
  const [x, y] = nearestIn(box, point);
  return Math.hypot(x - point[0], y - point[1]);
}

/** Closely spaced points along the part of a line that is inside `frame`. */
export function traced(line: Point[], frame: Box): Point[] {
  const ink: Point[] = [];
  line.forEach(([x, y], index) => {
    const next = line[index + 1];
    const [nextX, nextY] = next?.every(Number.isFinite) ? next : [x, y];
    const count = Math.min(400, Math.hypot(nextX - x, nextY - y) / SAMPLE || 1);
    for (let step = 0; step < count; step++) {
      const point: Point = [x + ((nextX - x) * step) / count, y + ((nextY - y) * step) / count];
      if (contains(frame, point)) ink.push(point);
    }
  });
  return ink;
}

function boxAround([x, y]: Point, [width, height]: Point): Box {
  return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
}

export class Labeller {
  private readonly lines: Point[][] = [];
  private readonly taken: Box[] = [];

  constructor(private readonly frame: Box) {}

  /** Keep labels off this traced line where there is a choice. */
  avoid(ink: Point[]): void {
    this.lines.push(ink);
  }

  /** Keep labels off this dot, always. */
  reserve(dot: Point): void {
    this.taken.push(boxAround(dot, [10, 10]));
  }

  /** The clearest free spot, the earlier being preferred. A label may sit on its `own` line. */
  beside(size: Point, spots: Spot[], own?: Point[]): Box | undefined {
    const centres = spots.map(
      ({ at, across, down }): Point => [
        at[0] + across * (size[0] / 2 + GAP[0]),
        at[1] + down * (size[1] / 2 + GAP[1]),
      ],
    );
    return this.take(
      centres.map((centre) => [boxAround(centre, size), 0]),
      own,
    );
  }

  /** A free place anywhere in the picture, for when there is none beside `anchor`. */
  near(size: Point, anchor: Point): Box | undefined {
    const { left, right, top, bottom } = this.frame;
    const places: [Box, number][] = [];
    for (let x = left + size[0] / 2; x <= right - size[0] / 2; x += GRID) {
      for (let y = top + size[1] / 2; y <= bottom - size[1] / 2; y += GRID) {
        const box = boxAround([x, y], size);
        places.push([box, distance(box, anchor) / PIXELS_PER_CROSSING]);
      }
    }
    return this.take(places.sort((a, b) => a[1] - b[1]));
  }

  /** `places` come with their handicaps, which must not fall. */
  private take(places: [Box, number][], own?: Point[]): Box | undefined {
    let [best, least] = [undefined as Box | undefined, Infinity];
    for (const [box, handicap] of places) {
      if (handicap >= least) break;
      if (!this.isFree(box)) continue;
      const cost = handicap + this.crossings(box, own);
      if (cost < least) [best, least] = [box, cost];
    }
    if (best) this.taken.push(best);
    return best;
  }

  private isFree({ left, right, top, bottom }: Box): boolean {
    const { frame } = this;
    const inside =
      left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
    const touches = (other: Box) =>
      other.left < right + 1 && other.right > left - 1 && other.top < bottom && other.bottom > top;
    return inside && !this.taken.some(touches);
  }

  private crossings(box: Box, own?: Point[]): number {
    // A label on a curve keeps well away from the others, or it could be read as theirs.
    const margin = own ? 5 : 0;
    const { left, right, top, bottom } = box;
    const zone = {
      left: left - margin,
      right: right + margin,
      top: top - margin,
      bottom: bottom + margin,
    };
    let count = 0;
    for (const line of this.lines) {
      if (line !== own) for (const point of line) count += Number(contains(zone, point));
    }
    return count;
  }
}
