// Which draft each of this tab's documents is kept in. A document takes over the draft of the one that it replaces.
import { onTextSent } from "../../../platform/page/checking/checker.ts";
import {
  currentDocument,
  loadText,
  type OpenDocument,
  type Origin,
  onDialectChosen,
  undo,
} from "../../../platform/page/editor/documents.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { isBlank } from "../../../platform/page/editor/status.ts";
import { parts } from "../../../platform/page/parts.ts";
import { keepsDrafts } from "../../../platform/page/settings.ts";
import { notice, tell } from "../../../platform/page/state.ts";
import { tellStorageTrouble } from "../../../platform/page/trouble.ts";
import { claim, deleteDraft, idleDrafts, newId } from "./draft-store.ts";
import { DraftWriter } from "./draft-writer.ts";
import { remember } from "./tab-memory.ts";

/** A draft that this tab holds. */
export interface HeldDraft {
  readonly writer: DraftWriter;
  parts: Record<string, unknown>;
  /** The first blank text, or a link's. Nothing is stored until it is changed. */
  untouched: OpenDocument | undefined;
}

const held = new Map<string, HeldDraft>();
const draftOf = new WeakMap<OpenDocument, HeldDraft>();
const otherTabs = new BroadcastChannel("jsonproof-keeps-drafts");

let current = newDraft();
/** For the document that is being loaded. */
let incoming: { draft: HeldDraft; isUntouched: boolean } | undefined;
let knowsSettings = false;
let isSaveDue = false;

/** Saves at every change. Call it before the checker starts, so that a change is known here first. */
export function keepDrafts(settingsLoaded: Promise<unknown>): void {
  current.untouched = currentDocument.peek();
  currentDocument.subscribe(followDocument);
  editor.onDidChangeModelContent(({ changes, isFlush, isEolChange }) => {
    const edits = changes.map(({ rangeOffset: start, rangeLength, text }) => ({
      start,
      end: start + rangeLength,
      text,
    }));
    current.writer.follow(currentDocument.peek(), isFlush || isEolChange ? undefined : edits);
    current.untouched = undefined;
  });
  onDialectChosen(() => {
    if (!isBlank.peek()) current.untouched = undefined;
  });
  parts.subscribe((value) => {
    if (value === current.parts) return;
    current.parts = value;
    current.untouched = undefined;
    saveSoon();
  });
  onTextSent(saveSoon);
  otherTabs.onmessage = ({ data }) => void setKeeping(data === true);
  window.addEventListener("beforeunload", (event) => {
    if (current.writer.isBehind) event.preventDefault();
  });
  void settingsLoaded.then(() => {
    knowsSettings = true;
    saveSoon();
  });
}

export function currentDraft(): HeldDraft {
  return current;
}

export function newDraft(): HeldDraft {
  const id = newId();
  void claim(id, { isNew: true });
  return hold(id);
}

export function isHeldHere(id: string): boolean {
  return held.has(id);
}

/** Undefined if another tab holds it. */
export async function claimDraft(id: string): Promise<HeldDraft | undefined> {
  return held.get(id) ?? ((await claim(id)) ? hold(id) : undefined);
}

/** Loads a text that is kept in another draft than the present one, which stays as it is. */
export function loadInto(draft: HeldDraft, text: string, origin: Origin, { isUntouched = false } = {}): void {
  incoming = { draft, isUntouched };
  loadText(text, origin);
  incoming = undefined;
}

/** Whether a reload would bring the text back. */
export async function isTextKept(): Promise<boolean> {
  return isBlank.peek() || current.untouched !== undefined || (keepsDrafts.peek() && current.writer.settled());
}

/** Empties the editor too, or the next key would store the text again. */
export function forgetDraft(): void {
  if (isBlank.peek() && !hasParts()) {
    tell("There is no draft to forget.");
    return;
  }
  void current.writer.forget();
  loadInto(newDraft(), "", {});
  notice.value = { message: "The draft is forgotten.", tone: "neutral", action: { label: "Undo", run: undo } };
}

/** Another tab's draft is that tab's to forget. */
export async function forgetStoredDraft(id: string): Promise<void> {
  await (await claimDraft(id))?.writer.forget();
}

export async function toggleKeeping(): Promise<void> {
  const keeps = !keepsDrafts.peek();
  otherTabs.postMessage(keeps);
  await setKeeping(keeps);
  tell(
    keeps ? "Your text is now kept in this browser." : "Drafts are no longer kept, and the stored ones are deleted.",
  );
}

async function setKeeping(keeps: boolean): Promise<void> {
  keepsDrafts.value = keeps;
  if (keeps) return saveSoon();
  try {
    await Promise.all([...held.values()].map(({ writer }) => writer.forget()));
    await Promise.all((await idleDrafts()).map(({ id }) => deleteDraft(id)));
  } catch (cause) {
    tellStorageTrouble(cause);
  }
}

function hold(id: string): HeldDraft {
  const draft = { writer: new DraftWriter(id), parts: {}, untouched: undefined };
  held.set(id, draft);
  return draft;
}

function followDocument(document: OpenDocument): void {
  current = incoming?.draft ?? draftOf.get(document) ?? current;
  draftOf.set(document, current);
  if (incoming?.isUntouched) current.untouched = document;
  if (current.untouched !== document) current.untouched = undefined;
  parts.value = current.parts;
}

/** At the end of this task, so that the changes of one key press are one write. */
function saveSoon(): void {
  if (isSaveDue) return;
  isSaveDue = true;
  queueMicrotask(() => {
    isSaveDue = false;
    if (!knowsSettings || !keepsDrafts.peek() || current.untouched) return;
    remember("draft", current.writer.id);
    if (isBlank.peek() && !hasParts()) void current.writer.forget();
    else current.writer.save(currentDocument.peek());
  });
}

function hasParts(): boolean {
  return Object.keys(parts.peek()).length > 0;
}
