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
    // Over plain http there is neither, and an older Firefox has only the first.
    if (!navigator.clipboard || typeof ClipboardItem === "undefined") return copyByCommand(await (await blob).text());
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    return false;
  }
}

/** Browsers allow this for a few seconds after a click or a key. It leaves the focus and the selection alone. */
function copyByCommand(text: string): boolean {
  let isWritten = false;
  const write = (event: ClipboardEvent): void => {
    event.preventDefault();
    // A focused editor would put its own selection there.
    event.stopImmediatePropagation();
    event.clipboardData?.setData("text/plain", text);
    isWritten = event.clipboardData !== null;
  };
  addEventListener("copy", write, { capture: true });
  const isAllowed = document.execCommand("copy");
  removeEventListener("copy", write, { capture: true });
  return isAllowed && isWritten;
}
