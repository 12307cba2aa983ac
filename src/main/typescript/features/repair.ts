import { analyse } from "../ast/analysis.ts";
import { JSONDocument } from "../ast/document.ts";
import type { Dialect } from "../issues/dialect.ts";
import { byPlace, type Finding, isError, toIssue } from "../issues/finding.ts";
import type { Fix, Issue } from "../issues/issue.ts";
import { applyEdits, type Edit, inTextOrder } from "../text/edit.ts";
import { OffsetMap } from "../text/offset-map.ts";
import type { Span } from "../text/position.ts";
import { SourceText } from "../text/source-text.ts";
import { listIssues } from "./validate.ts";

export interface RepairOptions {
  /** "json" unless given. */
  dialect?: Dialect;
  /** Whether to apply fixes that are only a guess at what was meant. True unless given. */
  guesses?: boolean;
}

export interface RepairResult {
  text: string;
  /** At their places in the text that was given. */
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

export interface GradedEdit extends Edit {
  isGuess: boolean;
}

export interface MendOptions extends RepairOptions {
  /** Fix only the errors with this code. */
  code?: string | undefined;
  onProgress?: (share: number) => void;
}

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

export function mend(original: string, { dialect, guesses = true, code, onProgress }: MendOptions = {}): Mending {
  const mending: Mending = { text: original, fixed: [], remaining: [], passes: [] };
  const maps: OffsetMap[] = [];
  for (;;) {
    const document = new JSONDocument(mending.text, dialect);
    const { findings } = analyse(document.index, document.dialect, {
      readsAll: true,
      onProgress: maps.length === 0 ? onProgress : undefined,
    });
    mending.remaining = findings.filter(isError);
    if (maps.length === MOST_PASSES) break;
    const wanted = mending.remaining.filter((finding) => code === undefined || finding.code === code);
    const { edits, fixed } = chooseFixes(wanted, guesses);
    if (edits.length === 0) break;
    const text = applyEdits(mending.text, edits);
    if (text === mending.text) break;
    for (const finding of fixed) mending.fixed.push(maps.reduceRight(traceBack, finding));
    mending.text = text;
    mending.passes.push(edits);
    maps.push(new OffsetMap(edits));
  }
  mending.fixed.sort(byPlace);
  return mending;
}

/** A fix whose edits overlap an earlier one's waits for the next pass. */
function chooseFixes(findings: Finding[], guesses: boolean): { edits: GradedEdit[]; fixed: Finding[] } {
  const offers: { finding: Finding; fix: Fix }[] = [];
  for (const finding of findings) {
    for (const { fixes } of finding.parts ?? [finding]) {
      const [fix] = fixes;
      if (fix && (guesses || fix.certain)) offers.push({ finding, fix });
    }
  }
  const graded = offers.flatMap(({ fix }, offer) =>
    fix.edits.map(({ start, end, text }) => ({ start, end, text, isGuess: !fix.certain, offer })),
  );
  const ordered = inTextOrder(graded);
  const waiting = new Set<number>();
  let reached = 0;
  for (const { start, end, offer } of ordered) {
    if (start < reached) waiting.add(offer);
    else if (!waiting.has(offer)) reached = end;
  }
  return {
    edits: waiting.size > 0 ? ordered.filter(({ offer }) => !waiting.has(offer)) : ordered,
    fixed: [...new Set(offers.filter((_, offer) => !waiting.has(offer)).map(({ finding }) => finding))],
  };
}

/** A finding of a later pass, placed in the text from before an earlier one. Its fixes keep their titles only. */
function traceBack(finding: Finding, map: OffsetMap): Finding {
  const place = <T extends Span>(span: T): T => ({ ...span, ...map.before(span) });
  const fixes = finding.fixes.map(({ title, certain }) => ({ title, certain, edits: [] }));
  return { ...place(finding), related: finding.related.map(place), fixes };
}
