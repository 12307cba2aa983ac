import { signal } from "@preact/signals";
import { LONG_LINE } from "./bulk.ts";
import { editor } from "./editor.ts";

/** A longer text is not searched on this thread to see whether it is all whitespace. */
const MAX_BLANK_LENGTH = 1000;
const MINIFIED_MEAN_LINE = 2000;

/** The line counts from 1 and the column from 0, as in a `Point`. */
export const cursor = signal({ line: 1, column: 0 });
export const isBlank = signal(true);
/** The text is long, and most of it is on very long lines. */
export const isMinified = signal(false);

export function followEditorStatus(): void {
  const readCursor = (): void => {
    const position = editor.getPosition();
    if (position) cursor.value = { line: position.lineNumber, column: position.column - 1 };
  };
  const readText = (): void => {
    const model = editor.getModel();
    if (!model) return;
    const length = model.getValueLength();
    isMinified.value = length > LONG_LINE && length / model.getLineCount() > MINIFIED_MEAN_LINE;
    isBlank.value = length <= MAX_BLANK_LENGTH && !/[^ \t\r\n]/.test(model.getValue());
  };
  editor.onDidChangeCursorPosition(readCursor);
  editor.onDidChangeModelContent(readText);
  editor.onDidChangeModel(() => {
    readCursor();
    readText();
  });
}
