/** What the build, the page and the service worker tell each other. */

/** Written by `heatcore_site.offline`. */
export interface Deployment {
  /** Changes with any file. */
  version: string;
  /** The mark that this deployment's pages carry. */
  build: string;
  /** The start of each file's SHA-256 in hex, by its path from the site's root. */
  files: Record<string, string>;
  /** The files that every page needs. */
  shell: string[];
  /** The files that a live page needs. */
  live: string[];
}

export type Order =
  { type: "keep"; addresses: string[]; live: boolean } | { type: "save" } | { type: "ask" };

export type Report =
  | { type: "progress"; fraction: number }
  | { type: "done"; whole: boolean }
  | { type: "failed"; message: string };
