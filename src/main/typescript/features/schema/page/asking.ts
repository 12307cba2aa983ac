// Questions to the schema's worker, which may at any time have been replaced by one that holds no schema.

import { type SideOutcome, SideWorker } from "../../../platform/page/side-worker.ts";
import { report } from "../../../platform/page/state.ts";
import type { Advice, Route } from "../advice.ts";
import type { Inspection } from "../inspection.ts";
import { type SchemaSet, sizeOf } from "../schema-set.ts";
import type { SchemaService } from "../worker.ts";
import { inspected, schemaSet } from "./state.ts";

const ADVICE_LIMIT_MS = 1500;

export const schemaWorker = new SideWorker<SchemaService>(
  () => new Worker(new URL("schema.worker.js", import.meta.url), { type: "module" }),
);

let latest = { id: 0, set: schemaSet.peek() };

/** Four seconds, and one more for each megabyte: several times what a sound schema needs. */
export function textLimitMs(): number {
  return 4000 + report.peek().bytes / 1000;
}

/** It allows for fetching the worker's code. */
export function loadLimitMs(set: SchemaSet): number {
  return 20_000 + sizeOf(set) / 200;
}

/** Has the worker compile the present schema, unless it holds it. The answer is the schema's number there. */
export async function loadSchema(): Promise<SideOutcome<number>> {
  if (latest.set !== schemaSet.peek()) latest = { id: latest.id + 1, set: schemaSet.peek() };
  const { id, set } = latest;
  return schemaWorker.ask(
    async (service) => {
      if (await service.holds(id)) return id;
      const inspection: Inspection = await service.load(id, set);
      if (set === schemaSet.peek()) inspected.value = { ...inspection, set };
      return id;
    },
    { limitMs: loadLimitMs(set), needsText: false },
  );
}

/** For a question that an edit of the document does not outdate. */
export async function despiteEdits<Answer>(ask: () => Promise<SideOutcome<Answer>>): Promise<SideOutcome<Answer>> {
  const outcome = await ask();
  return outcome.fault === "stale" ? despiteEdits(ask) : outcome;
}

/** Undefined too if the worker is busy for longer than a suggestion is worth waiting for. */
export function schemaAdvice(route: Route): Promise<Advice | undefined> {
  const asking = despiteEdits<Advice | undefined>(async () => {
    const loaded = await loadSchema();
    if (loaded.fault) return loaded;
    const question = { limitMs: ADVICE_LIMIT_MS, needsText: false };
    return schemaWorker.ask<Advice | undefined>((service) => service.advice(loaded.answer, route), question);
  });
  return new Promise((resolve) => {
    setTimeout(resolve, ADVICE_LIMIT_MS, undefined);
    void asking.then(({ answer }) => resolve(answer));
  });
}
