import type { Dialect } from "../../core/issues/dialect.ts";
import { byPlace, type Finding, type Fix, type Issue, toIssue } from "../../core/issues/finding.ts";
import { applyEdits } from "../../core/text/edit.ts";
import { OffsetMap } from "../../core/text/offset-map.ts";
import { SourceText } from "../../core/text/source-text.ts";
import { listIssues } from "../../core/validate.ts";
import {
  type Choice,
  Doubts,
  type Fork,
  fixPass,
  type GradedEdit,
  type MendOptions,
  type Past,
  placed,
} from "./pass.ts";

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
  readonly passes: GradedEdit[][];
  /** The guesses that had rivals. Empty unless `choices` was given. */
  forks: TakenFork[];
}

/** The spans of its finding refer to the text that its pass was given. */
export interface TakenFork extends Fork {
  /** Stays the same whatever is chosen elsewhere. */
  key: string;
  pass: number;
  /** Which of the finding's fixes was applied. */
  chosen: number;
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

/**
 * A chosen rival is another reading of the text, and the other fixes of the first reading may not fit it. So it goes
 * in as a pass of its own, in place of the pass that met its fork, and the text is read anew.
 */
export function mend(original: string, options: MendOptions = {}): Mending {
  const coarse: GradedEdit[][] = [];
  let passes: GradedEdit[][] | undefined;
  const mending: Mending = {
    text: original,
    fixed: [],
    remaining: [],
    forks: [],
    get passes(): GradedEdit[][] {
      passes ??= coarse.map((edits) => edits.flatMap((edit) => edit.finer?.() ?? edit));
      return passes;
    },
  };
  const maps: OffsetMap[] = [];
  const traceBack = (finding: Finding, map: OffsetMap): Finding => placed(finding, (span) => map.before(span));
  const record = (text: string, edits: GradedEdit[], fixed: Finding[], forks: TakenFork[]): OffsetMap => {
    for (const finding of fixed) mending.fixed.push(maps.reduceRight(traceBack, finding));
    mending.text = text;
    coarse.push(edits);
    mending.forks.push(...forks);
    const map = new OffsetMap(edits);
    maps.push(map);
    return map;
  };
  const past: Past = { isConverting: false, doubts: new Doubts() };
  for (let ordinary = 0; ; ) {
    const pass = fixPass(mending.text, ordinary > 0 ? { ...options, onProgress: undefined } : options, past);
    if (ordinary === MOST_PASSES || pass.text === mending.text) {
      mending.remaining = pass.errors;
      break;
    }
    const forks = newForks(pass.forks, mending.forks, maps);
    const fork = chosenFork(forks, options.choices ?? []);
    if (fork) {
      const { finding, chosen, reason } = fork;
      const fix = finding.fixes[chosen] as Fix;
      const edits = fix.edits.map((edit) => ({ ...edit, isGuess: true, reason }));
      const map = record(applyEdits(mending.text, edits), edits, [{ ...finding, fixes: [fix] }], [fork]);
      past.doubts = past.doubts.after(map, []);
    } else {
      past.doubts = past.doubts.after(record(pass.text, pass.edits, pass.fixed, forks), pass.doubted);
      past.isConverting = pass.isConverting;
      ordinary++;
    }
  }
  mending.fixed.sort(byPlace);
  return mending;
}

/** A key names one fork. Should its mistake outlive the fix, the next is an ordinary guess. */
function newForks(forks: Fork[], earlier: TakenFork[], maps: OffsetMap[]): TakenFork[] {
  const keys = new Set(earlier.map(({ key }) => key));
  return forks.flatMap((fork) => {
    const key = keyOf(fork.finding, maps);
    if (keys.has(key)) return [];
    keys.add(key);
    return { ...fork, key, pass: maps.length, chosen: 0 };
  });
}

/** The place in the original. A place in text that a fix wrote, such as unescaped JSON, also says how far in it is. */
function keyOf({ code, start }: Finding, maps: OffsetMap[]): string {
  const depths: number[] = [];
  const origin = maps.reduceRight((offset, map) => {
    const depth = map.depthInEdit(offset);
    if (depth !== undefined) depths.push(depth);
    return map.before({ start: offset, end: offset }).start;
  }, start);
  return [code, origin, ...depths].join("_");
}

/** One at a time, in the order in which they were made, since one choice can do away with the fork of another. */
function chosenFork(forks: TakenFork[], choices: readonly Choice[]): TakenFork | undefined {
  for (const { key, fix } of choices) {
    const fork = forks.find((candidate) => candidate.key === key);
    const rival = fix > 0 ? fork?.finding.fixes[fix] : undefined;
    if (fork && rival) return { ...fork, chosen: fix, reason: { ...fork.reason, fixTitle: rival.title } };
  }
  return undefined;
}
