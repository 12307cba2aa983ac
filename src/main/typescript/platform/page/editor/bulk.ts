// What Monaco is spared on a large text or a very long line, where its work would grow with the document.
import type { editor as monaco } from "monaco-editor/editor";
import { LONGEST_TOKENIZED_LINE } from "./options.ts";

/** Where Monaco cuts a line that it does not wrap. */
export const LONG_LINE = 10_000;
/** Past this, Monaco's tokenizer and its tree of brackets are left out, and the service gives the colours. */
const LARGE_TEXT = 1_000_000;
const LARGE_LINE_COUNT = 100_000;

/** It reads little of an ordinary text: each step jumps to the last line end within reach. */
export function hasLongLine(text: string): boolean {
  for (let start = 0; start + LONG_LINE < text.length; ) {
    const reach = text.slice(start, start + LONG_LINE + 1);
    const length = reach.lastIndexOf("\n") + 1 || reach.lastIndexOf("\r") + 1;
    if (length === 0) return true;
    start += length;
  }
  return false;
}

export function isLarge(model: monaco.ITextModel): boolean {
  return model.getValueLength() > LARGE_TEXT || model.getLineCount() > LARGE_LINE_COUNT;
}

export function optionsForBulk(isBulky: boolean): monaco.IEditorOptions {
  return {
    matchBrackets: isBulky ? "never" : "always",
    selectionHighlight: !isBulky,
  };
}

/** Whether Monaco's tokenizer leaves a line without colours. */
export function isPastTokenizer(model: monaco.ITextModel, lineNumber: number): boolean {
  return model.getLineLength(lineNumber) >= LONGEST_TOKENIZED_LINE;
}
