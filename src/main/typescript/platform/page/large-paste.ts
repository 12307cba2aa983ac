import { Range, type Selection } from "monaco-editor/editor";
import { MAX_DOCUMENT_SIZE } from "../../core/text/limits.ts";
import { refuseIfTooLarge } from "../../features/files/page/opening.ts";
import { byteLength } from "../documents/byte-length.ts";
import { hasLongLine } from "./editor/bulk.ts";
import { currentDocument, loadText, originOf } from "./editor/documents.ts";
import { editor } from "./editor/editor.ts";
import { report } from "./state.ts";

/** From about this many characters, Monaco's own paste is slow enough to notice. */
const LARGE_PASTE = 100_000;
/** A new model takes a character about this many times as fast as an edit does. */
const MODEL_ADVANTAGE = 10;
const MOST_BYTES_PER_UNIT = 3;

/** Refuses a paste that passes the limit, and loads a large one as a new document, before Monaco sees either. */
export function acceptLargePastes(): void {
  window.addEventListener("paste", onPaste, { capture: true });
}

function onPaste(event: ClipboardEvent): void {
  const selection = editor.getSelection();
  if (!selection || !editor.hasTextFocus()) return;
  const pasted = event.clipboardData?.getData("text/plain") ?? "";
  const isRefused = refuseIfPastLimit(pasted, selection);
  if (!isRefused && !needsNewModel(pasted, selection)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!isRefused) loadWithPaste(pasted, selection);
}

function refuseIfPastLimit(pasted: string, selection: Selection): boolean {
  const { model } = currentDocument.peek();
  const kept = model.getValueLength() - model.getValueLengthInRange(selection);
  if (pasted === "" || (kept + pasted.length) * MOST_BYTES_PER_UNIT <= MAX_DOCUMENT_SIZE) return false;
  // The text that stays is not read: it is taken to be as dense as the whole, whose size the report gives.
  const keptBytes = kept && Math.max(kept, Math.round((kept / model.getValueLength()) * report.peek().bytes));
  return refuseIfTooLarge("With this paste, the text", keptBytes + byteLength(pasted));
}

/** How Monaco treats a text is settled when its model is made, so a paste that changes the text's kind needs one too. */
function needsNewModel(pasted: string, selection: Selection): boolean {
  const { model } = currentDocument.peek();
  const changed = pasted.length + model.getValueLengthInRange(selection);
  const isLarge = changed >= Math.max(LARGE_PASTE, model.getValueLength() / MODEL_ADVANTAGE);
  return pasted !== "" && (isLarge || hasLongLine(pasted));
}

function loadWithPaste(pasted: string, selection: Selection): void {
  const { model, dialect } = currentDocument.value;
  const whole = model.getFullModelRange();
  const before = model.getValueInRange(Range.fromPositions(whole.getStartPosition(), selection.getStartPosition()));
  const after = model.getValueInRange(Range.fromPositions(selection.getEndPosition(), whole.getEndPosition()));
  loadText(before + pasted + after, before || after ? originOf(currentDocument.value) : { dialect: dialect.value });
  // A whole new text is read from its top. Within a text, the cursor goes after the paste, as it always does.
  if (before || after) {
    const loaded = currentDocument.value.model;
    const linesAfter = whole.endLineNumber - selection.endLineNumber;
    const lineNumber = loaded.getLineCount() - linesAfter;
    const restOfLine = model.getLineMaxColumn(selection.endLineNumber) - selection.endColumn;
    const end = { lineNumber, column: loaded.getLineMaxColumn(lineNumber) - restOfLine };
    editor.setPosition(end);
    editor.revealPositionInCenter(end);
  }
}
