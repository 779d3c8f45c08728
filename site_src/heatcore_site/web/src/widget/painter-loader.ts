/** Fetching the renderer, which with KaTeX and Plot is most of the site's script. */

import type { Painter } from "./painter";

let loading: Promise<typeof Painter> | null = null;

export function loadPainter(): Promise<typeof Painter> {
  loading ??= import("./painter").then(
    (module) => module.Painter,
    (error: unknown) => {
      // A browser remembers a failed import by its address, so a retry must ask for another.
      const address = /https?:\S+\.js/.exec(String(error))?.[0];
      loading = null;
      if (!address) throw error;
      return import(`${address}?retry=${Date.now()}`).then((module) => module.Painter);
    },
  );
  return loading;
}
