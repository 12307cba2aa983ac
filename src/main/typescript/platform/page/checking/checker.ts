import { batch } from "@preact/signals";
import { Emitter, type editor as monaco } from "monaco-editor/editor";
import { usesSchema } from "../../../features/schema/page/state.ts";
import type { SchemaOutcome } from "../../../features/schema/provider.ts";
import { followEdit } from "../../documents/file-findings.ts";
import type { DecodedFile } from "../../documents/read-file.ts";
import type { WorkerService } from "../../documents/worker-service.ts";
import { type Call, Connection } from "../../workers/connection.ts";
import { oneAtATime } from "../../workers/one-at-a-time.ts";
import { currentDocument, type NewText, onDialectChosen, onDiscarded, onWillLoad } from "../editor/documents.ts";
import { editor } from "../editor/editor.ts";
import { hasGivenUp, isPassing, isStale, notice, report } from "../state.ts";

/** A worker that dies this often within `DEATH_WINDOW_MS` would only die again. */
const MAX_DEATHS = 3;
const DEATH_WINDOW_MS = 60_000;

const textSent = new Emitter<void>();
let connection = connect();
/** The documents whose texts this worker holds. */
const held = new Set<number>();
let version = 0;
let deaths: number[] = [];

/** Fires when the worker has been sent a new version of the text, so that earlier answers are out of date. */
export const onTextSent = textSent.event;

/** Keeps the worker's copy of the text equal to the editor's, and the report up to date. */
export function startChecking(): void {
  editor.onDidChangeModelContent(sendChange);
  onWillLoad(sendAhead);
  onDiscarded(forget);
  currentDocument.subscribe(showDocument);
  onDialectChosen((dialect) => send((service) => service.setDialect(dialect)));
}

/** Gives a test of whether the text and its dialect are still as they are now. */
export function watchText(): () => boolean {
  const watched = version;
  return () => watched === version;
}

/** Undefined if the worker died before it answered. */
export function callWorker<Answer>(call: Call<WorkerService, Answer>): Promise<Answer | undefined> {
  if (!connection.isAlive) tryAgain();
  return connection.call(call);
}

/** Has the worker decode a file, and keep its text for the document with that id. */
export async function readFile(id: number, file: File, encoding?: string): Promise<DecodedFile | undefined> {
  const decoded = await callWorker((service) => service.readFile(id, file, encoding));
  if (decoded) held.add(id);
  return decoded;
}

/** For when the findings about the file have changed, and the text has not. */
export function checkAgain(): void {
  send(async () => undefined);
}

/** Adds the schema's outcome for the present text to the report. Undefined while a new one is awaited. */
export function reportSchema(outcome: SchemaOutcome | undefined): void {
  void connection.call((service) => service.setSchemaOutcome(outcome));
  void refreshReport();
}

export function forget(id: number): void {
  if (held.delete(id)) void connection.call((service) => service.forget(id));
}

/** Asks about the text. Undefined if it changed, or the worker died, before the answer came. */
export async function askAboutText<Answer>(call: Call<WorkerService, Answer>): Promise<Answer | undefined> {
  const isSameText = watchText();
  const answer = await connection.call(call);
  return isSameText() ? answer : undefined;
}

const refreshReport = oneAtATime(async () => {
  const answer = await askAboutText((service) =>
    service.report(currentDocument.peek().fileFindings, usesSchema.peek()),
  );
  if (!answer) return;
  batch(() => {
    report.value = answer;
    isStale.value = false;
  });
});

function sendChange({ changes, isFlush, isEolChange }: monaco.IModelContentChangedEvent): void {
  // Monaco lists changes from the end of the text backwards, so each is still right after the one before it.
  const edits = changes.map(({ rangeOffset, rangeLength, text }) => ({
    start: rangeOffset,
    end: rangeOffset + rangeLength,
    text,
  }));
  const current = currentDocument.peek();
  current.fileFindings = edits.reduce(followEdit, current.fileFindings);
  if (isFlush || isEolChange) {
    held.delete(current.id);
    showDocument();
  } else {
    send((service) => service.edit(edits));
  }
}

function sendAhead({ id, text, dialect }: NewText): void {
  if (!held.has(id)) void connection.call((service) => service.hold(id, text));
  held.add(id);
  void connection.call((service) => service.prepare(id, dialect));
}

function showDocument(): void {
  if (!connection.isAlive) {
    tryAgain();
    return;
  }
  const { id, model, dialect } = currentDocument.peek();
  if (!held.has(id)) sendAhead({ id, text: model.getValue(), dialect: dialect.peek() });
  send((service) => service.show(id, model.getEOL()));
}

function send(change: Call<WorkerService, void>): void {
  version++;
  if (isPassing(notice.peek())) notice.value = undefined;
  isStale.value = true;
  void connection.call(change);
  void refreshReport();
  textSent.fire();
}

function connect(): Connection<WorkerService> {
  return new Connection(new Worker(new URL("service.worker.js", import.meta.url), { type: "module" }), onDeath);
}

function onDeath(cause: unknown): void {
  console.error("The checker stopped:", cause);
  const now = performance.now();
  deaths = [...deaths.filter((time) => now - time < DEATH_WINDOW_MS), now];
  if (deaths.length < MAX_DEATHS) {
    notice.value = { message: "The checker stopped and was restarted. Your text is untouched." };
    restart();
    return;
  }
  isStale.value = true;
  hasGivenUp.value = true;
  notice.value = {
    message: "The checker keeps stopping, so this text is not checked. Your text is untouched.",
    action: { label: "Restart the checker", run: tryAgain },
  };
}

/** Does nothing while the worker lives. */
export function tryAgain(): void {
  if (connection.isAlive) return;
  deaths = [];
  hasGivenUp.value = false;
  notice.value = undefined;
  restart();
}

function restart(): void {
  connection = connect();
  held.clear();
  showDocument();
}
