// Copy and Download. The worker makes the bytes, so the page never touches the text.
import { quoted } from "../../../core/issues/quoting.ts";
import { callWorker } from "../../../platform/page/checking/checker.ts";
import { writeClipboard } from "../../../platform/page/clipboard.ts";
import { currentDocument } from "../../../platform/page/editor/documents.ts";
import { isBlank } from "../../../platform/page/editor/status.ts";
import { notice, tell, tellIfSlow } from "../../../platform/page/state.ts";
import { sizeWords } from "../../../platform/page/wording.ts";

/** A browser may ask where to save before it reads the blob. */
const DOWNLOAD_LIFE_MS = 300_000;
const LONE_SURROGATE = "Half of a surrogate pair, which UTF-8 cannot hold, became U+FFFD.";

export async function copyText(): Promise<void> {
  if (isBlank.peek()) return tell("Nothing to copy: there is no text yet.");
  const exporting = callWorker((service) => service.exportText());
  const isCopied = await tellIfSlow("Copying…", writeClipboard(exporting.then((exported) => exported?.blob)));
  const exported = await exporting;
  if (isCopied && exported)
    confirm(`Copied ${sizeWords(exported.blob.size)}.`, [exported.hasLoneSurrogate && LONE_SURROGATE]);
  else
    notice.value = {
      message: "The text could not be copied. Select it and copy it with the keyboard, or download it.",
    };
}

export async function downloadText(): Promise<void> {
  if (isBlank.peek()) return tell("Nothing to download: there is no text yet.");
  const { name: ownName, dialect, encoding, lineEnds, model, fileFindings } = currentDocument.peek();
  const name = ownName ?? `document.${dialect.peek()}`;
  const lineEnd = model.getEOL() === "\n" ? "LF" : "CRLF";
  const exported = await tellIfSlow(
    "Preparing the download…",
    callWorker((service) => service.exportText(lineEnds)),
  );
  if (!exported) {
    notice.value = { message: "The download could not be made. Your text is untouched." };
    return;
  }
  // As text/plain, a browser might add ".txt" to the name.
  const href = URL.createObjectURL(exported.blob.slice(0, undefined, "application/octet-stream"));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
  confirm(`Downloaded ${quoted(name)}.`, [
    encoding !== "UTF-8" && `It is UTF-8, though the file was ${encoding}.`,
    fileFindings.some(({ code }) => code === "byte-order-mark") && "The byte-order mark is left out.",
    lineEnds === "mixed" && `Its line ends were mixed, and are now all ${lineEnd}.`,
    exported.hasLoneSurrogate && LONE_SURROGATE,
  ]);
}

function confirm(message: string, caveats: (string | false)[]): void {
  const said = caveats.filter(Boolean);
  notice.value = { message: [message, ...said].join(" "), tone: said.length > 0 ? "neutral" : "good" };
}
