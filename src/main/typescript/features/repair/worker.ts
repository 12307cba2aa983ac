import type { Finding } from "../../core/issues/finding.ts";
import type { Edit } from "../../core/text/edit.ts";

/** One fix of a report's issue, by their places in their lists, or the first fix of each listed issue of a kind. */
export type FixChoice = { issue: number; fix: number } | { code: string };

const WHOLE_TEXT_CODES = new Set(["other-language", "several-documents", "surrounding-text"]);

/** The issue's code, where the chosen fix is the one that mending applies and it spans the text. */
export function wholeTextCode(listed: readonly Finding[], choice: FixChoice): string | undefined {
  const code = "issue" in choice && choice.fix === 0 ? listed[choice.issue]?.code : undefined;
  return code && WHOLE_TEXT_CODES.has(code) ? code : undefined;
}

export function editsOf(listed: readonly Finding[], choice: FixChoice): Edit[] {
  if ("issue" in choice) return listed[choice.issue]?.fixes[choice.fix]?.edits ?? [];
  let reached = 0;
  return listed.flatMap(({ code, fixes }) => {
    const edits = code === choice.code ? (fixes[0]?.edits ?? []) : [];
    // A fix that reaches back into an earlier one is left out, and its issue is reported again.
    if (edits.some(({ start }) => start < reached)) return [];
    reached = edits.reduce((furthest, { end }) => Math.max(furthest, end), reached);
    return edits;
  });
}
