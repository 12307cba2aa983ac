// What the page asks of the browser it runs in.
import { type ReadonlySignal, signal } from "@preact/signals";

const GESTURE_TIMERS_MS = [20, 60, 150, 300, 600, 900];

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
    // Over plain http there is neither, and an older Firefox has only the first.
    if (!navigator.clipboard || typeof ClipboardItem === "undefined") return await copyByCommand(blob);
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    return false;
  }
}

/** The older way to copy. It leaves the focus and the selection alone. */
async function copyByCommand(content: Promise<Blob>): Promise<boolean> {
  const text = await withinGesture(content.then((blob) => blob.text()));
  let isWritten = false;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  // Without this, WebKit copies only when something is selected.
  addEventListener("beforecopy", (event) => event.preventDefault(), options);
  const write = (event: ClipboardEvent): void => {
    event.preventDefault();
    // A focused editor would put its own selection there.
    event.stopImmediatePropagation();
    event.clipboardData?.setData("text/plain", text);
    isWritten = event.clipboardData !== null;
  };
  addEventListener("copy", write, options);
  const isAllowed = document.execCommand("copy");
  listening.abort();
  return isAllowed && isWritten;
}

/** WebKit counts as part of a click only the timers that it set, for a second. So the text is handed over in one. */
async function withinGesture(coming: Promise<string>): Promise<string> {
  let text: string | undefined;
  coming.then(
    (made) => {
      text = made;
    },
    () => undefined,
  );
  for (const timer of GESTURE_TIMERS_MS.map((delay) => new Promise((resolve) => setTimeout(resolve, delay)))) {
    await timer;
    if (text !== undefined) return text;
  }
  return coming;
}

/** Where the panel goes under the editor. A low window, as at 200% zoom, has more width than height to share. */
export const PANEL_BELOW = "(max-width: 599px), (max-width: 720px) and (min-height: 481px)";

/** A browser may ask where to save before it reads the blob. */
const DOWNLOAD_LIFE_MS = 300_000;

export function saveFile(blob: Blob, name: string): void {
  // As text/plain, a browser might add ".txt" to the name.
  const href = URL.createObjectURL(blob.slice(0, undefined, "application/octet-stream"));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}
