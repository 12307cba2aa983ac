import { signal } from "@preact/signals";
import { editor } from "./editor.ts";

/** A longer text is not searched on this thread to see whether it is all whitespace. */
const MAX_BLANK_LENGTH = 1000;

/** The line counts from 1 and the column from 0, as in a `Point`. */
export const cursor = signal({ line: 1, column: 0 });
export const isBlank = signal(true);

export function followEditorStatus(): void {
  const readCursor = (): void => {
    const position = editor.getPosition();
    if (position) cursor.value = { line: position.lineNumber, column: position.column - 1 };
  };
  const readText = (): void => {
    const model = editor.getModel();
    if (model) isBlank.value = model.getValueLength() <= MAX_BLANK_LENGTH && !/[^ \t\r\n]/.test(model.getValue());
  };
  editor.onDidChangeCursorPosition(readCursor);
  editor.onDidChangeModelContent(readText);
  editor.onDidChangeModel(() => {
    readCursor();
    readText();
  });
}
