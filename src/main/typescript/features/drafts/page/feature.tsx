import { currentDocument, dropEarlierDocuments } from "../../../platform/page/editor/documents.ts";
import { isBlank } from "../../../platform/page/editor/status.ts";
import { keepSettings, keepsDrafts } from "../../../platform/page/settings.ts";
import { freshReport, isReadingFile, notice, showsWarning } from "../../../platform/page/state.ts";
import { tellStorageTrouble } from "../../../platform/page/trouble.ts";
import { followLinks, openLink } from "../../sharing/page/feature.ts";
import { asDraft } from "./draft-record.ts";
import { idleDrafts, pruneDrafts, readRecord, type StoredDraft } from "./draft-store.ts";
import { currentDraft, forgetDraft, keepDrafts } from "./drafts.ts";
import { openDraft, tellUnreadable } from "./open-draft.ts";
import { recall, remember } from "./tab-memory.ts";

/** A text this long may be what crashed the tab. */
const HEAVY_DRAFT = 10_000_000;

/** Brings back the settings, then opens the link in the address or else the draft. */
export function startKeeping(): void {
  const ownId = recall("draft");
  const blank = currentDocument.peek();
  const settingsLoaded = keepSettings().catch(tellStorageTrouble);
  keepDrafts(settingsLoaded);
  followLinks();
  const isUnused = (): boolean => currentDraft().untouched === blank && !isReadingFile.peek();
  const finding = settingsLoaded
    .then(() => (keepsDrafts.peek() ? findDraft(ownId) : undefined))
    .catch(tellStorageTrouble);
  void Promise.all([finding, openLink()])
    .then(([draft, isLinkOpen]) => (draft ? restore(draft, isLinkOpen, isUnused) : undefined))
    .then(freshReport)
    .then(pruneDrafts)
    .catch(tellStorageTrouble);
}

/** The tab's own if it has had one, and otherwise the latest that no open tab holds. */
async function findDraft(ownId: string | undefined): Promise<StoredDraft | undefined> {
  if (!ownId) return (await idleDrafts())[0];
  const stored = await readRecord(ownId);
  const record = asDraft(stored);
  if (stored !== undefined && !record) tellUnreadable();
  return record && { id: ownId, record };
}

async function restore({ id, record }: StoredDraft, isLinkOpen: boolean, isUnused: () => boolean): Promise<void> {
  const open = (): void => void openDraft(id);
  if (isLinkOpen) return say("Opened a shared link. Your draft is kept.", "Back to your draft", open);
  const isHeavy = record.length > HEAVY_DRAFT;
  if (isHeavy && recall("restoring") === id) {
    return say("Your draft is large, and did not finish opening last time.", "Open the draft", open);
  }
  if (isHeavy) remember("restoring", id);
  const outcome = await openDraft(id, isUnused);
  if (outcome === "opened") {
    dropEarlierDocuments();
    if (!isBlank.peek()) say("Restored your draft.", "Forget it", forgetDraft);
  } else if (outcome === "unwanted") {
    say("Your earlier draft is kept.", "Open the draft", open);
  }
  await freshReport();
  if (isHeavy) remember("restoring", "");
}

/** Not over a warning, such as that of a damaged link. */
function say(message: string, label: string, run: () => void): void {
  if (!showsWarning()) notice.value = { message, tone: "neutral", action: { label, run } };
}
