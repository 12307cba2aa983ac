import type { Span } from "../../core/text/position.ts";
import type { GradedEdit } from "./repair.ts";

/** One place where a mended text differs from the text that was given. */
export interface Change {
  before: Span;
  after: Span;
  isGuess: boolean;
}

/** What the passes of a mending did, in text order. Edits that touch become one change, a guess if any is. */
export function changesOf(passes: readonly (readonly GradedEdit[])[]): Change[] {
  return passes.reduce<Change[]>(withPass, []);
}

/** Walks the text between the two: the result of `changes`, to which `edits` refer. */
function withPass(changes: Change[], edits: readonly GradedEdit[]): Change[] {
  const merged: Change[] = [];
  let nextChange = 0;
  let nextEdit = 0;
  let earlierGrowth = 0;
  let laterGrowth = 0;
  while (nextChange < changes.length || nextEdit < edits.length) {
    let end = Math.min(changes[nextChange]?.after.start ?? Infinity, edits[nextEdit]?.start ?? Infinity);
    const beforeStart = end - earlierGrowth;
    const afterStart = end + laterGrowth;
    let isGuess = false;
    for (;;) {
      const change = changes[nextChange];
      const edit = edits[nextEdit];
      if (change && change.after.start <= end) {
        end = Math.max(end, change.after.end);
        earlierGrowth = change.after.end - change.before.end;
        isGuess ||= change.isGuess;
        nextChange++;
      } else if (edit && edit.start <= end) {
        end = Math.max(end, edit.end);
        laterGrowth += edit.text.length - (edit.end - edit.start);
        isGuess ||= edit.isGuess;
        nextEdit++;
      } else break;
    }
    merged.push({
      before: { start: beforeStart, end: end - earlierGrowth },
      after: { start: afterStart, end: end + laterGrowth },
      isGuess,
    });
  }
  return merged;
}
