import type { JSONDocument } from "../../core/ast/document.ts";
import type { Dialect } from "../../core/issues/dialect.ts";
import { type Finding, isError, toIssue } from "../../core/issues/finding.ts";
import type { Fix, Issue } from "../../core/issues/issue.ts";
import { MAX_ISSUES } from "../../core/text/limits.ts";
import type { ConfigurationReport } from "../../features/configuration/worker.ts";
import type { SchemaReport } from "../../features/schema/provider.ts";
import { type Fold, foldsOf } from "./groups.ts";

export type Verdict = "empty" | "valid" | "invalid";

/** What the page says about one version of the text. Its size does not grow with the document. */
export interface Report extends Summary {
  /** Of the text as UTF-8. */
  bytes: number;
  configuration: ConfigurationReport;
  schema: SchemaReport;
  /** Schema issues from before a syntax error came. They stay marked, but are neither listed nor counted. */
  lingering: ReportedIssue[];
}

export interface Summary {
  verdict: Verdict;
  /** The one that the verdict is about. */
  dialect: Dialect;
  /** For an invalid text, another dialect in which it is valid. */
  validIn: Dialect | undefined;
  errors: number;
  warnings: number;
  issues: ReportedIssue[];
  folds: Fold[];
  /** There are more issues than are listed, and perhaps more than are counted. */
  hasMore: boolean;
}

/** A fix's edits can span the document, so they stay in the service. */
export interface ReportedIssue extends Omit<Issue, "fixes"> {
  fixes: Omit<Fix, "edits">[];
}

/**
 * `others` are findings from beyond the syntax. `carried` are from an earlier text, and have no part in the verdict.
 * `listed` is a selection from both and the analysis's own.
 */
export function summarise(
  json: JSONDocument,
  others: readonly Finding[],
  listed: readonly Finding[],
  carried: readonly Finding[] = [],
): Summary {
  const { analysis, dialect, text } = json;
  const findings = analysis.findings.concat(others);
  if (findings.every(({ code }) => code === "empty") && findings.length > 0) {
    return {
      verdict: "empty",
      dialect,
      validIn: undefined,
      errors: 0,
      warnings: 0,
      issues: [],
      folds: [],
      hasMore: false,
    };
  }
  const errors = findings.filter(isError).length;
  return {
    verdict: errors > 0 ? "invalid" : "valid",
    dialect,
    validIn: others.some(isError) ? undefined : analysis.validIn,
    errors,
    warnings: findings.filter(({ severity }) => severity === "warning").length,
    issues: listed.map((finding) => withoutEdits(toIssue(finding, text))),
    folds: foldsOf(listed, analysis.findings, others.concat(carried)),
    hasMore: findings.length + carried.length > MAX_ISSUES || analysis.stoppedAt !== undefined,
  };
}

export function withoutEdits(issue: Issue): ReportedIssue {
  return { ...issue, fixes: issue.fixes.map(({ title, certain }) => ({ title, certain })) };
}
