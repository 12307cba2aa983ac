// What the page asks of the browser it runs in.
import { type ReadonlySignal, signal } from "@preact/signals";

/** By the same test as Monaco's, so that the two agree on Command and Control. */
export function isMac(): boolean {
  return navigator.userAgent.includes("Macintosh");
}

export function mediaMatches(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

/** Tells whether it worked. Safari lets a page write only during the click, so the content may still be on its way. */
export async function writeClipboard(content: Promise<Blob | undefined>): Promise<boolean> {
  const blob = content.then((made) => made ?? Promise.reject(new Error("There is nothing to copy")));
  blob.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    return false;
  }
}

/** Where the panel goes under the editor. A low window, as at 200% zoom, has more width than height to share. */
export const PANEL_BELOW = "(max-width: 599px), (max-width: 720px) and (min-height: 481px)";
