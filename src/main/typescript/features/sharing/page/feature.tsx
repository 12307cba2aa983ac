import { counted } from "../../../core/issues/quoting.ts";
import { MAX_DOCUMENT_SIZE } from "../../../core/text/limits.ts";
import { callWorker, onTextSent } from "../../../platform/page/checking/checker.ts";
import { writeClipboard } from "../../../platform/page/clipboard.ts";
import { currentDocument, undo } from "../../../platform/page/editor/documents.ts";
import { isBlank } from "../../../platform/page/editor/status.ts";
import { parts } from "../../../platform/page/parts.ts";
import { notice, tell, tellIfSlow } from "../../../platform/page/state.ts";
import { sizeWords } from "../../../platform/page/wording.ts";
import { currentDraft, loadInto, newDraft } from "../../drafts/page/drafts.ts";
import { downloadText } from "../../files/page/exporting.ts";
import type { LinkFault, LinkReading } from "../link.ts";

/** Mail and chat programs are known to cut links from about this length. */
const SAFE_LINK_LENGTH = 2000;

const FAULTS: Record<LinkFault, string> = {
  damaged: "This link is damaged, or was cut short on its way. Ask for it again.",
  newer: "This link was made by a newer version of jsonproof. Reload the page while online to get that version.",
  "too-large": `This link unpacks to more than the limit of ${sizeWords(MAX_DOCUMENT_SIZE)}, so it was not opened.`,
};

/** Copies a link that holds the text. */
export async function shareText(): Promise<void> {
  if (isBlank.peek()) return tell("Nothing to share: there is no text yet.");
  const about = { name: currentDocument.peek().name, parts: parts.peek() };
  const making = callWorker((service) => service.writeLink(about)).then(
    (fragment) => fragment && `${location.origin}${location.pathname}#${fragment}`,
  );
  const isCopied = await writeClipboard(
    making.then((link) => (link ? new Blob([link], { type: "text/plain" }) : undefined)),
  );
  const link = await making;
  if (link === undefined) {
    notice.value = { message: "The link could not be made. Your text is untouched." };
  } else if (link === null) {
    const action = { label: "Save as a file", run: () => void downloadText() };
    notice.value = { message: "This text is too long for a link.", tone: "neutral", action };
  } else if (!isCopied) {
    history.replaceState(null, "", link);
    tell("The link could not be copied. It is in the address bar.");
  } else if (link.length > SAFE_LINK_LENGTH) {
    tell(`Link copied. It holds the text in ${counted(link.length, "character")}, so some apps may cut it short.`);
  } else {
    notice.value = { message: "Link copied. The text is in the link itself, and on no server.", tone: "good" };
  }
}

/** The address keeps a link for as long as the editor shows the link's text, so that a reload opens it again. */
export function followLinks(): void {
  window.addEventListener("hashchange", () => void openLink());
  onTextSent(() => {
    if (location.hash && !currentDraft().untouched) clearLink();
  });
}

/** Opens the link in the address, if there is one, beside the draft. Tells whether it did. */
export async function openLink(): Promise<boolean> {
  const fragment = location.hash.slice(1);
  if (!fragment) return false;
  const reading = await tellIfSlow(
    "Opening the link…",
    callWorker<LinkReading | null | undefined>((service) => service.readLink(fragment)),
  );
  await currentDraft().writer.settled();
  const isOutdated = location.hash !== "" && location.hash !== `#${fragment}`;
  if (reading === null || isOutdated) return false;
  if (!reading) {
    const retry = (): void => {
      location.hash = fragment;
    };
    clearLink();
    notice.value = {
      message: "The link could not be opened. Check the connection.",
      action: { label: "Try again", run: retry },
    };
    return false;
  }
  if ("fault" in reading) {
    notice.value = { message: FAULTS[reading.fault] };
    return false;
  }
  const { text, name, dialect, parts = {} } = reading.shared;
  const action = isBlank.peek() ? undefined : { label: "Back to your text", run: goBack };
  loadInto(Object.assign(newDraft(), { parts }), text, { name, dialect }, { isUntouched: true });
  notice.value = { message: "Opened a shared link.", tone: "good", action };
  return true;
}

function goBack(): void {
  clearLink();
  undo();
}

function clearLink(): void {
  history.replaceState(null, "", location.pathname + location.search);
}
