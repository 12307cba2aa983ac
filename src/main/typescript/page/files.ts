import { signal } from "@preact/signals";
import { dialectOfFile } from "../features/file-dialect.ts";
import { quoted } from "../issues/quoting.ts";
import { MAX_DOCUMENT_SIZE } from "../text/limits.ts";
import { forget, readFile } from "./checking/checker.ts";
import { loadText, newDocumentId } from "./editor/documents.ts";
import { isReadingFile, notice } from "./state.ts";
import { sizeWords } from "./wording.ts";

export const FILE_INPUT_ID = "open-file";
export const isDraggingFile = signal(false);

let latestFile: File | undefined;

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

/** Opens the first of the files. Where that fails, the page says why and the text stays. */
export async function openFiles([file, ...others]: File[]): Promise<void> {
  if (!file || refuseIfTooLarge(quoted(file.name), file.size)) return;
  latestFile = file;
  isReadingFile.value = true;
  const id = newDocumentId();
  const decoded = await readFile(id, file);
  if (file !== latestFile) return forget(id);
  if (decoded) {
    notice.value = others.length > 0 ? { message: `One file at a time: opened ${quoted(file.name)}.` } : undefined;
    loadText(decoded.text, {
      id,
      name: file.name,
      encoding: decoded.encoding.toUpperCase(),
      dialect: dialectOfFile(file.name),
      issues: decoded.issues,
    });
  } else {
    notice.value = { message: `${quoted(file.name)} could not be read. Your text is untouched.` };
  }
  isReadingFile.value = false;
}

export function refuseIfTooLarge(subject: string, size: number): boolean {
  if (size <= MAX_DOCUMENT_SIZE) return false;
  const limit = sizeWords(MAX_DOCUMENT_SIZE);
  notice.value = { message: `${subject} is ${sizeWords(size)}, over the limit of ${limit}. Your text is untouched.` };
  return true;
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
  onFileDrag("dragover", () => {
    isDraggingFile.value = true;
  });
  onFileDrag("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) isDraggingFile.value = false;
  });
  onFileDrag("drop", ({ dataTransfer }) => {
    isDraggingFile.value = false;
    void openFiles([...(dataTransfer?.files ?? [])]);
  });
}
