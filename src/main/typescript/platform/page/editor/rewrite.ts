import type { Rewrite } from "../../documents/rewrite.ts";
import { currentDocument, replaceText } from "./documents.ts";
import { editor, rangeOfSpan } from "./editor.ts";

/** Changes the text as one undo step. The cursor goes to the first edit if asked, and otherwise keeps its place. */
export function applyRewrite(rewrite: Rewrite, { movesCursor = false } = {}): void {
  if ("text" in rewrite) {
    replaceText(rewrite.text, rewrite.fileFindings);
    return;
  }
  const { model } = currentDocument.peek();
  const operations = rewrite.edits.map((edit) => ({ range: rangeOfSpan(model, edit), text: edit.text }));
  editor.pushUndoStop();
  editor.executeEdits("rewrite", operations);
  editor.pushUndoStop();
  const [first] = rewrite.edits;
  if (movesCursor && first) {
    const place = model.getPositionAt(first.start + first.text.length);
    editor.setPosition(place);
    editor.revealPositionInCenterIfOutsideViewport(place);
  }
  editor.focus();
}
