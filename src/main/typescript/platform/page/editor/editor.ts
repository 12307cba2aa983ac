import "./features.ts";
import { type Environment, type IRange, editor as monaco, Range } from "monaco-editor/editor";
import type { Position, Span } from "../../../core/text/position.ts";
import { registerLanguages } from "./language.ts";
import { wrapLongLinesQuickly } from "./long-line-wrap.ts";
import { DEFAULT_OPTIONS } from "./options.ts";

const MonacoEnvironment: Environment = {
  getWorker: () => new Worker(new URL("editor.worker.js", import.meta.url), { type: "module" }),
};
Object.assign(globalThis, { MonacoEnvironment });
registerLanguages();
wrapLongLinesQuickly();

/** Monaco owns this element; the page's components only give it a place. */
export const editorElement = Object.assign(document.createElement("div"), { id: "editor" });

export const editor = monaco.create(editorElement, { ...DEFAULT_OPTIONS, model: null });

export function rangeOf({ start, end }: Position): IRange {
  return {
    startLineNumber: start.line,
    startColumn: start.column + 1,
    endLineNumber: end.line,
    endColumn: end.column + 1,
  };
}

export function rangeOfSpan(model: monaco.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function jumpTo({ start }: Position): void {
  const range = rangeOf({ start, end: start });
  editor.setSelection(range);
  editor.revealRangeInCenterIfOutsideViewport(range, monaco.ScrollType.Immediate);
  editor.focus();
}

export function runEditorAction(id: string): void {
  editor.focus();
  editor.trigger("page", id, undefined);
}
