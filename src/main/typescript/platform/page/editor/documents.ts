import { type Signal, signal } from "@preact/signals";
import { Emitter, KeyCode, KeyMod, editor as monaco, Uri } from "monaco-editor/editor";
import type { Dialect } from "../../../core/issues/dialect.ts";
import type { Finding } from "../../../core/issues/finding.ts";
import { MAX_DOCUMENT_SIZE } from "../../../core/text/limits.ts";
import type { Point } from "../../../core/text/position.ts";
import type { LineEnds } from "../../documents/line-ends.ts";
import type { ReportedIssue } from "../../documents/report.ts";
import { hasLongLine, isLarge, optionsForBulk } from "./bulk.ts";
import { editor } from "./editor.ts";
import { languageOf } from "./language.ts";

const BYTE_ORDER_MARK = "\ufeff";
/** Replaced documents that Undo can bring back. */
const MAX_EARLIER = 20;

/** Where a text came from. */
export interface Origin {
  /** From `newDocumentId`, where the text was read before it is loaded. */
  id?: number;
  name?: string;
  encoding?: string;
  lineEnds?: LineEnds;
  file?: File;
  /** "json" unless given. */
  dialect?: Dialect;
  /** About the file's bytes. */
  issues?: ReportedIssue[];
  /** The same, where their offsets in the model are known already. */
  fileFindings?: Finding[];
}

export interface NewText {
  id: number;
  text: string;
  dialect: Dialect;
}

export interface OpenDocument {
  readonly id: number;
  /** Too large for Monaco's tokenizer, or with too long a line. */
  readonly isBulky: boolean;
  readonly model: monaco.ITextModel;
  readonly name: string | undefined;
  readonly encoding: string;
  /** As the file had them. The model has only LF or only CRLF. */
  readonly lineEnds: LineEnds | undefined;
  /** To reopen in another encoding. It does not outlive the page. */
  readonly file: File | undefined;
  readonly dialect: Signal<Dialect>;
  fileFindings: Finding[];
  view: monaco.ICodeEditorViewState | null;
}

let documentsMade = 0;
const earlier: OpenDocument[] = [];
const later: OpenDocument[] = [];
const dialectChosen = new Emitter<Dialect>();
const willLoad = new Emitter<NewText>();
const discarded = new Emitter<number>();

export const currentDocument = signal(createDocument("", {}));
export const onDialectChosen = dialectChosen.event;
/** Fires before Monaco builds a model, so that another thread can work on the text meanwhile. */
export const onWillLoad = willLoad.event;
export const onDiscarded = discarded.event;

export function newDocumentId(): number {
  return documentsMade++;
}

/** Replaces the whole text, as one undo step. A new model loads a large text ten times as fast as an edit does. */
export function loadText(text: string, origin: Origin = {}): void {
  load(createDocument(text, origin));
}

/** Loads a new version of the open document, which keeps its name, encoding, dialect and view. */
export function replaceText(text: string, fileFindings: Finding[]): void {
  const next = createDocument(text, { ...originOf(currentDocument.value), fileFindings });
  load({ ...next, view: editor.saveViewState() });
}

/** What a new version of a document keeps. */
export function originOf({ name, encoding, lineEnds, file, dialect }: OpenDocument): Origin {
  return { name, encoding, lineEnds, file, dialect: dialect.peek() };
}

/** So that Undo stops at the present document. */
export function dropEarlierDocuments(): void {
  discard(earlier, earlier.length);
}

export function chooseDialect(choice: Dialect): void {
  const { model, dialect, isBulky } = currentDocument.value;
  if (choice === dialect.value) return;
  dialect.value = choice;
  monaco.setModelLanguage(model, languageOf(choice, isBulky));
  dialectChosen.fire(choice);
}

export function undo(): void {
  editor.focus();
  if (currentDocument.value.model.canUndo()) editor.trigger("page", "undo", null);
  else step(earlier, later);
}

function load(next: OpenDocument): void {
  discard(later, later.length);
  switchTo(next, earlier);
  const kept = (): number => earlier.reduce((size, { model }) => size + model.getValueLength(), 0);
  while (earlier.length > 1 && (earlier.length > MAX_EARLIER || kept() > MAX_DOCUMENT_SIZE)) discard(earlier, 1);
}

/** Shows the first document. A model has its own history, so Undo and Redo step between models at its ends. */
export function startDocuments(): void {
  editor.setModel(currentDocument.value.model);
  editor.onDidChangeModelContent(({ isUndoing, isRedoing }) => {
    if (!isUndoing && !isRedoing) discard(later, later.length);
  });
  const { CtrlCmd, Shift } = KeyMod;
  const keybindingContext = "editorTextFocus";
  editor.addAction({
    id: "jsonproof.undo",
    label: "Undo",
    keybindings: [CtrlCmd | KeyCode.KeyZ],
    keybindingContext,
    run: undo,
  });
  editor.addAction({
    id: "jsonproof.redo",
    label: "Redo",
    keybindings: [CtrlCmd | KeyCode.KeyY, CtrlCmd | Shift | KeyCode.KeyZ],
    keybindingContext,
    run: () => (currentDocument.value.model.canRedo() ? editor.trigger("page", "redo", null) : step(later, earlier)),
  });
}

function step(from: OpenDocument[], to: OpenDocument[]): void {
  const next = from.pop();
  if (next) switchTo(next, to);
}

function switchTo(next: OpenDocument, history: OpenDocument[]): void {
  const current = currentDocument.value;
  current.view = editor.saveViewState();
  history.push(current);
  editor.setModel(next.model);
  editor.updateOptions(optionsForBulk(next.isBulky));
  editor.restoreViewState(next.view);
  editor.focus();
  currentDocument.value = next;
}

function discard(history: OpenDocument[], count: number): void {
  for (const { id, model } of history.splice(0, count)) {
    model.dispose();
    discarded.fire(id);
  }
}

function createDocument(text: string, origin: Origin): OpenDocument {
  const { id = newDocumentId(), name, encoding = "UTF-8", lineEnds, file, dialect = "json", issues = [] } = origin;
  willLoad.fire({ id, text, dialect });
  const isLongLined = hasLongLine(text);
  // Monaco's large-file mode never wraps, which would hide most of a long line.
  editor.updateOptions({ largeFileOptimizations: !isLongLined });
  const uri = Uri.from({ scheme: "inmemory", authority: String(id), path: `/${name ?? "Untitled"}` });
  // A model hides one leading mark. It gets a spare one, so that the user's stays in the text, to be seen and removed.
  const marked = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + text : text;
  const model = monaco.createModel(marked, languageOf(dialect, true), uri);
  const isBulky = isLongLined || isLarge(model);
  monaco.setModelLanguage(model, languageOf(dialect, isBulky));
  // The model evens out line ends, which moves offsets but not lines and columns.
  const offsetOf = ({ line, column }: Point): number => model.getOffsetAt({ lineNumber: line, column: column + 1 });
  const fileFindings =
    origin.fileFindings ??
    issues.map(({ position, ...issue }) => ({
      ...issue,
      start: offsetOf(position.start),
      end: offsetOf(position.end),
      related: [],
      fixes: [],
    }));
  return { id, isBulky, model, name, encoding, lineEnds, file, dialect: signal(dialect), fileFindings, view: null };
}
