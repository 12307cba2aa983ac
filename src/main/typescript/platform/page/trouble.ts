import { notice } from "./state.ts";

let hasTold = false;

/** Once for each visit: every later key press would fail in the same way. */
export function tellStorageTrouble(cause: unknown): void {
  if (hasTold) return;
  hasTold = true;
  const state = (cause as Error | undefined)?.name === "QuotaExceededError" ? "full" : "blocked";
  notice.value = {
    message: `The browser's storage is ${state}, so your text will not survive a reload. Download it to keep it.`,
  };
}
