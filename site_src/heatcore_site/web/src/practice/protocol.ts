/** The replies of `heatcore._bridge.practice` and `mark`. */

import type { Reply } from "../sheet";

export interface Question {
  name: string;
  label: string;
  symbol: string;
  unit: string;
  units: string[];
}

export interface Exercise {
  /** As a link holds them. */
  givens: Record<string, string>;
  questions: Question[];
}

export interface PracticeReply extends Reply {
  exercise?: Exercise;
}

export interface Mark {
  verdict: "right" | "slip" | "wrong" | "unread";
  message: string;
}

export interface MarkReply {
  errors: Record<string, string>;
  marks?: Record<string, Mark>;
}
