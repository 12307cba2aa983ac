// The search for the likeliest reading. Readings advance together, and one branches only at trouble: a token that does
// not fit, or that is indented against its container. It then tries every kind of mistake there and a few tokens back.
import { checkpoint } from "../../text/interruption.ts";
import { effort, spend, stepsFor } from "../effort.ts";
import { END, isCloser, isHidden, isOpener, isScalar, isSeparator, SourceToken, TextToken, Type } from "../token.ts";
import { Beam } from "./beam.ts";
import { closes, mayClose, type PlainMoves } from "./plain-moves.ts";
import { absent, type RepairMoves } from "./repair-moves.ts";
import { nextDocument } from "./root-moves.ts";
import { Phase, type Step } from "./step.ts";
import { Margin, Weight } from "./weights.ts";

export interface Outcome {
  /** Of the best reading. Where the search ran to the end of the text, what its open containers lack is supplied. */
  last: Step;
  reason: "end of text" | "too many faults" | "out of steps";
}

/** How many tokens before the trouble the mistake may lie. */
const LOOK_BACK = 6;
const LOOK_BACK_WITH_TRIVIA = 16;
/**
 * A supposed mistake can run into trouble of its own and look back from there. Without this limit, such readings walk
 * back through the whole text, and each then plods through it again.
 */
const LONGEST_RETREAT = 32;
const LEAP = 1 << 14;
/** A habit costs nothing, but a reading that needs it this much more often than the best one is given up. */
const MOST_EXTRA_FAULTS = 40;
const FEW_MOVES = 32;

/** The steps that a search starts with: enough for some dozens of mistakes close together. */
const FIRST_STEPS = 60_000;
/** A short text gets less, since JSON Lines is searched line by line. */
const FIRST_STEPS_PER_CHARACTER = 150;
const STEPS_PER_TOKEN = 32;
/**
 * A mistake takes up to a thousand steps to weigh, and earns them by the text that goes with it. So a slip in every
 * record is read with care, and noise, which has a fault every few characters, is not.
 */
const STEPS_PER_CHARACTER = 32;
const CHARACTERS_PER_FAULT = 48;
/** A search that stays within what it has earned still stops after this many steps for each fault of its patience. */
const STEPS_PER_PATIENCE = 250;

export class Search {
  private readonly plain: PlainMoves;
  private readonly repairs: RepairMoves;
  private readonly first: Step;
  private readonly beam = new Beam();
  private readonly firstLimit: number;
  /** No reading that costs more than this can win. Otherwise a slow one would plod after one that has leapt to the end. */
  private bound = Number.POSITIVE_INFINITY;
  private best: Step | undefined;

  constructor(plain: PlainMoves, repairs: RepairMoves, first: Step) {
    this.plain = plain;
    this.repairs = repairs;
    this.first = first;
    const length = plain.lexer.end - first.offset;
    this.firstLimit =
      effort.read + Math.min(FIRST_STEPS, FIRST_STEPS_PER_CHARACTER * (length + 16)) + 2 * stepsFor(length);
  }

  /** Whether more steps have been spent than this reading has earned. */
  isSpent({ tokenCount, offset, faults }: Step): boolean {
    const characters = Math.min(offset - this.first.offset, CHARACTERS_PER_FAULT * faults);
    return effort.read > this.firstLimit + STEPS_PER_TOKEN * tokenCount + STEPS_PER_CHARACTER * characters;
  }

  run(patience: number): Outcome {
    const { beam } = this;
    const lastLimit = this.firstLimit + STEPS_PER_PATIENCE * patience;
    let leader = this.first;
    let longest = leader;
    for (let step: Step | undefined = leader; step; step = beam.next()) {
      checkpoint();
      spend(1);
      const lowest = Math.min(beam.lowestCost, step.cost);
      if (step.cost > Math.min(lowest + Margin.Hopeless, this.bound + Margin.Near)) continue;
      if (step.cost === lowest) leader = step;
      else if (step.faults > leader.faults + MOST_EXTRA_FAULTS) continue;
      if (step.tokenCount > longest.tokenCount) longest = step;
      if (this.isSpent(longest)) return { last: leader, reason: "out of steps" };
      const token = this.plain.lexer.next(step.offset);
      if (
        step === leader &&
        (mustStop(step, token, patience) ||
          (effort.read > lastLimit && step.faults > MOST_EXTRA_FAULTS && token.type !== END))
      )
        return { last: finished(step), reason: "too many faults" };
      if (token.type === END ? this.end(step) : this.advance(step, token)) this.branchAround(step, lowest);
    }
    return { last: this.best as Step, reason: "end of text" };
  }

  /** Returns whether that is trouble. */
  private end(step: Step): boolean {
    const { best } = this;
    const ended = finished(step);
    const [winner, loser] = best && best.cost <= ended.cost ? [best, ended] : [ended, best];
    if (loser) winner.beat(loser);
    this.best = winner;
    this.bound = Math.min(this.bound, ended.cost);
    return ended.cost > step.cost;
  }

  /** Returns whether the token is trouble. */
  private advance(step: Step, token: SourceToken): boolean {
    const next = this.plain.from(step, token);
    if (!next) return true;
    this.beam.add(next);
    if (next.offset - step.offset > LEAP) this.bound = Math.min(this.bound, this.costToFinish(next));
    return next.isDoubtful;
  }

  private branchAround(step: Step, lowest: number): void {
    // The best reading must be able to go on, whatever that costs.
    const ceiling = step.cost === lowest ? Number.POSITIVE_INFINITY : lowest + Margin.Hopeless;
    if (step.cost + Margin.CheapestRepair > ceiling) return;
    const floor = Math.max(step.floor, step.length - LONGEST_RETREAT);
    let earlier: Step | undefined = step;
    for (let distance = 0, seen = 0; earlier && distance <= LOOK_BACK && seen < LOOK_BACK_WITH_TRIVIA; seen++) {
      if (earlier.length < floor && earlier !== step) break;
      this.branch(earlier, distance, ceiling, floor);
      if (earlier.token && !isHidden(earlier.token.type)) distance++;
      earlier = earlier.previous;
    }
    if (step.frame.kind === "root") this.branch(this.first, LOOK_BACK, ceiling, 0);
  }

  private branch(step: Step, distance: number, ceiling: number, floor: number): void {
    if (step.hasBranched) return;
    step.hasBranched = true;
    const moves = this.repairs.from(step);
    spend(1 + moves.length);
    for (const move of moves) {
      move.floor = floor;
      move.cost += distance * Weight.Distance;
      if (move.cost <= ceiling) this.beam.add(move);
    }
  }

  /** What a reading costs in all, if a few plain moves take it to the end. */
  private costToFinish(from: Step): number {
    let step: Step | undefined = from;
    for (let moves = 0; step && moves < FEW_MOVES; moves++) {
      const token = this.plain.lexer.next(step.offset);
      if (token.type === END) return step.cost + endingCost(step);
      step = this.plain.from(step, token);
    }
    return Number.POSITIVE_INFINITY;
  }
}

export function mustStop(step: Step, next: SourceToken, patience: number): boolean {
  return next.type === END ? step.token?.type === Type.TOO_DEEP : step.faults > patience;
}

/** The reading with what its open containers lack, and what that costs. */
export function finished(last: Step): Step {
  spend(last.frame.depth / 4);
  let step = last.take(undefined, last.phase).doubting(endingCost(last));
  if (last.phase === Phase.Named || last.phase === Phase.Valued)
    step = step.take(absent(Type.MISSING, last.offset), Phase.After);
  while (step.frame.parent) step = step.take(absent(Type.MISSING_CLOSER, last.offset), Phase.After, step.frame.parent);
  return step;
}

/** What it costs for the text to end after this step. */
function endingCost({ frame, phase, token }: Step): number {
  if (frame.depth === 0) return phase === Phase.First ? Weight.CutOff : 0;
  const lacksValue = phase === Phase.Named || phase === Phase.Valued;
  let outermost = frame;
  while (outermost.parent?.parent) outermost = outermost.parent;
  // Members without braces lack both, and that has been paid for.
  const open = frame.depth - (outermost.partner === undefined && outermost.kind === "object" ? 1 : 0);
  if (open === 0) return lacksValue ? Weight.CutOff : 0;
  // A text that ends with its own last closer was not cut off: each missing closer is a mistake of its own.
  const looksFinished = token !== undefined && closes(outermost, token.type);
  const more = (open - 1) * (looksFinished ? Weight.Repeat : Weight.Distance);
  return Weight.CutOff + more + (lacksValue ? Weight.Again : 0);
}

// How reading goes on once the search has spent its steps: with the one nearest supposition, and no looking back or ahead.

/** For a token that does not fit. The move takes the token, or makes room for it. */
export function forcedMove(step: Step, token: SourceToken): Step {
  const { type, start, end } = token;
  const lacksValue = step.phase === Phase.Named || step.phase === Phase.Valued;
  const startsItem = isScalar(type) || isOpener(type) || type === Type.OPEN_STRING;
  if (startsItem && step.followsItem)
    return step.frame.kind === "root" ? nextDocument(step, 0) : step.take(undefined, Phase.Next).faulting(0);
  if (startsItem && step.phase === Phase.Named) return step.take(undefined, Phase.Valued).faulting(0);
  if (type === Type.OPEN_STRING) {
    const text = new TextToken(token, { start: start + 1, end });
    return step.take(text, step.expectsName ? Phase.Named : Phase.After).faulting(0);
  }
  if (isOpener(type)) return step.take(absent(Type.MISSING, start), Phase.Valued).faulting(0);
  if (lacksValue && (isCloser(type) || type === Type.COMMA))
    return step.take(absent(Type.MISSING, step.offset), Phase.After).faulting(0);
  if (isCloser(type) && mayClose(step)) return step.take(token, Phase.After, step.frame.parent).faulting(0);
  return step.take(isSeparator(type) ? token : new SourceToken(Type.SURPLUS, start, end), step.phase).faulting(0);
}
