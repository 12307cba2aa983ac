import type { Dialect } from "../issues/dialect.ts";
import { byPlace, type Finding, toIssue } from "../issues/finding.ts";
import type { Issue } from "../issues/issue.ts";
import { OffsetMap } from "../text/offset-map.ts";
import { SourceText } from "../text/source-text.ts";
import { fixPass, type GradedEdit, type MendOptions, type Pass, placed } from "./repair-pass.ts";
import { listIssues } from "./validate.ts";

export interface RepairOptions {
  /** "json" unless given. */
  dialect?: Dialect;
  /** Whether to apply fixes that are only a guess at what was meant. True unless given. */
  guesses?: boolean;
}

export interface RepairResult {
  text: string;
  /** At their places in the text that was given. A fix that did not apply to that text directly has no edits. */
  fixed: Issue[];
  /** The errors that are left, at their places in the repaired text. */
  remaining: Issue[];
}

export interface Mending {
  text: string;
  /** With their spans in the text that was given. */
  fixed: Finding[];
  /** With their spans in the mended text. */
  remaining: Finding[];
  /** The edits of each pass, in text order. The first refers to the text that was given, each later one to the result so far. */
  passes: GradedEdit[][];
}

export type { GradedEdit, MendOptions };

/** A fix can uncover more, as when escaped JSON has a mistake of its own. Few texts have more layers than this. */
const MOST_PASSES = 8;

/** Applies each error's likeliest fix. Everything that is not broken stays as it is spelt. */
export function repair(text: string, options: RepairOptions = {}): RepairResult {
  const mending = mend(text, options);
  const source = new SourceText(text);
  return {
    text: mending.text,
    fixed: mending.fixed.map((finding) => toIssue(finding, source)),
    remaining: listIssues(mending.remaining, new SourceText(mending.text)),
  };
}

export function mend(original: string, options: MendOptions = {}): Mending {
  const mending: Mending = { text: original, fixed: [], remaining: [], passes: [] };
  const maps: OffsetMap[] = [];
  const traceBack = (finding: Finding, map: OffsetMap): Finding => placed(finding, (span) => map.before(span));
  for (let pass: Pass | undefined; ; ) {
    pass = fixPass(mending.text, pass ? { ...options, onProgress: undefined } : options, pass);
    if (maps.length === MOST_PASSES || pass.text === mending.text) {
      mending.remaining = pass.errors;
      break;
    }
    for (const finding of pass.fixed) mending.fixed.push(maps.reduceRight(traceBack, finding));
    mending.text = pass.text;
    mending.passes.push(pass.edits);
    maps.push(new OffsetMap(pass.edits));
  }
  mending.fixed.sort(byPlace);
  return mending;
}
