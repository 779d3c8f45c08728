/** Features that attach to a widget and keep part of its state. */

import { explore } from "../explore";
import { practice } from "../practice";
import type { Reply, Request } from "../sheet";
import { snippet } from "../snippet";
import type { Call } from "../snippet/code";
import type { Widget } from "./widget";

export interface Tool {
  /** Whether it has state of its own, which only Python can show. */
  readonly active: boolean;
  /** Takes its parameters out of a link. Returns a phrase for each that it could not use. */
  open(link: URLSearchParams): string[];
  save(link: URLSearchParams): void;
  reset(): void;
  /** Changes the request that reworks the sheet. */
  amend?(request: Request): void;
  /** Hears of each edit at once, before Python does. */
  edited?(): void;
  /** Hears of each change that leaves the sheet as it is. */
  adjusted?(): void;
  /** Adds its part to the Python that reproduces the page. */
  describe?(call: Call): void;
  /** Sees the reply to the latest edit, after the form has. */
  settled?(reply: Reply): void;
}

/** Practice comes first, since an exercise takes the whole link for itself. */
export const TOOLS: ((widget: Widget) => Tool)[] = [practice, explore, snippet];
