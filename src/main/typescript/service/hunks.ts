import type { Mending } from "../features/repair.ts";
import type { Finding } from "../issues/finding.ts";
import { escapeUnprintable } from "../issues/quoting.ts";
import { isLineBreak } from "../text/characters.ts";
import { applyEdits } from "../text/edit.ts";
import { OffsetMap } from "../text/offset-map.ts";
import type { Point, Span } from "../text/position.ts";
import { firstIndex } from "../text/search.ts";
import { SourceText } from "../text/source-text.ts";
import { type Change, changesOf } from "./changes.ts";

// With these, the size of a diff depends neither on the document nor on its longest line.
export const MOST_HUNKS = 100;
const MOST_CHANGES_IN_HUNK = 8;
const MOST_REASONS = 3;
const CONTEXT_LENGTH = 48;
const LONGEST_PIECE = 200;

export interface Diff {
  /** Pass by pass, in text order. Where there are too many, guesses have first claim to a place. */
  hunks: Hunk[];
  /** How many hunks were left out, and how many of those hold a guess. */
  unshown: number;
  unshownGuesses: number;
}

/** Changes that are close together on a line, with some text around them. */
export interface Hunk {
  /** Of its first change, in the text that was given. */
  at: Point;
  isGuess: boolean;
  /** Can be empty for changes that an earlier pass uncovered. */
  reasons: Reason[];
  before: Piece[];
  after: Piece[];
}

export interface Reason {
  message: string;
  fixTitle: string;
  isGuess: boolean;
}

/** Its text is cut to a readable length, and what is unprintable in it is escaped. */
export interface Piece {
  text: string;
  kind: "same" | "certain" | "guess";
}

interface Group extends Span {
  changes: Change[];
  isGuess: boolean;
}

/** Each pass is shown by itself. Otherwise a guess inside a text that was unpacked as a whole would be lost in it. */
export function diffOf(original: string, { passes, fixed }: Mending): Diff {
  const texts = [original];
  for (const edits of passes) texts.push(applyEdits(texts.at(-1) as string, edits));
  const groups = passes.map((edits, pass) => groupsOf(texts[pass] as string, changesOf([edits])));
  const all = groups.flat();
  const guesses = all.filter(({ isGuess }) => isGuess);
  const chosen = new Set(guesses.concat(all.filter(({ isGuess }) => !isGuess)).slice(0, MOST_HUNKS));
  const source = new SourceText(original);
  const maps = passes.slice(0, -1).map((edits) => new OffsetMap(edits));
  const hunks = groups.flatMap((ofPass, pass) => {
    const shown = ofPass.filter((group) => chosen.has(group));
    const reasons = pass === 0 ? firstReasons(shown, fixed, passes[0] ?? []) : [];
    return shown.map((group, index) => {
      const place = maps.slice(0, pass).reduceRight<Span>((span, map) => map.before(span), group);
      return {
        at: source.pointAt(place.start),
        isGuess: group.isGuess,
        reasons: reasons[index] ?? laterReasons(place, fixed),
        before: piecesOf(texts[pass] as string, group.changes, "before"),
        after: piecesOf(texts[pass + 1] as string, group.changes, "after"),
      };
    });
  });
  return { hunks, unshown: all.length - hunks.length, unshownGuesses: Math.max(guesses.length - MOST_HUNKS, 0) };
}

function groupsOf(text: string, changes: readonly Change[]): Group[] {
  const groups: Group[] = [];
  for (const change of changes) {
    const { start, end } = change.before;
    const last = groups.at(-1);
    if (last && last.changes.length < MOST_CHANGES_IN_HUNK && start <= contextEdge(text, last.end, 1)) {
      last.changes.push(change);
      last.end = end;
      last.isGuess ||= change.isGuess;
    } else {
      groups.push({ start, end, changes: [change], isGuess: change.isGuess });
    }
  }
  return groups;
}

/** The nearer of the line's edge and the context's, going forwards or backwards. */
function contextEdge(text: string, from: number, step: 1 | -1): number {
  let at = from;
  while (Math.abs(at - from) < CONTEXT_LENGTH && !isAtLineEdge(text, at, step)) at += step;
  return at === from ? at : characterStart(text, at);
}

/** A cut must not fall inside a surrogate pair. */
function characterStart(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

function isAtLineEdge(text: string, offset: number, step: 1 | -1): boolean {
  const next = step > 0 ? offset : offset - 1;
  return next < 0 || next >= text.length || isLineBreak(text.charCodeAt(next));
}

function piecesOf(text: string, changes: Change[], side: "before" | "after"): Piece[] {
  const pieces: Piece[] = [];
  const add = (piece: string, kind: Piece["kind"]): void => {
    if (piece) pieces.push({ text: readable(piece), kind });
  };
  let at = contextEdge(text, (changes[0] as Change)[side].start, -1);
  if (!isAtLineEdge(text, at, -1)) add("…", "same");
  for (const { [side]: span, isGuess } of changes) {
    add(text.slice(at, span.start), "same");
    add(text.slice(span.start, span.end), isGuess ? "guess" : "certain");
    at = span.end;
  }
  const end = contextEdge(text, at, 1);
  add(text.slice(at, end), "same");
  if (!isAtLineEdge(text, end, 1)) add("…", "same");
  return pieces;
}

function readable(text: string): string {
  const half = LONGEST_PIECE / 2;
  const head = text.slice(0, characterStart(text, half));
  const cut = text.length > LONGEST_PIECE ? `${head} … ${text.slice(characterStart(text, text.length - half))}` : text;
  return cut.replace(/\r\n?/g, "\n").replace(/[^\n\t]+/g, escapeUnprintable);
}

/** For each group of the first pass, the mistakes whose fixes edit it, guesses first. */
function firstReasons(groups: Group[], fixed: Finding[], edits: readonly Span[]): Reason[][] {
  const reasons = groups.map(() => new Map<string, Reason>());
  // The parts of a later pass's finding have their edits in another text.
  const isOfThisPass = ({ start }: Span): boolean =>
    edits[firstIndex(edits.length, (at) => (edits[at] as Span).start >= start)]?.start === start;
  for (const part of fixed.flatMap((finding) => finding.parts ?? finding)) {
    for (const edit of part.fixes[0]?.edits ?? []) {
      const index = firstIndex(groups.length, (at) => (groups[at] as Group).end >= edit.start);
      const isInGroup = (groups[index]?.start ?? Infinity) <= edit.end;
      if (isInGroup && isOfThisPass(edit)) reasons[index]?.set(part.message, reasonOf(part));
    }
  }
  return reasons.map((all) =>
    [...all.values()].sort((a, b) => Number(b.isGuess) - Number(a.isGuess)).slice(0, MOST_REASONS),
  );
}

/** A later pass's findings have no edits, only a rough place. One is named where no other could be meant. */
function laterReasons(place: Span, fixed: Finding[]): Reason[] {
  const near = fixed.filter(
    ({ start, end, fixes }) => start <= place.end && end >= place.start && fixes[0]?.edits.length === 0,
  );
  return near.every(({ message }) => message === near[0]?.message) ? near.slice(0, 1).map(reasonOf) : [];
}

function reasonOf({ message, fixes: [fix] }: Finding): Reason {
  return { message, fixTitle: fix?.title ?? "", isGuess: !fix?.certain };
}
