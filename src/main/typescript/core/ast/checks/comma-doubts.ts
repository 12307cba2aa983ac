// Two elements with nothing between them nearly always lack a comma. But where the layout around them has a pattern of
// its own, the gap may be part of that pattern: a row of a table, a line's number, a key and its value.
import { lineEnd, lineStart } from "../../text/lines.ts";
import type { SourceText } from "../../text/source-text.ts";

const REACH = 240;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const DECIMAL_COMMAS = /\d,\d+ \|-?\d+,\d/;
/** A number before anything else, or a string before anything else, at the start of a line. */
const LABEL = /^\s*(?:\d+\s+\|[^-\d]|s\s+\|[^s])/;

/** `end` and `start` are where the one element ends and the next starts. */
export function mayBeOtherThanComma(text: SourceText, end: number, start: number): boolean {
  // Each string is one letter here, so that what it holds does not count.
  const before = text.slice(lineStart(text, end) ?? end - REACH, end).replace(STRING, "s");
  const after = text.slice(start, lineEnd(text, start, Math.min(start + REACH, text.length))).replace(STRING, "s");
  if (/[\]}]$/.test(before)) return false;
  if (end === start) return true;
  if (lineEnd(text, end, start) < start) return isRow(before) && commasIn(before) === commasIn(after) && isRow(after);
  const joined = `${before} |${after}`;
  return LABEL.test(joined) || DECIMAL_COMMAS.test(joined);
}

function isRow(line: string): boolean {
  return commasIn(line) > 0 && !/[[\]{}]|,\s*$/.test(line);
}

function commasIn(line: string): number {
  return line.split(",").length - 1;
}
