/** What rendering needs to know about the place that it renders for. */

export interface Context {
  /** The site's root, for links to its reference pages; null on a site that has none. */
  root: string | null;
  document: Document;
  /** The widths to draw figures at; the style sheet shows the one that fits. */
  sizes: Size[];
  /** Inside SVG text. */
  svg?: boolean;
  /** Whether a step carries its own title and reason, there being no prose around it. */
  titled?: boolean;
  /** Which frame of a figure to draw; by default the last. */
  frame?: number;
}

export type Size = "narrow" | "wide";
