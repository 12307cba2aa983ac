import type { Finding } from "../../core/issues/finding.ts";
import type { Edit } from "../../core/text/edit.ts";

/**
 * Findings about a file's bytes cannot be found again from its text. Each moves with the text until an edit
 * replaces part of its place.
 */
export function followEdit(findings: readonly Finding[], { start, end, text }: Edit): Finding[] {
  const growth = text.length - (end - start);
  return findings.flatMap((finding) => {
    if (finding.end <= start && finding.start < finding.end) return [finding];
    if (finding.start < end || finding.start < start) return [];
    return [{ ...finding, start: finding.start + growth, end: finding.end + growth }];
  });
}
