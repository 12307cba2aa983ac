import { signal } from "@preact/signals";
import { editor as monaco } from "monaco-editor/editor";
import { editor, editorElement } from "./editor.ts";
import { isBlank } from "./status.ts";

export const LEAVE_HINT_ID = "leave-hint";

/** True from a Tab that led into the editor or stayed there, until any other key. */
export const showsLeaveHint = signal(false);

/** Tab indents, so it needs a way out: it moves the focus after Escape, and when there is nothing to indent. */
export function letTabLeave(): void {
  let followsEscape = false;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Shift") return;
    // Unheard by Monaco, the key is the browser's.
    if (event.key === "Tab" && (followsEscape || isBlank.peek())) event.stopPropagation();
    followsEscape = event.key === "Escape";
    if (event.key !== "Tab") showsLeaveHint.value = false;
  };
  const reset = (): void => {
    followsEscape = false;
    showsLeaveHint.value = false;
  };
  editorElement.addEventListener("keydown", onKeyDown, { capture: true });
  editorElement.addEventListener("pointerdown", reset, { capture: true });
  editor.onDidBlurEditorText(reset);
  editor.onKeyUp(({ browserEvent }) => {
    if (browserEvent.key !== "Tab" || !editor.hasTextFocus()) return;
    showsLeaveHint.value = !isBlank.peek() && !editor.getOption(monaco.EditorOption.tabFocusMode);
  });

  // Monaco makes a new text area for each model.
  const describe = (): void =>
    editorElement.querySelector("textarea.inputarea")?.setAttribute("aria-describedby", LEAVE_HINT_ID);
  editor.onDidChangeModel(describe);
  describe();
}
