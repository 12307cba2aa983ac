import { editor as monaco } from "monaco-editor/editor";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Pane } from "../editor/pane.ts";
import { usePage } from "../page.ts";

const LEAVE_HINT_ID = "leave-hint";

/** Shown from a Tab that led into the editor or stayed there, until any other key. Hidden, it is still the editor's description. */
export function LeaveHint(): JSX.Element {
  const { main } = usePage();
  const [isShown, show] = useState(false);
  useLayoutEffect(() => letTabLeave(main, show), [main]);
  return (
    <p id={LEAVE_HINT_ID} class="leave-hint" hidden={!isShown}>
      To leave the editor, press <kbd>Esc</kbd> then <kbd>Tab</kbd>
    </p>
  );
}

/** Tab indents, so it needs a way out: it moves the focus after Escape, and when there is nothing to indent. */
function letTabLeave({ editor, element, isBlank }: Pane, showHint: (isShown: boolean) => void): void {
  let followsEscape = false;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Shift") return;
    // Unheard by Monaco, the key is the browser's.
    if (event.key === "Tab" && (followsEscape || isBlank.peek())) event.stopPropagation();
    followsEscape = event.key === "Escape";
    if (event.key !== "Tab") showHint(false);
  };
  const reset = (): void => {
    followsEscape = false;
    showHint(false);
  };
  element.addEventListener("keydown", onKeyDown, { capture: true });
  element.addEventListener("pointerdown", reset, { capture: true });
  editor.onDidBlurEditorText(reset);
  editor.onKeyUp(({ browserEvent }) => {
    if (browserEvent.key !== "Tab" || !editor.hasTextFocus()) return;
    showHint(!isBlank.peek() && !editor.getOption(monaco.EditorOption.tabFocusMode));
  });

  // Monaco makes a new text area for each model.
  const describe = (): void =>
    element.querySelector("textarea.inputarea")?.setAttribute("aria-describedby", LEAVE_HINT_ID);
  editor.onDidChangeModel(describe);
  describe();
}
