// The parser's token source. It pairs every bracket and quote, so that the grammar accepts what it gives.
import type { Dialect } from "../issues/dialect.ts";
import type { Span } from "../text/position.ts";
import type { RunIndex } from "./clean/run-index.ts";
import { Lexer } from "./lexer.ts";
import { Beam } from "./recovery/beam.ts";
import { Cost } from "./recovery/costs.ts";
import { closes, PlainMoves } from "./recovery/plain-moves.ts";
import { absent, RepairMoves } from "./recovery/repair-moves.ts";
import { type Frame, Phase, rootFrame, Step } from "./recovery/step.ts";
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

export interface Reading {
  tokens: SourceToken[];
  /** Where the last token of an unfinished document ends. What it lacks follows as empty tokens. */
  cutAt: number | undefined;
  /** The document is unfinished because reading stopped, not because the text ends. */
  stopped: boolean;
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
  const plain = new PlainMoves(lexer, request.index, request.dialect, false);
  const tokens: SourceToken[] = [];
  let step: Step | undefined = firstStep(request);
  while (step) {
    const token = lexer.next(step.offset);
    if (token.type === END && step.frame.kind === "root") return { tokens, cutAt: undefined, stopped: false };
    if (mustStop(step, token, request)) return conclude(step, tokens, true);
    step = plain.from(step, token)?.detached();
    if (step?.token) tokens.push(step.token);
  }
  return undefined;
}

/** Finds the reading with the fewest and likeliest mistakes. */
export function readCarefully(request: ReadRequest): Reading {
  const lexer = new Lexer(request.index.text, request.range.end);
  const plain = new PlainMoves(lexer, request.index, request.dialect, true);
  const repairs = new RepairMoves(plain, request.index);
  const beam = new Beam();
  const first = firstStep(request);
  let best = { step: first, cost: Number.POSITIVE_INFINITY };

  // No reading that costs more than this can win. Otherwise a slow one would plod after one that has leapt to the end.
  let bound = Number.POSITIVE_INFINITY;
  let leaderFaults = 0;

  const branch = (step: Step, distance: number, ceiling: number): void => {
    if (step.hasBranched) return;
    step.hasBranched = true;
    for (const move of repairs.from(step)) {
      move.cost += distance * Cost.Distance;
      if (move.cost <= ceiling) beam.add(move);
    }
  };

  for (let step: Step | undefined = first; step; step = beam.next()) {
    const lowest = Math.min(beam.lowestCost, step.cost);
    if (step.cost >= best.cost || step.cost > Math.min(lowest + Cost.Hopeless, bound)) continue;
    if (step.cost === lowest) leaderFaults = step.faults;
    else if (step.faults > leaderFaults + MOST_EXTRA_FAULTS) continue;
    const token = lexer.next(step.offset);
    if (step.cost === lowest && mustStop(step, token, request)) return conclude(step, step.tokens(), true);

    let isTroubled: boolean;
    if (token.type === END) {
      const cost = step.cost + endingCost(step);
      if (cost < best.cost) best = { step, cost };
      isTroubled = cost > step.cost;
    } else {
      const next = plain.from(step, token);
      if (next) beam.add(next);
      if (next && next.offset - step.offset > LEAP) bound = Math.min(bound, costToFinish(plain, next));
      isTroubled = !next || next.isDoubtful;
    }
    if (!isTroubled) continue;

    // The best reading must be able to go on, whatever that costs.
    const ceiling = step.cost === lowest ? Number.POSITIVE_INFINITY : lowest + Cost.Hopeless;
    if (step.cost + Cost.Ellipsis > ceiling) continue;
    let earlier: Step | undefined = step;
    for (let distance = 0, seen = 0; earlier && distance <= LOOK_BACK && seen < LOOK_BACK_WITH_TRIVIA; seen++) {
      branch(earlier, distance, ceiling);
      if (earlier.token && !isHidden(earlier.token.type)) distance++;
      earlier = earlier.previous;
    }
    if (step.frame.kind === "root") branch(first, LOOK_BACK, ceiling);
  }
  return conclude(best.step, best.step.tokens(), false);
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
  let cost: number = step.phase === Phase.Named || step.phase === Phase.Valued ? Cost.Again : 0;
  const open: Frame[] = [];
  for (let frame = step.frame; frame.parent; frame = frame.parent) open.push(frame);
  const outermost = open.at(-1);
  if (!outermost) return step.phase === Phase.First ? Cost.CutOff : 0;
  // Members without braces lack both, and that has been paid for.
  if (outermost.partner === undefined && outermost.kind === "object") open.pop();
  if (open.length === 0) return cost > 0 ? Cost.CutOff : 0;
  // A text that ends with its own last closer was not cut off: each missing closer is a mistake of its own.
  const looksFinished = step.token !== undefined && closes(outermost, step.token.type);
  cost += Cost.CutOff + (open.length - 1) * (looksFinished ? Cost.AnotherMissingCloser : Cost.Distance);
  return cost;
}

/** Supplies what the open containers lack. */
function conclude(last: Step, tokens: SourceToken[], stopped: boolean): Reading {
  const isUnfinished = stopped || last.frame.kind !== "root";
  const cutAt = isUnfinished ? (tokens.findLast(({ type }) => !isHidden(type))?.end ?? last.offset) : undefined;
  if (last.phase === Phase.Named || last.phase === Phase.Valued) tokens.push(absent(Type.MISSING, last.offset));
  for (let depth = last.frame.depth; depth > 0; depth--) tokens.push(absent(Type.MISSING_CLOSER, last.offset));
  return { tokens, cutAt, stopped };
}
