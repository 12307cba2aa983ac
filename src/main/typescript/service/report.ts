import type { Analysis } from "../ast/document.ts";
import { type Finding, isError, selectFindings, toIssue } from "../issues/finding.ts";
import type { Fix, Issue } from "../issues/issue.ts";
import { MAX_ISSUES } from "../text/limits.ts";
import type { SourceText } from "../text/source-text.ts";
import type { ConfigurationReport } from "./configuration.ts";

export type Verdict = "empty" | "valid" | "invalid";

/** What the page says about one version of the text. Its size does not grow with the document. */
export interface Report extends Summary {
  /** Of the text as UTF-8. */
  bytes: number;
  configuration: ConfigurationReport;
}

export interface Summary {
  verdict: Verdict;
  errors: number;
  warnings: number;
  issues: ReportedIssue[];
  /** There are more issues than are listed, and perhaps more than are counted. */
  hasMore: boolean;
}

/** A fix's edits can span the document, so they stay in the service. */
export interface ReportedIssue extends Omit<Issue, "fixes"> {
  fixes: Omit<Fix, "edits">[];
}

/** `others` are findings from beyond the syntax, which are listed beside the analysis's own. */
export function summarise(analysis: Analysis, others: readonly Finding[], text: SourceText): Summary {
  const findings = analysis.findings.concat(others);
  if (findings.every(({ code }) => code === "empty") && findings.length > 0) {
    return { verdict: "empty", errors: 0, warnings: 0, issues: [], hasMore: false };
  }
  const errors = findings.filter(isError).length;
  return {
    verdict: errors > 0 ? "invalid" : "valid",
    errors,
    warnings: findings.filter(({ severity }) => severity === "warning").length,
    issues: selectFindings(findings).map((finding) => withoutEdits(toIssue(finding, text))),
    hasMore: findings.length > MAX_ISSUES || analysis.stoppedAt !== undefined,
  };
}

export function withoutEdits(issue: Issue): ReportedIssue {
  return { ...issue, fixes: issue.fixes.map(({ title, certain }) => ({ title, certain })) };
}
