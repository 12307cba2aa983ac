// The drafts of all tabs. A tab holds a Web Lock on each draft that it writes, until it closes or crashes.
import { get, promisifyRequest } from "idb-keyval";
import { MAX_DOCUMENT_SIZE } from "../../../core/text/limits.ts";
import { keysFrom, store, write } from "../../../platform/workers/storage.ts";
import { asDraft, type DraftRecord, textOfDraft } from "./draft-record.ts";

export interface StoredDraft {
  id: string;
  record: DraftRecord;
}

/** Drafts that no tab holds. Together they also stay within the size of one document. */
const MAX_IDLE_DRAFTS = 10;
/** After a reload, the page before may take a moment to let go. */
const LOCK_PATIENCE_MS = 300;
const DRAFT_PREFIX = "draft:";

export const draftKey = (id: string): string => DRAFT_PREFIX + id;
export const newTextKey = (id: string): string => `text:${id}:${newId()}`;
const lockName = (id: string): string => `jsonproof-draft-${id}`;

/** Not `randomUUID`, which needs a secure context. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/** Whether this tab now holds the draft. Without locks it never does, and so works on a copy. */
export function claim(id: string, { isNew = false } = {}): Promise<boolean> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(false);
    const holdForever = (): Promise<never> => new Promise(() => resolve(true));
    // Nobody else can hold a new draft, so a slow answer is no reason to give up and leave it open to other tabs.
    navigator.locks
      .request(lockName(id), isNew ? {} : { signal: AbortSignal.timeout(LOCK_PATIENCE_MS) }, holdForever)
      .catch(() => resolve(false));
  });
}

/** The latest first. Records that this release cannot read are not among them, and so are never touched. */
export async function listDrafts(): Promise<StoredDraft[]> {
  const range = keysFrom(DRAFT_PREFIX);
  const [keys, values] = await store("readonly", (records) =>
    Promise.all([promisifyRequest(records.getAllKeys(range)), promisifyRequest<unknown[]>(records.getAll(range))]),
  );
  const drafts = keys.flatMap((key, index) => {
    const record = asDraft(values[index]);
    return record ? [{ id: String(key).slice(DRAFT_PREFIX.length), record }] : [];
  });
  return drafts.sort((a, b) => b.record.savedAt - a.record.savedAt);
}

/** Those that no open tab holds. */
export async function idleDrafts(): Promise<StoredDraft[]> {
  const [drafts, isHeld] = await Promise.all([listDrafts(), heldDrafts()]);
  return drafts.filter(({ id }) => !isHeld(id));
}

export function readRecord(id: string): Promise<unknown> {
  return get(draftKey(id), store);
}

/** Undefined if the draft is gone or cannot be read. Its two records are read at one moment. */
export async function readDraft(id: string): Promise<{ record: DraftRecord; text: string } | undefined> {
  return store("readonly", async (records) => {
    const record = asDraft(await promisifyRequest<unknown>(records.get(draftKey(id))));
    const text = record && textOfDraft(record, await promisifyRequest<unknown>(records.get(record.textKey)));
    return record && text !== undefined ? { record, text } : undefined;
  });
}

export function deleteTexts(records: IDBObjectStore, id: string): void {
  records.delete(keysFrom(`text:${id}:`));
}

export function deleteDraft(id: string): Promise<void> {
  return write((records) => {
    records.delete(draftKey(id));
    deleteTexts(records, id);
  });
}

/** Drops the oldest idle drafts, and the text of a first save that was cut short. */
export async function pruneDrafts(): Promise<void> {
  let size = 0;
  for (const [index, { id, record }] of (await idleDrafts()).entries()) {
    size += record.length;
    if (index >= MAX_IDLE_DRAFTS || (index > 0 && size > MAX_DOCUMENT_SIZE)) await deleteDraft(id);
  }
  const keys = (await store("readonly", (records) => promisifyRequest(records.getAllKeys()))).map(String);
  const isHeld = await heldDrafts();
  for (const key of keys) {
    const id = /^text:(\w+):/.exec(key)?.[1];
    if (id && !isHeld(id) && !keys.includes(draftKey(id))) await deleteDraft(id);
  }
}

async function heldDrafts(): Promise<(id: string) => boolean> {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  return (id) => held.some(({ name }) => name === lockName(id));
}
