/** What shows whether a reader wants Python. */

/** In a link: the theme's search highlighting, and what other sites add to count clicks. */
export const FOREIGN = /^(q|utm_\w+|fbclid|gclid)$/;

export function savingData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
}
