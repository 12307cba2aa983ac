import { effect } from "@preact/signals";
import type { editor as monaco } from "monaco-editor/editor";
import type { Span } from "../../../core/text/position.ts";
import { oneAtATime } from "../../../platform/workers/one-at-a-time.ts";
import type { QuerySession } from "./query-session.ts";
import type { QueryHost } from "./query-tab.tsx";

/**
 * Marks the matches in and near the editor's view, and goes to the current one. Old marks move with the text until new
 * ones replace them. Returns the way to stop and clear them.
 */
export function showMatches(host: QueryHost, session: QuerySession): () => void {
  const { editor } = host;
  const { ScrollType, TrackedRangeStickiness } = host.monaco.editor;
  const matches = editor.createDecorationsCollection();
  const current = editor.createDecorationsCollection();
  const decoration = (model: monaco.ITextModel, span: Span, name: string): monaco.IModelDeltaDecoration => {
    const range = host.rangeOfSpan(model, span);
    // A box around each line of a long value would be noise, so that gets a bar in the margin.
    const isBlock = range.startLineNumber < range.endLineNumber;
    const look = isBlock
      ? { className: `${name} block`, linesDecorationsClassName: `${name}-bar` }
      : { className: name };
    return { range, options: { ...look, stickiness: TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges } };
  };

  const refresh = oneAtATime(async () => {
    // Monaco reports a scroll in the middle of an edit, before the result is known to be stale.
    await Promise.resolve();
    const model = editor.getModel();
    if (!model || !session.isFresh.peek()) return;
    const spans =
      session.count === 0
        ? []
        : await session.askAboutResult((service, query) => service.highlights(query, host.visibleSpans(model)));
    if (spans) matches.set(spans.map((span) => decoration(model, span, "query-match")));
  });

  const listeners = [editor.onDidScrollChange, editor.onDidLayoutChange, editor.onDidChangeHiddenAreas].map((listen) =>
    listen(() => void refresh()),
  );
  const stopRefreshing = effect(() => void (session.isFresh.value && refresh()));
  const stopJumping = session.currentPlace.subscribe((place) => {
    const model = editor.getModel();
    if (!place || !model) return current.clear();
    const marked = decoration(model, place, "query-current");
    current.set([marked]);
    const start = model.getPositionAt(place.start);
    editor.setPosition(start);
    editor.revealPositionInCenterIfOutsideViewport(start, ScrollType.Immediate);
  });

  return () => {
    for (const listener of listeners) listener.dispose();
    stopRefreshing();
    stopJumping();
    matches.clear();
    current.clear();
  };
}
