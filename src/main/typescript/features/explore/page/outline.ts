import { type CancellationToken, Emitter, languages, type editor as monaco } from "monaco-editor/editor";
import type { ValueType } from "../../../core/ast/nodes.ts";
import { counted } from "../../../core/issues/quoting.ts";
import { askAboutText } from "../../../platform/page/checking/checker.ts";
import { editor, rangeOf, rangeOfSpan } from "../../../platform/page/editor/editor.ts";
import { LANGUAGES } from "../../../platform/page/editor/language.ts";
import { visibleSpans } from "../../../platform/page/editor/visible-spans.ts";
import { tell } from "../../../platform/page/state.ts";
import { pause } from "./asking.ts";
import { withoutIcons } from "./plain-text.ts";

const SCROLL_PAUSE_MS = 150;
const SYMBOL_KINDS: Record<ValueType, languages.SymbolKind> = {
  string: languages.SymbolKind.String,
  number: languages.SymbolKind.Number,
  boolean: languages.SymbolKind.Boolean,
  null: languages.SymbolKind.Null,
  object: languages.SymbolKind.Object,
  array: languages.SymbolKind.Array,
};

/** Folding, which sticky scroll follows too. In a large text the ranges are renewed around the view. */
export function offerFolding(): void {
  const outdated = new Emitter<languages.FoldingRangeProvider>();
  let isPartial = false;
  const provider: languages.FoldingRangeProvider = {
    onDidChange: outdated.event,
    async provideFoldingRanges(model, context, token) {
      await pause();
      const outline = isShown(model, token)
        ? await askAboutText((service) => service.foldingRanges(visibleSpans(model)))
        : undefined;
      if (outline) isPartial = outline.isPartial;
      // Given nothing, Monaco would go through the indentation of every line.
      return outline?.entries ?? (isShown(model, token) ? provider.provideFoldingRanges(model, context, token) : []);
    },
  };
  languages.registerFoldingRangeProvider(LANGUAGES, provider);

  let timer: ReturnType<typeof setTimeout> | undefined;
  editor.onDidScrollChange(({ scrollTopChanged }) => {
    if (!isPartial || !scrollTopChanged) return;
    clearTimeout(timer);
    timer = setTimeout(() => outdated.fire(provider), SCROLL_PAUSE_MS);
  });
}

export function offerSymbols(): void {
  languages.registerDocumentSymbolProvider(LANGUAGES, {
    async provideDocumentSymbols(model, token) {
      await pause();
      if (!isShown(model, token)) return undefined;
      const outline = await askAboutText((service) => service.symbols(visibleSpans(model)));
      if (outline?.isPartial) {
        tell(`Listing ${counted(outline.entries.length, "symbol")}: those in view, and the outermost of the rest.`);
      }
      return outline?.entries.map(({ name, within, type, position, namePosition }) => ({
        name: withoutIcons(name),
        containerName: withoutIcons(within),
        detail: "",
        kind: type ? SYMBOL_KINDS[type] : languages.SymbolKind.Key,
        tags: [],
        range: rangeOf(position),
        selectionRange: rangeOf(namePosition),
      }));
    },
  });
}

export function offerSelectionRanges(): void {
  languages.registerSelectionRangeProvider(LANGUAGES, {
    async provideSelectionRanges(model, positions) {
      const offsets = positions.map((position) => model.getOffsetAt(position));
      const chains = await askAboutText((service) => service.selectionSpans(offsets));
      return chains?.map((spans) => spans.map((span) => ({ range: rangeOfSpan(model, span) })));
    },
  });
}

function isShown(model: monaco.ITextModel, token: CancellationToken): boolean {
  return !token.isCancellationRequested && editor.getModel() === model;
}
