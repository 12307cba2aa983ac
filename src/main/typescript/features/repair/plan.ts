import type { Finding } from "../../core/issues/finding.ts";
import { MOST_EDITS, type Rewrite, rewriteOf } from "../../platform/documents/rewrite.ts";
import { type Change, changesOf } from "./changes.ts";
import { type Diff, diffOf } from "./hunks.ts";
import { type MendOptions, mend } from "./repair.ts";

/** What mending the text would do. Apart from the rewrite, its size does not grow with the document. */
export interface RepairPlan {
  rewrite: Rewrite;
  /** Errors that it fixes, and how many of those by a guess. */
  fixed: number;
  guessed: number;
  /** Some fix could be applied without any guess. */
  hasCertain: boolean;
  /** Only where there is a guess to review. */
  diff: Diff | undefined;
}

export function planRepair(text: string, options: MendOptions, fileFindings: Finding[] = []): RepairPlan {
  const mending = mend(text, { choices: [], ...options });
  const changes = changesOf(mending.passes);
  return {
    rewrite: rewriteOfChanges(text, mending.text, changes, fileFindings),
    fixed: mending.fixed.length,
    guessed: mending.fixed.filter(({ fixes }) => !fixes[0]?.certain).length,
    hasCertain: mending.passes[0]?.some(({ isGuess }) => !isGuess) ?? false,
    diff: changes.some(({ isGuess }) => isGuess) ? diffOf(text, mending) : undefined,
  };
}

/** For a fix that the user has chosen, so that there is nothing to review. */
export function mendingRewrite(text: string, options: MendOptions, fileFindings: Finding[]): Rewrite {
  const mending = mend(text, options);
  return rewriteOfChanges(text, mending.text, changesOf(mending.passes), fileFindings);
}

function rewriteOfChanges(text: string, mended: string, changes: Change[], fileFindings: Finding[]): Rewrite {
  if (changes.length > MOST_EDITS && fileFindings.length === 0) return { text: mended, fileFindings };
  const edits = changes.map(({ before, after }) => ({ ...before, text: mended.slice(after.start, after.end) }));
  return rewriteOf(text, edits, fileFindings);
}
