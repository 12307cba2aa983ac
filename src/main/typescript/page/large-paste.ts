import { Range } from "monaco-editor/editor";
import { currentDocument, loadText } from "./editor/documents.ts";
import { editor } from "./editor/editor.ts";
import { refuseIfTooLarge } from "./files.ts";

/** From about this many characters, Monaco's own paste is slow enough to notice. */
const LARGE_PASTE = 500_000;

/** Loads a large paste as a new document, before Monaco sees it. */
export function acceptLargePastes(): void {
  window.addEventListener("paste", onPaste, { capture: true });
}

function onPaste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData("text/plain") ?? "";
  const selection = editor.getSelection();
  if (pasted.length < LARGE_PASTE || !selection || !editor.hasTextFocus()) return;
  event.preventDefault();
  event.stopPropagation();

  const { model, name, encoding, dialect } = currentDocument.value;
  const whole = model.getFullModelRange();
  const before = model.getValueInRange(Range.fromPositions(whole.getStartPosition(), selection.getStartPosition()));
  const after = model.getValueInRange(Range.fromPositions(selection.getEndPosition(), whole.getEndPosition()));
  if (refuseIfTooLarge("With this paste, the text", before.length + pasted.length + after.length)) return;
  loadText(before + pasted + after, { ...(before || after ? { name, encoding } : {}), dialect: dialect.value });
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
