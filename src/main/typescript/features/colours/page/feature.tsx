import { type IRange, editor as monaco } from "monaco-editor/editor";
import type { Span } from "../../../core/text/position.ts";
import { askAboutText, onTextSent } from "../../../platform/page/checking/checker.ts";
import { isPastTokenizer } from "../../../platform/page/editor/bulk.ts";
import { currentDocument } from "../../../platform/page/editor/documents.ts";
import { editor, rangeOfSpan } from "../../../platform/page/editor/editor.ts";
import { visibleSpans } from "../../../platform/page/editor/visible-spans.ts";
import { oneAtATime } from "../../../platform/workers/one-at-a-time.ts";

const shownIn = new WeakMap<monaco.ITextModel, string[]>();

/**
 * Colours the visible names by type, and the values too where Monaco's tokenizer does not.
 * Old colours move with the text until new ones replace them in one step.
 */
export function showColours(): void {
  const refresh = oneAtATime(async () => {
    // Monaco reports a scroll in the middle of an edit, before the worker has been told of that edit.
    // Waiting also puts this question behind the one about the verdict.
    await Promise.resolve();
    const { model, isBulky } = currentDocument.peek();
    const withValues = isBulky || showsUntokenizedLine(model);
    const colours = await askAboutText((service) => service.colours(visibleSpans(model), withValues));
    if (!colours) return;
    redecorate(model, [
      ...colours.names.map((name) => decoration(model, name, `${name.type}-member`)),
      ...colours.values.map((value) => decoration(model, value, `${value.type}-token`)),
    ]);
  });
  onTextSent(refresh);
  editor.onDidScrollChange(refresh);
  editor.onDidLayoutChange(refresh);
  editor.onDidChangeHiddenAreas(refresh);
}

/** Leaves alone those that are still right, as after most keys all are: any change makes Monaco draw the view again. */
function redecorate(model: monaco.ITextModel, wanted: monaco.IModelDeltaDecoration[]): void {
  const keyOf = (range: IRange | null, options: monaco.IModelDecorationOptions | null): string =>
    `${range} ${options?.inlineClassName}`;
  const missing = new Map(wanted.map((one) => [keyOf(one.range, one.options), one]));
  const kept: string[] = [];
  const outdated: string[] = [];
  for (const id of shownIn.get(model) ?? []) {
    const isWanted = missing.delete(keyOf(model.getDecorationRange(id), model.getDecorationOptions(id)));
    (isWanted ? kept : outdated).push(id);
  }
  shownIn.set(model, kept.concat(model.deltaDecorations(outdated, [...missing.values()])));
}

function showsUntokenizedLine(model: monaco.ITextModel): boolean {
  return editor.getVisibleRanges().some(({ startLineNumber, endLineNumber }) => {
    for (let line = startLineNumber; line <= endLineNumber; line++) if (isPastTokenizer(model, line)) return true;
    return false;
  });
}

function decoration(model: monaco.ITextModel, span: Span, inlineClassName: string): monaco.IModelDeltaDecoration {
  return {
    range: rangeOfSpan(model, span),
    options: { inlineClassName, stickiness: monaco.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges },
  };
}
