import { warnings } from "../issues/catalogue/warnings.ts";
import { type Dialect, valueDialect } from "../issues/dialect.ts";
import { byPlace, type Finding } from "../issues/finding.ts";
import type { RunIndex } from "../syntax/clean/run-index.ts";
import { collectRisks, type Risk } from "../syntax/risks.ts";
import { Char, skipWhitespace } from "../text/characters.ts";
import { MAX_ISSUES } from "../text/limits.ts";
import { analyseLines } from "./lines-analysis.ts";
import type { JSONValue } from "./nodes.ts";
import { analyseRange, type RangeAnalysis, type RangeRequest } from "./range-analysis.ts";

export interface Analysis {
  /** JSON Lines, and several documents in a row, are an array. */
  root: JSONValue | undefined;
  /** Errors, in the order in which their fixes apply, then warnings. List them with `selectFindings`. */
  findings: Finding[];
  /** Where reading stopped because of too many errors. The tree ends there. */
  stoppedAt: number | undefined;
  /** For an invalid text, another dialect in which it is valid. */
  validIn: Dialect | undefined;
}

export interface AnalysisOptions {
  /** Reading stops after this many faults. */
  patience?: number;
  /** False to have the grammar read everything. */
  cleanRuns?: boolean;
}

/** More than are listed, because the faults of a Python dict or the like are listed as one. */
export const PATIENCE = 3 * MAX_ISSUES;

export function analyse(index: RunIndex, dialect: Dialect, options: AnalysisOptions = {}): Analysis {
  const { text } = index;
  const { patience = PATIENCE, cleanRuns = true } = options;
  const start = text.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0;
  const request: RangeRequest = {
    index,
    range: { start, end: text.length },
    dialect,
    patience,
    cleanRuns,
  };
  const isLines = dialect === "jsonl" && skipWhitespace(text, start) < text.length;
  const analysis = isLines ? analyseLines(request) : analyseRange({ ...request, dialect: valueDialect(dialect) });
  const findings = analysis.errors.concat(warningsOf(index, analysis));
  if (start > 0) findings.push(warnings["byte-order-mark"]({ start: 0, end: start }, true));
  return {
    root: analysis.root,
    findings,
    stoppedAt: analysis.stoppedAt,
    validIn: analysis.validIn,
  };
}

/** One more than can be listed, at most, so that the list can say that there are more. */
function warningsOf(index: RunIndex, { risks, stretches }: RangeAnalysis): Finding[] {
  const inRuns: Risk[] = [];
  for (const stretch of stretches) collectRisks(index, stretch, inRuns);
  return inRuns
    .concat(risks)
    .sort(byPlace)
    .slice(0, MAX_ISSUES + 1)
    .map(warningOf);
}

function warningOf(risk: Risk): Finding {
  switch (risk.kind) {
    case "duplicate":
      return warnings["duplicate-key"](risk, risk.name, risk.first);
    case "surrogate":
      return warnings["lone-surrogate"](risk, risk.unit);
    case "rounded":
      return warnings["imprecise-number"](risk, risk.raw);
    case "overflow":
      return warnings["number-overflow"](risk, risk.raw);
  }
}
