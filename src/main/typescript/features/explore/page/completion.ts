import { KeyCode, languages, editor as monaco, type Position, Range } from "monaco-editor/editor";
import { escapeUnprintable, excerpt } from "../../../core/issues/quoting.ts";
import { LANGUAGES } from "../../../platform/page/editor/language.ts";
import { completionsOf } from "../completion.ts";
import { adviceFor, askNow } from "./asking.ts";
import { withoutIcons } from "./plain-text.ts";

const SHOWN_DESCRIPTION = 100;
/** As if by typing, so that nothing is selected and Enter is still a line break. */
const SUGGEST_VALUE = { id: "editor.action.triggerSuggest", title: "Suggest a value", arguments: [{ auto: true }] };

export function offerCompletions(): void {
  languages.registerCompletionItemProvider(LANGUAGES, { triggerCharacters: ['"'], provideCompletionItems });
  monaco.addKeybindingRule({
    keybinding: KeyCode.Tab,
    command: "focusAndAcceptSuggestion",
    when: "textInputFocus && suggestWidgetVisible && !suggestWidgetHasFocusedSuggestion && !editorTabMovesFocus",
  });
}

async function provideCompletionItems(
  model: monaco.ITextModel,
  position: Position,
): Promise<languages.CompletionList | undefined> {
  const offset = model.getOffsetAt(position);
  // Monaco allows for the keys that are typed meanwhile, so the answer is wanted for the text as it was.
  const slot = await askNow((service) => service.slot(offset));
  if (!slot || model.isDisposed()) return undefined;
  const { lineNumber, column } = position;
  const range = new Range(lineNumber, column + slot.start - offset, lineNumber, column + slot.end - offset);
  const { missingCommaAt } = slot;
  const joinsItem = missingCommaAt === slot.start;
  const additionalTextEdits =
    missingCommaAt === undefined || joinsItem
      ? []
      : [{ range: Range.fromPositions(model.getPositionAt(missingCommaAt)), text: "," }];
  const { Property, Value } = languages.CompletionItemKind;
  const completions = completionsOf(slot, await adviceFor(slot.route));
  return {
    suggestions: completions.map(({ label, filter, snippet, detail, description }, index) => ({
      label: {
        label: withoutIcons(escapeUnprintable(label)),
        description: description ? excerpt(description.replace(/\s+/g, " "), SHOWN_DESCRIPTION) : detail,
      },
      kind: slot.kind === "name" ? Property : Value,
      filterText: filter,
      sortText: String(index).padStart(6, "0"),
      insertText: joinsItem ? `, ${snippet}` : snippet,
      insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
      range,
      additionalTextEdits,
      detail,
      // A string, unlike an object, is not read as Markdown.
      documentation: description,
      command: slot.needsColon ? SUGGEST_VALUE : undefined,
    })),
  };
}
