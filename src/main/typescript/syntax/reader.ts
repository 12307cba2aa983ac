// The parser's token source. It pairs every bracket and quote, so that the grammar accepts what it gives.

import type { Dialect } from "../issues/dialect.ts";
import { checkpoint } from "../text/interruption.ts";
import type { Span } from "../text/position.ts";
import type { RunIndex } from "./clean/run-index.ts";
import { Lexer } from "./lexer.ts";
import { Beam } from "./recovery/beam.ts";
import { Indentation } from "./recovery/indentation.ts";
import { Margin } from "./recovery/margins.ts";
import { closes, PlainMoves } from "./recovery/plain-moves.ts";
import { absent, RepairMoves } from "./recovery/repair-moves.ts";
import { type Rival, rivalsOf } from "./recovery/rivals.ts";
import { type Frame, Phase, rootFrame, Step } from "./recovery/step.ts";
import { Weight } from "./recovery/weights.ts";
import { END, isHidden, type SourceToken, Type } from "./token.ts";

export interface ReadRequest {
  index: RunIndex;
  range: Span;
  dialect: Dialect;
  /** Reading stops after this many faults. */
  patience: number;
  /** Other text comes before the range, so more after it is no surprise. */
  isWrapped?: boolean;
}

/**
 * A reading is one way to understand a broken text: its tokens, of which some are supposed (a closer that is missing)
 * and some passed over (a stray word). What an unfinished document lacks follows as empty tokens.
 */
export interface Reading {
  tokens: SourceToken[];
  /** Where the last token of an unfinished document ends. */
  cutAt: number | undefined;
  /** The document is unfinished because reading stopped, not because the text ends. */
  stopped: boolean;
  /** How unlikely it is. One mistake costs about 1. */
  cost: number;
  rivals: Rival[];
}

/** How many tokens before the trouble the mistake may lie. */
const LOOK_BACK = 6;
const LOOK_BACK_WITH_TRIVIA = 16;
const LEAP = 1 << 14;
/** A habit costs nothing, but a reading that needs it this much more often than the best one is given up. */
const MOST_EXTRA_FAULTS = 40;
const FEW_MOVES = 32;

/** Takes each token for what it looks like. Undefined if one does not fit, or the text ends too soon. */
export function readPlainly(request: ReadRequest): Reading | undefined {
  const lexer = new Lexer(request.index.text, request.range.end);
  const plain = new PlainMoves(lexer, request.index, request.dialect, undefined);
  const tokens: SourceToken[] = [];
  let step: Step | undefined = firstStep(request);
  while (step) {
    const token = lexer.next(step.offset);
    const isFinished = token.type === END && step.frame.kind === "root";
    if (isFinished || mustStop(step, token, request)) {
      const all = tokens.concat(finished(step).tokens(step));
      return { tokens: all, cutAt: cutOf(all, !isFinished), stopped: !isFinished, cost: step.cost, rivals: [] };
    }
    step = plain.from(step, token)?.detached();
    if (step?.token) tokens.push(step.token);
  }
  return undefined;
}

/** Finds the reading with the fewest and likeliest mistakes. */
export function readCarefully(request: ReadRequest): Reading {
  const lexer = new Lexer(request.index.text, request.range.end);
  const indentation = new Indentation(lexer.text, request.range);
  const plain = new PlainMoves(lexer, request.index, request.dialect, indentation);
  const repairs = new RepairMoves(plain, request.index, indentation);
  const beam = new Beam();
  const first = firstStep(request);
  let best: Step | undefined;

  // No reading that costs more than this can win. Otherwise a slow one would plod after one that has leapt to the end.
  let bound = Number.POSITIVE_INFINITY;
  let leaderFaults = 0;

  const branch = (step: Step, distance: number, ceiling: number): void => {
    if (step.hasBranched) return;
    step.hasBranched = true;
    for (const move of repairs.from(step)) {
      move.cost += distance * Weight.Distance;
      if (move.cost <= ceiling) beam.add(move);
    }
  };

  for (let step: Step | undefined = first; step; step = beam.next()) {
    checkpoint();
    const lowest = Math.min(beam.lowestCost, step.cost);
    if (step.cost > Math.min(lowest + Margin.Hopeless, bound + Margin.Near)) continue;
    if (step.cost === lowest) leaderFaults = step.faults;
    else if (step.faults > leaderFaults + MOST_EXTRA_FAULTS) continue;
    const token = lexer.next(step.offset);
    if (step.cost === lowest && mustStop(step, token, request)) return conclude(lexer, finished(step), true);

    let isTroubled: boolean;
    if (token.type === END) {
      const ended = finished(step);
      const [winner, loser] = best && best.cost <= ended.cost ? [best, ended] : [ended, best];
      if (loser) winner.beat(loser);
      best = winner;
      bound = Math.min(bound, ended.cost);
      isTroubled = ended.cost > step.cost;
    } else {
      const next = plain.from(step, token);
      if (next) beam.add(next);
      if (next && next.offset - step.offset > LEAP) bound = Math.min(bound, costToFinish(plain, next));
      isTroubled = !next || next.isDoubtful;
    }
    if (!isTroubled) continue;

    // The best reading must be able to go on, whatever that costs.
    const ceiling = step.cost === lowest ? Number.POSITIVE_INFINITY : lowest + Margin.Hopeless;
    if (step.cost + Margin.CheapestRepair > ceiling) continue;
    let earlier: Step | undefined = step;
    for (let distance = 0, seen = 0; earlier && distance <= LOOK_BACK && seen < LOOK_BACK_WITH_TRIVIA; seen++) {
      branch(earlier, distance, ceiling);
      if (earlier.token && !isHidden(earlier.token.type)) distance++;
      earlier = earlier.previous;
    }
    if (step.frame.kind === "root") branch(first, LOOK_BACK, ceiling);
  }
  return conclude(lexer, best as Step, false);
}

/** What a reading costs in all, if a few plain moves take it to the end. */
function costToFinish(plain: PlainMoves, from: Step): number {
  let step: Step | undefined = from;
  for (let moves = 0; step && moves < FEW_MOVES; moves++) {
    const token = plain.lexer.next(step.offset);
    if (token.type === END) return step.cost + endingCost(step);
    step = plain.from(step, token);
  }
  return Number.POSITIVE_INFINITY;
}

function firstStep({ range, isWrapped = false }: ReadRequest): Step {
  return new Step(undefined, undefined, range.start, rootFrame(isWrapped), Phase.First);
}

function mustStop(step: Step, next: SourceToken, { patience }: ReadRequest): boolean {
  return next.type === END ? step.token?.type === Type.TOO_DEEP : step.faults > patience;
}

/** What it costs for the text to end after this step. */
function endingCost(step: Step): number {
  let cost: number = step.phase === Phase.Named || step.phase === Phase.Valued ? Weight.Again : 0;
  const open: Frame[] = [];
  for (let frame = step.frame; frame.parent; frame = frame.parent) open.push(frame);
  const outermost = open.at(-1);
  if (!outermost) return step.phase === Phase.First ? Weight.CutOff : 0;
  // Members without braces lack both, and that has been paid for.
  if (outermost.partner === undefined && outermost.kind === "object") open.pop();
  if (open.length === 0) return cost > 0 ? Weight.CutOff : 0;
  // A text that ends with its own last closer was not cut off: each missing closer is a mistake of its own.
  const looksFinished = step.token !== undefined && closes(outermost, step.token.type);
  cost += Weight.CutOff + (open.length - 1) * (looksFinished ? Weight.Repeat : Weight.Distance);
  return cost;
}

/** The reading with what its open containers lack, and what that costs. */
function finished(last: Step): Step {
  let step = last.take(undefined, last.phase).doubting(endingCost(last));
  if (last.phase === Phase.Named || last.phase === Phase.Valued)
    step = step.take(absent(Type.MISSING, last.offset), Phase.After);
  while (step.frame.parent) step = step.take(absent(Type.MISSING_CLOSER, last.offset), Phase.After, step.frame.parent);
  return step;
}

function conclude(lexer: Lexer, last: Step, stopped: boolean): Reading {
  const tokens = last.tokens();
  return { tokens, cutAt: cutOf(tokens, stopped), stopped, cost: last.cost, rivals: rivalsOf(lexer, last) };
}

/** A document is unfinished if its last closer is only supposed. */
function cutOf(tokens: readonly SourceToken[], stopped: boolean): number | undefined {
  const last = tokens.at(-1);
  if (!stopped && last?.type !== Type.MISSING_CLOSER) return undefined;
  return tokens.findLast(({ type, isEmpty }) => !isHidden(type) && !isEmpty)?.end ?? last?.end ?? 0;
}

/** The best reading with some rivals' tokens in place of its own. They are in text order, and apart. */
export function withRivals(best: Reading, rivals: readonly Rival[]): Reading {
  const pieces = rivals.flatMap(({ from, tokens }, index) => [best.tokens.slice(rivals[index - 1]?.to, from), tokens]);
  const tokens = pieces.flat().concat(best.tokens.slice(rivals.at(-1)?.to));
  const cost = rivals.reduce((sum, { excess }) => sum + excess, best.cost);
  return { tokens, cutAt: cutOf(tokens, best.stopped), stopped: best.stopped, cost, rivals: [] };
}
