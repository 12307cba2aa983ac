import type { JSONDocument } from "../../core/ast/document.ts";
import { finishesWithin } from "../../core/text/interruption.ts";

export const FIRST_SLICE_MS = 100;

interface Waiter {
  isWanted(): boolean;
  answer(): void;
  drop(): void;
  fail(cause: unknown): void;
}

/** Analyses texts in slices, between which the worker takes its messages, and so hears of a newer text. */
export class SlicedAnalysis {
  readonly #waiting = new Map<JSONDocument, Set<Waiter>>();

  /**
   * Answers once the document is analysed: before returning, if one slice is enough. Undefined if `isWanted` turns
   * false first, as it must when the text changes.
   */
  after<Answer>(json: JSONDocument, isWanted: () => boolean, answer: () => Answer): Promise<Answer | undefined> {
    return new Promise((resolve, fail) => {
      const waiter: Waiter = { isWanted, answer: () => resolve(answer()), drop: () => resolve(undefined), fail };
      const others = this.#waiting.get(json);
      if (others && keepWanted(others)) others.add(waiter);
      else void this.#analyse(json, new Set([waiter]));
    });
  }

  async #analyse(json: JSONDocument, waiters: Set<Waiter>): Promise<void> {
    this.#waiting.set(json, waiters);
    try {
      // What the scanner has proved is kept, but a search starts over. Only a longer slice is sure to end it.
      for (let slice = FIRST_SLICE_MS; !finishesWithin(slice, () => json.analysis); slice *= 2) {
        await nextTurn();
        if (!keepWanted(waiters)) return;
      }
      for (const waiter of waiters) waiter.answer();
    } catch (cause) {
      for (const waiter of waiters) waiter.fail(cause);
    } finally {
      if (this.#waiting.get(json) === waiters) this.#waiting.delete(json);
    }
  }
}

/** Drops the others, and tells whether any are left. */
function keepWanted(waiters: Set<Waiter>): boolean {
  for (const waiter of waiters) {
    if (waiter.isWanted()) continue;
    waiters.delete(waiter);
    waiter.drop();
  }
  return waiters.size > 0;
}

/** Goes to the back of the message queue. A timer would be throttled. */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
