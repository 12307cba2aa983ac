import { computed, effect, signal } from "@preact/signals";
import type { Report, Verdict } from "../service/report.ts";

/** Work that ends sooner than this shows no progress, so that nothing flickers while typing. */
const PROGRESS_DELAY_MS = 300;

export interface Notice {
  message: string;
  action?: { label: string; run: () => void };
}

/** The latest report. It is about the text now in the editor unless `isStale`. */
export const report = signal<Report>({
  verdict: "empty",
  errors: 0,
  warnings: 0,
  issues: [],
  hasMore: false,
  bytes: 0,
  configuration: { state: "off" },
});
export const isStale = signal(false);
export const isReadingFile = signal(false);
/** The worker failed too often to be restarted unasked. */
export const hasGivenUp = signal(false);
export const notice = signal<Notice | undefined>(undefined);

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
