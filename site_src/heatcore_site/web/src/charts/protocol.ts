/** What the chart reader and `heatcore._bridge.chart` tell each other. */

export type Along = "x" | "y";

export interface Point {
  kind: string;
  x: number;
  y: number;
  /** The one axis that counts, when the reader's curve is kept. */
  along: Along | null;
}

export interface Request {
  op: "chart";
  shape: string;
  givens: Record<string, string>;
  point: Point | null;
  /** For each chart, where along its x axis to sample the reader's curve. */
  curves: Record<string, number[]>;
}

export interface Mark {
  /** Null if infinite. */
  x: number | null;
  y: number;
  curve: number[];
  where: string;
  value: string;
  remark: string;
}

export interface Reply {
  errors: Record<string, string>;
  boxes?: Record<string, string>;
  marks?: Record<string, Mark>;
}
