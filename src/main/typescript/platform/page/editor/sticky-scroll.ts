import { editor as monaco } from "monaco-editor/editor";

/** An unpublished part of Monaco: check it on an upgrade. */
interface StickyScroll extends monaco.IEditorContribution {
  _renderStickyScroll(fromLine: number): Promise<void>;
}

/** Monaco draws a sticky line with the decorations that it has at the time, and does not follow them. */
export function redrawStickyLines(editor: monaco.ICodeEditor): void {
  if (!editor.getOption(monaco.EditorOption.stickyScroll).enabled) return;
  void editor.getContribution<StickyScroll>("store.contrib.stickyScrollController")?._renderStickyScroll(0);
}
