/** Finding a clear spot for each label of a plot. All in pixels. */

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

const HEIGHT = 14;
const CHARACTER_WIDTH = 6.4;
const GAP = 5;
const SAMPLE = 5;

export function textWidth(text: string): number {
  return text.replaceAll("_", "").length * CHARACTER_WIDTH;
}

export class Labeller {
  private readonly ink: Point[] = [];
  private readonly taken: Box[] = [];

  constructor(private readonly frame: Box) {}

  /** Keep labels off this line. */
  avoid(line: Point[]): void {
    line.forEach(([x, y], index) => {
      const [nextX, nextY] = line[index + 1] ?? [x, y];
      const count = Math.min(150, Math.hypot(nextX - x, nextY - y) / SAMPLE || 1);
      for (let step = 0; step < count; step++) {
        this.ink.push([x + ((nextX - x) * step) / count, y + ((nextY - y) * step) / count]);
      }
    });
  }

  /** The centre of the least cluttered of the spots, the earlier being preferred. */
  place(text: string, spots: Spot[]): Point {
    const halfWidth = textWidth(text) / 2;
    let best = { cost: Infinity, box: this.frame };
    for (const { at, across, down } of spots) {
      const x = at[0] + across * (halfWidth + GAP);
      const y = at[1] + down * (HEIGHT / 2 + GAP - 2);
      const box = {
        left: x - halfWidth,
        right: x + halfWidth,
        top: y - HEIGHT / 2,
        bottom: y + HEIGHT / 2,
      };
      const cost = this.clutter(box);
      if (cost < best.cost) best = { cost, box };
      if (cost === 0) break;
    }
    this.taken.push(best.box);
    const { left, right, top, bottom } = best.box;
    return [(left + right) / 2, (top + bottom) / 2];
  }

  private clutter(box: Box): number {
    const { left, right, top, bottom } = box;
    const { frame } = this;
    const outside = Math.max(
      0,
      frame.left - left,
      right - frame.right,
      frame.top - top,
      bottom - frame.bottom,
    );
    const overlaps = this.taken.filter(
      (other) =>
        other.left < right && other.right > left && other.top < bottom && other.bottom > top,
    );
    const crossed = this.ink.filter(([x, y]) => x > left && x < right && y > top && y < bottom);
    return 10 * outside + 60 * overlaps.length + crossed.length;
  }
}
