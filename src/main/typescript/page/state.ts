import { computed, effect, signal } from "@preact/signals";
import type { Report, Verdict } from "../service/report.ts";

/** Work that ends sooner than this shows no progress, so that nothing flickers while typing. */
export const PROGRESS_DELAY_MS = 300;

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

export function tell(message: string): void {
  notice.value = { message, tone: "neutral" };
}

/** Says what is going on for as long as slow work lasts. It does not displace a warning. */
export function tellIfSlow<Result>(message: string, work: Promise<Result>): Promise<Result> {
  const timer = setTimeout(() => {
    if (!notice.peek() || isPassing(notice.peek())) tell(message);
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
