import { computed, effect, signal } from "@preact/signals";
import type { Report, Verdict } from "../documents/report.ts";

/** Work that ends sooner than this shows no progress, so that nothing flickers while typing. */
export const PROGRESS_DELAY_MS = 300;

/** The schema's answer gets this long before the verdict's words say that it is awaited. */
const SCHEMA_DELAY_MS = 150;

export type Tone = "warning" | "good" | "neutral";

export interface Notice {
  message: string;
  /** "warning" unless given. */
  tone?: Tone;
  action?: { label: string; run: () => void };
}

/** The latest report. It is about the text now in the editor unless `isStale`. */
export const report = signal<Report>({
  verdict: "empty",
  dialect: "json",
  validIn: undefined,
  errors: 0,
  warnings: 0,
  issues: [],
  folds: [],
  hasMore: false,
  bytes: 0,
  configuration: { state: "off" },
  schema: { state: "off", errors: 0 },
  lingering: [],
});
export const isStale = signal(false);
export const isReadingFile = signal(false);
/** The worker failed too often to be restarted unasked. */
export const hasGivenUp = signal(false);
export const notice = signal<Notice | undefined>(undefined);

/** A warning stays until it is dismissed. Any other notice is about one version of the text, and goes with it. */
export function isPassing(said: Notice | undefined): boolean {
  return (said?.tone ?? "warning") !== "warning";
}

/** Whether a notice is shown that lesser news must not replace. */
export function showsWarning(): boolean {
  return notice.peek() !== undefined && !isPassing(notice.peek());
}

export function tell(message: string): void {
  notice.value = { message, tone: "neutral" };
}

/** Says what is going on for as long as slow work lasts. It does not displace a warning. */
export function tellIfSlow<Result>(message: string, work: Promise<Result>): Promise<Result> {
  const timer = setTimeout(() => {
    if (!showsWarning()) tell(message);
  }, PROGRESS_DELAY_MS);
  return work.finally(() => {
    clearTimeout(timer);
    if (notice.peek()?.message === message) notice.value = undefined;
  });
}

/** Waits, if need be, for a report about the text in the editor. */
export function freshReport(): Promise<Report> {
  if (!isStale.peek()) return Promise.resolve(report.peek());
  return new Promise((resolve) => {
    const stop = isStale.subscribe((isWaiting) => {
      if (isWaiting) return;
      stop();
      resolve(report.peek());
    });
  });
}

export const verdictState = computed<Verdict | "checking">(() =>
  isStale.value || isReadingFile.value ? "checking" : report.value.verdict,
);

const awaitsSchema = computed(() => report.value.schema.state === "pending");

/** What the verdict's words are about: the latest report, unless the schema's answer may be just behind it. */
export const shownReport = signal(report.peek());
const isSchemaSlow = signal(false);

effect(() => {
  if (!awaitsSchema.value) {
    isSchemaSlow.value = false;
    return;
  }
  const timer = setTimeout(() => {
    isSchemaSlow.value = true;
  }, SCHEMA_DELAY_MS);
  return () => clearTimeout(timer);
});

effect(() => {
  if (!awaitsSchema.value || isSchemaSlow.value) shownReport.value = report.value;
});

/** Like `freshReport`, but also waits for the schema's answer, unless that is slow. */
export async function settledReport(): Promise<Report> {
  await freshReport();
  if (shownReport.peek() === report.peek()) return freshReport();
  return new Promise((resolve) => {
    const held = shownReport.peek();
    const stop = shownReport.subscribe((shown) => {
      if (shown === held) return;
      stop();
      resolve(freshReport());
    });
  });
}

export const isSlow = signal(false);

effect(() => {
  if (verdictState.value !== "checking") {
    isSlow.value = false;
    return;
  }
  const timer = setTimeout(() => {
    isSlow.value = true;
  }, PROGRESS_DELAY_MS);
  return () => clearTimeout(timer);
});
