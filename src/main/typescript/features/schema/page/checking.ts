import { onTextSent, reportSchema } from "../../../platform/page/checking/checker.ts";
import type { SideFault } from "../../../platform/page/side-worker.ts";
import { freshReport } from "../../../platform/page/state.ts";
import type { SchemaOutcome } from "../provider.ts";
import { loadSchema, schemaWorker, textLimitMs } from "./asking.ts";
import { inspected, schemaSet, usesSchema } from "./state.ts";

/** A check of a text up to this size, which took no longer than this last time, follows each key. */
const SMALL_TEXT = 200_000;
const QUICK_MS = 100;
/** Any other waits for a pause in the typing. */
const PAUSE_MS = 300;
/** After a stopped check the pause is this long, and doubles with each further one. */
const FIRST_REST_MS = 1000;
const LONGEST_REST_MS = 30_000;

let round = 0;
let lastCostMs = 0;
/** Since the last check that ended by itself. */
let stops: { fault: "slow" | "failed"; count: number } | undefined;

/** Keeps the report's schema findings up to date, always behind the syntax verdict. */
export function checkAgainstSchema(): void {
  onTextSent(() => void check());
  schemaSet.subscribe(() => {
    stops = undefined;
    if (usesSchema.peek()) {
      schemaWorker.cancel();
    } else {
      schemaWorker.close();
      inspected.value = undefined;
    }
    void check();
  });
}

export function checkAgainNow(): void {
  stops = undefined;
  reportSchema(undefined);
  schemaWorker.cancel();
  void check();
}

async function check(): Promise<void> {
  const own = ++round;
  if (!usesSchema.peek()) return;
  const { bytes, schema } = await freshReport();
  if (own !== round) return;
  if (stops) reportSchema({ findings: [], obstacle: stops.fault });
  const delay = delayFor(bytes);
  if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
  if (own !== round) return;
  // The schema is compiled even for a broken text, because it has markers of its own.
  const outcome = await examine(schema.state !== "syntax");
  if (own !== round || outcome === undefined) return;
  if (outcome === "stale") return check();
  if (typeof outcome === "string") stops = { fault: outcome, count: (stops?.count ?? 0) + 1 };
  else stops = undefined;
  reportSchema(typeof outcome === "string" ? { findings: [], obstacle: outcome } : outcome);
}

function delayFor(bytes: number): number {
  if (stops) return Math.min(FIRST_REST_MS * 2 ** (stops.count - 1), LONGEST_REST_MS);
  return bytes <= SMALL_TEXT && lastCostMs <= QUICK_MS ? 0 : PAUSE_MS;
}

async function examine(isCheckable: boolean): Promise<SchemaOutcome | SideFault | undefined> {
  let started = performance.now();
  const loaded = await loadSchema();
  // Compiling is done once, so its time counts only where an edit has wasted it.
  lastCostMs = loaded.fault ? performance.now() - started : 0;
  if (loaded.fault) return loaded.fault;
  const fault = inspected.peek()?.fault;
  if (fault) return { findings: [], obstacle: fault.code };
  if (!isCheckable) return undefined;
  started = performance.now();
  const checked = await schemaWorker.ask<SchemaOutcome | undefined>((service) => service.check(loaded.answer), {
    limitMs: textLimitMs(),
  });
  lastCostMs = performance.now() - started;
  return checked.fault ?? checked.answer ?? "stale";
}
