import { editor as monaco, Range } from "monaco-editor/editor";
import { oneAtATime } from "../../worker/one-at-a-time.ts";
import { currentDocument } from "../editor/documents.ts";
import { editor } from "../editor/editor.ts";
import { visibleSpans } from "../editor/visible-spans.ts";
import { askAboutText, onTextSent } from "./checker.ts";

/** Colours the visible names by type. Old colours move with the text until new ones replace them in one step. */
export function showMemberColours(): void {
  const decorations = editor.createDecorationsCollection();
  const refresh = oneAtATime(async () => {
    // Monaco reports a scroll in the middle of an edit, before the worker has been told of that edit.
    await Promise.resolve();
    const { model } = currentDocument.peek();
    const names = await askAboutText((service) => service.memberNames(visibleSpans(model)));
    if (!names) return;
    decorations.set(
      names.map(({ start, end, type }) => ({
        range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
        options: {
          inlineClassName: `${type}-member`,
          stickiness: monaco.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
        },
      })),
    );
  });
  onTextSent(refresh);
  editor.onDidScrollChange(refresh);
  editor.onDidLayoutChange(refresh);
  editor.onDidChangeHiddenAreas(refresh);
}
