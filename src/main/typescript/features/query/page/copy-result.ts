import { counted } from "../../../core/issues/quoting.ts";
import { writeClipboard } from "../../../platform/page/clipboard.ts";
import { notice, tell, tellIfSlow } from "../../../platform/page/state.ts";
import { sizeWords } from "../../../platform/page/wording.ts";
import type { QuerySession } from "./query-session.ts";

/** Copies the result of the query that is in the box now, even if an older one is still shown. */
export async function copyResult(session: QuerySession): Promise<void> {
  const query = session.query.peek();
  const exporting = session.askAboutText((service) => service.exportResult(query));
  const isCopied = await tellIfSlow("Copying…", writeClipboard(exporting.then((exported) => exported?.blob)));
  const exported = await exporting;
  if (!exported) return tell("Nothing was copied: the query gave no result.");
  const { blob, count } = exported;
  const what = count === undefined ? "the value" : `${counted(count, "match", "matches")} as an array`;
  notice.value = isCopied
    ? { message: `Copied ${what}, ${sizeWords(blob.size)}.`, tone: "good" }
    : { message: "The result could not be copied: the browser refused." };
}
