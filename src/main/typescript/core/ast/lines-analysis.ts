import { pasteIssues } from "../issues/catalogue/pastes.ts";
import { RunKind } from "../syntax/clean/run.ts";
import { skipWhitespace } from "../text/characters.ts";
import { type Edit, remove } from "../text/edit.ts";
import { lineEnd } from "../text/lines.ts";
import { withConflicts } from "./checks/merge-conflicts.ts";
import { firstLine } from "./checks/wrappers.ts";
import { JSONArray, type JSONValue, type LazyItems } from "./nodes.ts";
import { analyseRange, type RangeAnalysis, type RangeRequest } from "./range-analysis.ts";
import { cleanItems } from "./transformer.ts";

const INNER_LINE_BREAK = /(?<![\r\n])[\r\n]\s*(?=\S)/g;

/** JSON Lines, as an array of its records. Each line that is not clean is read alone, so it cannot spoil the next. */
export function analyseLines(request: RangeRequest): RangeAnalysis {
  const { index, range, patience } = request;
  const { text } = index;
  const records: (JSONValue | LazyItems<JSONValue>)[] = [];
  const all: RangeAnalysis = {
    root: undefined,
    errors: [],
    warnings: [],
    stretches: [],
    stoppedAt: undefined,
    validIn: undefined,
  };
  const start = skipWhitespace(text, range.start);
  let at = start;
  while (at < range.end && all.stoppedAt === undefined) {
    const stretch = request.cleanRuns ? index.stretchAt(at, RunKind.Lines) : undefined;
    const end = stretch?.end ?? lineEnd(text, at);
    if (stretch) {
      records.push(cleanItems(index, stretch));
      all.stretches.push(stretch);
    } else {
      const line = analyseRange({ ...request, range: { start: at, end } });
      if (line.root) records.push(line.root);
      for (const error of line.errors) all.errors.push(error);
      for (const warning of line.warnings) all.warnings.push(warning);
      for (const clean of line.stretches) all.stretches.push(clean);
      all.stoppedAt = line.stoppedAt ?? (all.errors.length > patience ? end : undefined);
    }
    at = skipWhitespace(text, end);
  }
  all.root = new JSONArray(text, { start, end: Math.max(records.at(-1)?.end ?? start, start) }, records);
  const failsAtOnce = all.errors[0] && all.errors[0].start <= lineEnd(text, start);
  return (failsAtOnce && asOneDocument(request, start)) || withConflicts(request, all);
}

/** A laid-out document fails at each of its lines, but is one mistake. */
function asOneDocument(request: RangeRequest, start: number): RangeAnalysis | undefined {
  const { text } = request.index;
  if (skipWhitespace(text, lineEnd(text, start)) >= text.length) return undefined;
  const whole = analyseRange({ ...request, dialect: "json" });
  const validIn = whole.errors.length === 0 ? "json" : whole.validIn;
  if (!validIn) return undefined;
  const joinLines = (): Edit[] =>
    Array.from(text.toString().matchAll(INNER_LINE_BREAK), ({ 0: { length }, index }) =>
      remove({ start: index, end: index + length }),
    );
  const at = firstLine(text, { start, end: text.length });
  // The items of an array may each have been meant as a record.
  const isRecord = !(whole.root instanceof JSONArray);
  return {
    ...whole,
    errors: [pasteIssues["laid-out-record"](at, isRecord, validIn === "json" ? joinLines : undefined)],
    validIn,
  };
}
