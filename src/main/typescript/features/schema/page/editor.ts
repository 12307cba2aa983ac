// The second editor. It has a language of its own, so that none of the document's providers answers for it.
import { batch, computed, effect } from "@preact/signals";
import { KeyCode, editor as monaco } from "monaco-editor/editor";
import type { Position } from "../../../core/text/position.ts";
import { SHOW_COMMANDS } from "../../../platform/page/actions.ts";
import { setMarkers } from "../../../platform/page/checking/markers.ts";
import { hasLongLine } from "../../../platform/page/editor/bulk.ts";
import { rangeOf } from "../../../platform/page/editor/editor.ts";
import { registerPlainJson } from "../../../platform/page/editor/language.ts";
import { DEFAULT_OPTIONS } from "../../../platform/page/editor/options.ts";
import { isPassing, notice } from "../../../platform/page/state.ts";
import { fitsLimits, type SchemaFile, type SchemaSet } from "../schema-set.ts";
import { OVER_LIMITS, trouble, viewedFile } from "./changes.ts";
import { inspected, schemaSet, setSchema } from "./state.ts";

const LANGUAGE = "jsonproof-schema";
const LARGE_FILE = 1_000_000;
registerPlainJson(LANGUAGE);

export const shownIndex = computed(() => (viewedFile.value < schemaSet.value.files.length ? viewedFile.value : 0));
export const schemaEditorElement = Object.assign(document.createElement("div"), { id: "schema-editor" });

// These few are shared by all editors, and configuration mode may have set them.
const { tabSize, maxTokenizationLineLength, wordBasedSuggestions, autoDetectHighContrast, ...own } = DEFAULT_OPTIONS;
const schemaEditor = monaco.create(schemaEditorElement, {
  ...own,
  model: null,
  ariaLabel: "Schema text",
  fontSize: 13,
  folding: false,
  glyphMargin: false,
  lineDecorationsWidth: 10,
  padding: { top: 10, bottom: 10 },
  quickSuggestions: false,
  renderLineHighlightOnlyWhenFocus: true,
  scrollbar: { ...own.scrollbar, alwaysConsumeMouseWheel: false },
  stickyScroll: { enabled: false },
  tabFocusMode: true,
});

// The page's commands are in the document's palette, which also has room for them.
schemaEditor.addAction({
  id: "jsonproof.commands",
  label: SHOW_COMMANDS.label,
  keybindings: [KeyCode.F1],
  run: SHOW_COMMANDS.run,
});

/** By the file that each one shows. A file that was changed from outside gets a new model. */
const models = new Map<SchemaFile, monaco.ITextModel>();

effect(() => {
  const { files } = schemaSet.value;
  const file = files[shownIndex.value] as SchemaFile;
  const model = models.get(file) ?? createModel(file);
  if (schemaEditor.getModel() !== model) {
    const hadFocus = schemaEditor.hasTextFocus();
    schemaEditor.setModel(model);
    if (hadFocus) schemaEditor.focus();
  }
  for (const [other, unused] of models) {
    if (files.includes(other)) continue;
    models.delete(other);
    unused.dispose();
  }
  // Until the new ones come, the old markers move with the text.
  if (inspected.value?.set === schemaSet.value) setMarkers(model, inspected.value.issues[shownIndex.value] ?? []);
  else if (!inspected.value) setMarkers(model, []);
});

schemaEditor.onDidChangeModelContent(() => {
  const model = schemaEditor.getModel() as monaco.ITextModel;
  const files: SchemaSet["files"] = [...schemaSet.peek().files];
  const before = files[shownIndex.peek()] as SchemaFile;
  const file = { name: before.name, text: model.getValue() };
  files[shownIndex.peek()] = file;
  const next = { ...schemaSet.peek(), files };
  if (!fitsLimits(next)) {
    trouble.value = OVER_LIMITS;
    queueMicrotask(() => model.undo());
    return;
  }
  if (file.text === before.text) return;
  batch(() => {
    trouble.value = undefined;
    // Its Undo would take this edit with it.
    if (isPassing(notice.peek())) notice.value = undefined;
    setSchema(next);
    models.delete(before);
    // An emptied schema is stored as none, which has a file of its own.
    models.set(schemaSet.peek().files[shownIndex.peek()] as SchemaFile, model);
  });
});

export function focusSchemaEditor(): void {
  schemaEditor.focus();
}

export function showPlace(file: number, { start }: Position): void {
  viewedFile.value = file;
  const range = rangeOf({ start, end: start });
  schemaEditor.setSelection(range);
  schemaEditor.revealRangeInCenter(range, monaco.ScrollType.Immediate);
  schemaEditor.focus();
}

function createModel(file: SchemaFile): monaco.ITextModel {
  const isBulky = file.text.length > LARGE_FILE || hasLongLine(file.text);
  const model = monaco.createModel(file.text, isBulky ? "plaintext" : LANGUAGE);
  models.set(file, model);
  return model;
}
