import { currentDocument } from "../../../platform/page/editor/documents.ts";
import { notice, tellIfSlow } from "../../../platform/page/state.ts";
import { readDraft } from "./draft-store.ts";
import { claimDraft, currentDraft, loadInto, newDraft } from "./drafts.ts";

/** Opens a stored draft, or a copy where another tab holds it. `isWanted` is asked at the last moment. */
export async function openDraft(id: string, isWanted = () => true): Promise<"opened" | "unwanted" | "unreadable"> {
  if (!isWanted()) return "unwanted";
  const [own] = await Promise.all([claimDraft(id), currentDraft().writer.settled()]);
  const stored = await tellIfSlow("Opening the draft…", readDraft(id)).catch(() => undefined);
  if (!stored) {
    tellUnreadable();
    return "unreadable";
  }
  if (!isWanted()) return "unwanted";
  const { name, dialect, encoding, lineEnds, fileFindings, parts } = stored.record;
  const draft = Object.assign(own ?? newDraft(), { parts });
  loadInto(draft, stored.text, { name, dialect, encoding, lineEnds, fileFindings });
  own?.writer.resume(currentDocument.peek(), stored.record);
  return "opened";
}

export function tellUnreadable(): void {
  notice.value = {
    message: "The stored draft could not be read: it is damaged, or from a newer version. It has been left as it is.",
  };
}
