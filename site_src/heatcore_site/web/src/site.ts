/** What the build tells the page, and the one Python that all pages share. */

import { element } from "./html";
import { type CallOptions, type Config, Python } from "./runtime/client";

interface Settings extends Omit<Config, "root"> {
  /** The site's root, from the page that was opened first. */
  root: string;
  /** Changes with the scripts and with Python, so that a page from another build is noticed. */
  build: string;
  /** Whether the site has the theory pages, charts and tables that sheets link to. */
  reference: boolean;
  /** Whether it has a service worker. */
  offline: boolean;
}

const settings: Settings = JSON.parse(element(document, "#heatcore-settings").textContent ?? "");

export const root = new URL(settings.root, location.href).href;
export const { offline } = settings;
export const referenceRoot = settings.reference ? root : null;
export const python = new Python({ ...settings, root });

/** Sends a request to `heatcore._bridge`. */
export async function ask<Reply>(request: { op: string }, options?: CallOptions): Promise<Reply> {
  return JSON.parse(await python.call(JSON.stringify(request), options));
}

/** A page from another deployment, swapped in by instant navigation, must not meet this Python. */
export function reloadIfForeign(element: HTMLElement): boolean {
  const foreign = element.dataset.build !== settings.build;
  if (foreign) location.reload();
  return foreign;
}
