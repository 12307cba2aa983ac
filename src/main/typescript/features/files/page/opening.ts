import { signal } from "@preact/signals";
import { dialectOfFile } from "../../../core/decoding/file-dialect.ts";
import type { Dialect } from "../../../core/issues/dialect.ts";
import { quoted } from "../../../core/issues/quoting.ts";
import { MAX_DOCUMENT_SIZE } from "../../../core/text/limits.ts";
import { checkAgain, forget, readFile } from "../../../platform/page/checking/checker.ts";
import { currentDocument, loadText, newDocumentId, undo } from "../../../platform/page/editor/documents.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { isBlank } from "../../../platform/page/editor/status.ts";
import { isReadingFile, notice } from "../../../platform/page/state.ts";
import { sizeWords } from "../../../platform/page/wording.ts";

export const FILE_INPUT_ID = "open-file";
export const isDraggingFile = signal(false);
/** The drop zone that a file is over, in which case it is not meant as the document. */
export const zoneUnderDrag = signal<EventTarget | undefined>(undefined);

const dropZones = new WeakMap<EventTarget, (files: File[]) => unknown>();
let latestId: number | undefined;

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

/** Opens the first of the files. Where that fails, the page says why and the text stays. */
export async function openFiles([file, ...others]: File[]): Promise<void> {
  if (!file || refuseIfTooLarge(quoted(file.name), file.size)) return;
  const hadText = !isBlank.peek();
  if (!(await loadFile(file, dialectOfFile(file.name)))) return;
  const name = quoted(file.name);
  const message = others.length > 0 ? `One file at a time: opened ${name}.` : `Opened ${name} in place of your text.`;
  if (file.size === 0) tellUndoable(`${name} is empty.`, hadText);
  else if (hadText || others.length > 0) tellUndoable(message, hadText);
}

/** Reads the open file again, as one undo step. */
export async function reopenAs(encoding: string): Promise<void> {
  const { file, dialect } = currentDocument.peek();
  if (!file || !(await loadFile(file, dialect.peek(), encoding))) return;
  const used = currentDocument.peek().encoding;
  const isChosen = used.toLowerCase() === encoding;
  tellUndoable(
    isChosen ? `Reopened as ${used}.` : `The file's byte-order mark says ${used}, so it is read as that.`,
    true,
  );
}

/** The text stays as it is, with any edits: only the doubt goes. */
export function acceptGuessedEncoding(): void {
  const current = currentDocument.peek();
  current.fileFindings = current.fileFindings.filter(({ code }) => code !== "not-utf8");
  checkAgain();
  editor.focus();
}

async function loadFile(file: File, dialect: Dialect | undefined, chosenEncoding?: string): Promise<boolean> {
  const id = newDocumentId();
  latestId = id;
  isReadingFile.value = true;
  const decoded = await readFile(id, file, chosenEncoding);
  const binary = decoded?.issues.find(({ code }) => code === "binary-file");
  const isLatest = id === latestId;
  const loads = isLatest && decoded !== undefined && !binary;
  if (loads) {
    const { text, ...about } = decoded;
    notice.value = undefined;
    loadText(text, { ...about, id, name: file.name, file, dialect });
  } else {
    forget(id);
    const cause = binary ? `was not opened. ${binary.message}` : "could not be read";
    if (isLatest) notice.value = { message: `${quoted(file.name)} ${cause}. Your text is untouched.` };
  }
  if (isLatest) isReadingFile.value = false;
  return loads;
}

function tellUndoable(message: string, offersUndo: boolean): void {
  notice.value = { message, tone: "neutral", action: offersUndo ? { label: "Undo", run: undo } : undefined };
}

export function refuseIfTooLarge(subject: string, size: number): boolean {
  if (size <= MAX_DOCUMENT_SIZE) return false;
  const limit = sizeWords(MAX_DOCUMENT_SIZE);
  notice.value = { message: `${subject} is ${sizeWords(size)}, over the limit of ${limit}. Your text is untouched.` };
  return true;
}

export function acceptDropsOn(zone: Element, take: (files: File[]) => unknown): void {
  dropZones.set(zone, take);
}

export function acceptDroppedFiles(): void {
  const onFileDrag = (type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event);
    };
    window.addEventListener(type, listener, { capture: true });
  };
  const zoneOf = (event: DragEvent): EventTarget | undefined =>
    event.composedPath().find((target) => dropZones.has(target));
  const endDrag = (): void => {
    isDraggingFile.value = false;
    zoneUnderDrag.value = undefined;
  };
  onFileDrag("dragover", (event) => {
    zoneUnderDrag.value = zoneOf(event);
    isDraggingFile.value = !zoneUnderDrag.value;
  });
  onFileDrag("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) endDrag();
  });
  onFileDrag("drop", (event) => {
    endDrag();
    const take = dropZones.get(zoneOf(event) ?? window) ?? openFiles;
    void take([...(event.dataTransfer?.files ?? [])]);
  });
}
