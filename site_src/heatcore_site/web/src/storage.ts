/** What is kept on the device. Storage may be full or forbidden, and then nothing is kept. */

import { root } from "./site";

/** Two copies of the site on one host each have their own. */
function keyOf(name: string): string {
  return `heatcore:${new URL(root).pathname}:${name}`;
}

export function recall(name: string): Record<string, unknown> {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(keyOf(name)) ?? "{}");
    return typeof stored === "object" ? { ...stored } : {};
  } catch {
    return {};
  }
}

/** Returns whether it was kept. */
export function remember(name: string, record: { version: number }): boolean {
  try {
    localStorage.setItem(keyOf(name), JSON.stringify(record));
    return true;
  } catch {
    return false;
  }
}
