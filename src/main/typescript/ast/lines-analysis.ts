import { RunKind } from "../syntax/clean/run.ts";
import { skipWhitespace } from "../text/characters.ts";
import { lineEnd } from "../text/lines.ts";
import { JSONArray, type JSONValue, type LazyItems } from "./nodes.ts";
import { analyseRange, type RangeAnalysis, type RangeRequest } from "./range-analysis.ts";
import { cleanItems } from "./transformer.ts";

/** JSON Lines, as an array of its records. Each line that is not clean is read alone, so it cannot spoil the next. */
export function analyseLines(request: RangeRequest): RangeAnalysis {
  const { index, range, patience } = request;
  const { text } = index;
  const records: (JSONValue | LazyItems<JSONValue>)[] = [];
  const all: RangeAnalysis = {
    root: undefined,
    errors: [],
    risks: [],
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
      const line = analyseRange({ ...request, range: { start: at, end }, onProgress: undefined });
      if (line.root) records.push(line.root);
      for (const error of line.errors) all.errors.push(error);
      for (const risk of line.risks) all.risks.push(risk);
      for (const clean of line.stretches) all.stretches.push(clean);
      all.stoppedAt = line.stoppedAt ?? (all.errors.length > patience ? end : undefined);
      request.onProgress?.(2 * end);
    }
    at = skipWhitespace(text, end);
  }
  all.root = new JSONArray(text, { start, end: Math.max(records.at(-1)?.end ?? start, start) }, records);
  return all;
}
