import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { counted, excerpt } from "../../../core/issues/quoting.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { tellStorageTrouble } from "../../../platform/page/trouble.ts";
import { idleDrafts, listDrafts, type StoredDraft } from "./draft-store.ts";
import { currentDraft, forgetStoredDraft, isHeldHere } from "./drafts.ts";
import { openDraft } from "./open-draft.ts";

interface Row extends StoredDraft {
  isInOtherTab: boolean;
}

const PREVIEW_LENGTH = 120;

const rows = signal<Row[] | undefined>(undefined);
export const isListingDrafts = computed(() => rows.value !== undefined);

export async function listDraftsInDialog(): Promise<void> {
  const [all, idle] = await Promise.all([listDrafts(), idleDrafts()]).catch((cause) => {
    tellStorageTrouble(cause);
    return [[], []] as [StoredDraft[], StoredDraft[]];
  });
  rows.value = all
    .filter(({ id }) => id !== currentDraft().writer.id)
    .map((draft) => ({ ...draft, isInOtherTab: !isHeldHere(draft.id) && !idle.some(({ id }) => id === draft.id) }));
}

export function DraftsDialog(): JSX.Element {
  const shown = rows.value ?? [];
  const forgettable = shown.filter(({ isInOtherTab }) => !isInOtherTab);
  return (
    <dialog class="review drafts" aria-labelledby="drafts-title" ref={showModal} onClose={close}>
      <div class="dialog-header">
        <h2 id="drafts-title">Other drafts</h2>
        <p>Each tab keeps its own text, in this browser only.</p>
      </div>
      <div class="dialog-body">
        {shown.length === 0 && <p class="no-drafts">There are no other drafts.</p>}
        <ul>
          {shown.map((row) => (
            <DraftRow key={row.id} {...row} />
          ))}
        </ul>
      </div>
      <div class="dialog-footer">
        <span>
          {forgettable.length > 1 && (
            <button type="button" class="button outlined" onClick={() => forget(forgettable.map(({ id }) => id))}>
              Forget all
            </button>
          )}
        </span>
        <button type="button" class="button primary" onClick={close}>
          Close
        </button>
      </div>
    </dialog>
  );
}

function DraftRow({ id, record, isInOtherTab }: Row): JSX.Element {
  const { name, savedAt, length, preview } = record;
  const when = new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const open = (): void => {
    close();
    void openDraft(id);
  };
  return (
    <li class="draft">
      <div>
        <strong>{name ? excerpt(name) : "Untitled"}</strong>{" "}
        <span>
          {when}, {counted(length, "character")}
          {isInOtherTab && ", open in another tab"}
        </span>
        <samp>{excerpt(preview.replace(/\s+/g, " "), PREVIEW_LENGTH)}</samp>
      </div>
      <button type="button" class="button outlined" onClick={open}>
        {isInOtherTab ? "Open a copy" : "Restore"}
      </button>
      {!isInOtherTab && (
        <button type="button" class="button outlined" onClick={() => forget([id])}>
          Forget
        </button>
      )}
    </li>
  );
}

async function forget(ids: string[]): Promise<void> {
  await Promise.all(ids.map(forgetStoredDraft));
  if (isListingDrafts.peek()) await listDraftsInDialog();
  document.querySelector<HTMLElement>(".drafts .primary")?.focus();
}

function showModal(dialog: HTMLDialogElement | null): void {
  // The element is not in the document yet.
  queueMicrotask(() => dialog?.showModal());
}

function close(): void {
  document.querySelector<HTMLDialogElement>(".drafts")?.close();
  rows.value = undefined;
  editor.focus();
}
