import type { WorkerService } from "../../../platform/documents/worker-service.ts";
import { askAboutText, callWorker, onTextSent } from "../../../platform/page/checking/checker.ts";
import { editor } from "../../../platform/page/editor/editor.ts";
import { freshReport, hasGivenUp, report } from "../../../platform/page/state.ts";
import type { Call } from "../../../platform/workers/connection.ts";
import { loadChunk } from "../../../platform/workers/load-chunk.ts";
import type { Advice, Route } from "../../schema/advice.ts";
import { usesSchema } from "../../schema/page/state.ts";

/** Longer than the gap between keys in steady typing. */
const PAUSE_MS = 250;

let lastChange = 0;
onTextSent(() => {
  lastChange = performance.now();
});

/** Waits until the typing has paused and the verdict is in. */
export async function pause(): Promise<void> {
  const remaining = (): number => lastChange + PAUSE_MS - performance.now();
  do {
    while (remaining() > 0) await new Promise((resolve) => setTimeout(resolve, remaining()));
    await freshReport();
  } while (remaining() > 0);
}

/** Asks about the text as it is now, and answers even if it has changed since. */
export async function askNow<Answer>(call: Call<WorkerService, Answer>): Promise<Answer | undefined> {
  return hasGivenUp.peek() ? undefined : callWorker(call);
}

/** What is known about a place from beyond the document, for completion and hover. */
export async function adviceFor(route: Route): Promise<Advice | undefined> {
  if (report.peek().configuration.state !== "off") return askNow((service) => service.configurationAdvice(route));
  if (!usesSchema.peek()) return undefined;
  const feature = await loadChunk(() => import("../../schema/page/asking.ts"));
  return feature?.schemaAdvice(route);
}

/** Asks about the text at the cursor, once the verdict is in. */
export async function askAtCursor<Answer>(
  call: (offset: number) => Call<WorkerService, Answer>,
): Promise<Answer | undefined> {
  // The cursor moves in the middle of an edit, before the worker has been told of that edit.
  await Promise.resolve();
  await freshReport();
  return askAboutText(call(cursorOffset()));
}

export function cursorOffset(): number {
  const position = editor.getPosition();
  return (position && editor.getModel()?.getOffsetAt(position)) ?? 0;
}
