import type { editor } from "monaco-editor/editor";

type EditorOptions = editor.IEditorOptions & editor.IGlobalEditorOptions;

/** On a hostile line the tokenizer's time grows with the square of the length. The service colours longer ones. */
export const LONGEST_TOKENIZED_LINE = 2000;

/** Where the page differs from Monaco's defaults. */
export const DEFAULT_OPTIONS: EditorOptions & { "bracketPairColorization.enabled": boolean } = {
  acceptSuggestionOnCommitCharacter: false,
  ariaLabel: "JSON text",
  automaticLayout: true,
  autoDetectHighContrast: false,
  // Colour tells types here. Monaco reads this option by its dotted key only.
  "bracketPairColorization.enabled": false,
  dropIntoEditor: { enabled: false },
  // On a very long line, a key takes ten times as long through the browser's EditContext.
  editContext: false,
  fixedOverflowWidgets: true,
  fontFamily: 'ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace',
  fontSize: 14,
  // The light bulb goes here when its line has no room for it.
  glyphMargin: true,
  hideCursorInOverviewRuler: true,
  lineDecorationsWidth: 4,
  lineHeight: 1.55,
  lineNumbersMinChars: 3,
  maxTokenizationLineLength: LONGEST_TOKENIZED_LINE,
  minimap: { enabled: false },
  occurrencesHighlight: "off",
  overviewRulerBorder: false,
  padding: { top: 14, bottom: 14 },
  quickSuggestions: { other: "on", strings: "on", comments: "off" },
  renderFinalNewline: "on",
  scrollbar: { verticalScrollbarSize: 12, horizontalScrollbarSize: 12 },
  scrollBeyondLastLine: false,
  stickyScroll: { enabled: true, defaultModel: "foldingProviderModel" },
  // A list that opens by itself has nothing selected, so Enter is still a line break.
  suggest: { selectionMode: "never", showWords: false },
  tabSize: 2,
  // The validator names the characters that matter, and the rest are the user's data.
  unicodeHighlight: { ambiguousCharacters: false, invisibleCharacters: false, nonBasicASCII: false },
  wordBasedSuggestions: "off",
  wordWrap: "on",
  wrappingIndent: "indent",
};
