// The search for the likeliest reading. Readings advance together, and one branches only at trouble: a token that does
// not fit, or that is indented against its container. It then tries every kind of mistake there and a few tokens back,
// unless the text has shown what such trouble means (see `habits.ts`).
import { checkpoint } from "../../text/interruption.ts";
import { leadingIndent, NO_INDENT } from "../../text/lines.ts";
import { effort, spend, stepsFor } from "../effort.ts";
import { END, isCloser, isHidden, isOpener, isScalar, isSeparator, SourceToken, TextToken, Type } from "../token.ts";
import { Beam } from "./beam.ts";
import { type Experience, type Lesson, learn, lessonsFor } from "./habits.ts";
import { closes, mayClose, type PlainMoves } from "./plain-moves.ts";
import { absent, FAMILIES, Family, type RepairMoves } from "./repair-moves.ts";
import { nextDocument } from "./root-moves.ts";
import { mix, Phase, type Step } from "./step.ts";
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
const CONDENSE_EVERY = 512;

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
/** Only a search finds a mistake's rivals, which are its further fixes. So lessons wait until searching has become costly. */
const STEPS_BEFORE_LESSONS = 40_000;

/** Where a reading cannot simply go on. */
interface Trouble {
  step: Step;
  /** A hash of what the reading expected and what it met. */
  kind: number;
  end: number;
  /** What the readings that branch here have as their `partedAt`. */
  partedAt: number;
  /** No reading that branches here may cost more. */
  ceiling: number;
  floor: number;
}

export class Search {
  private readonly plain: PlainMoves;
  private readonly repairs: RepairMoves;
  private readonly first: Step;
  private readonly beam = new Beam();
  private readonly firstLimit: number;
  private readonly lessonsFrom: number;
  /** No reading that costs more than this can win. Otherwise a slow one would plod after one that has leapt to the end. */
  private bound = Number.POSITIVE_INFINITY;
  private best: Step | undefined;
  private condensedAt = 0;

  constructor(plain: PlainMoves, repairs: RepairMoves, first: Step, experience: Experience) {
    this.plain = plain;
    this.repairs = repairs;
    this.first = first;
    this.lessonsFrom = effort.read + STEPS_BEFORE_LESSONS - experience.steps;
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
      const waiting = beam.cheapest;
      if (!waiting && !this.best) step = this.stride(step, patience);
      const cheapest = waiting && waiting.cost < step.cost ? waiting : step;
      if (step.cost > Math.min(cheapest.cost + Margin.Hopeless, this.bound + Margin.Near)) continue;
      if (step === cheapest) leader = step;
      else if (step.faults > cheapest.faults + MOST_EXTRA_FAULTS) continue;
      if (step.tokenCount > longest.tokenCount) longest = step;
      if (this.isSpent(longest)) return { last: leader, reason: "out of steps" };
      const token = this.plain.lexer.next(step.offset);
      if (
        step === leader &&
        (mustStop(step, token, patience) ||
          (effort.read > lastLimit && step.faults > MOST_EXTRA_FAULTS && token.type !== END))
      )
        return { last: finished(step), reason: "too many faults" };
      if (token.type !== END) this.advance(step, token, cheapest);
      else if (this.end(step)) this.explain(this.troubleAt(step, token, cheapest));
    }
    return { last: this.best as Step, reason: "end of text" };
  }

  /** In a text of habits, a reading that has no company goes straight to its next trouble, and travels light. */
  private stride(from: Step, patience: number): Step {
    if (effort.read <= this.lessonsFrom) return from;
    if (from.length > this.condensedAt + CONDENSE_EVERY) {
      from.condense(2 * LONGEST_RETREAT);
      this.condensedAt = from.length;
    }
    let step = from;
    for (let moves = 0; moves < FEW_MOVES && step.faults <= patience; moves++) {
      const token = this.plain.lexer.next(step.offset);
      const next = token.type === END ? undefined : this.plain.from(step, token);
      if (!next || next.isDoubtful) break;
      spend(1);
      step = next;
    }
    return step;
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

  private advance(step: Step, token: SourceToken, cheapest: Step): void {
    const next = this.plain.from(step, token);
    const isTrouble = !next || next.isDoubtful;
    // The leader has settled the trouble at which this reading went another way, and the text has not proved it right.
    const isDue = isTrouble || cheapest.memory.repeats > step.memory.repeats + MOST_EXTRA_FAULTS;
    if (isDue && step !== cheapest && this.settled(cheapest, step.partedAt).length > 0) return;
    if (next) this.add(next, step);
    if (!isTrouble) return;
    const trouble = this.troubleAt(step, token, cheapest);
    if (next) next.partedAt = trouble.partedAt;
    this.explain(trouble);
  }

  private add(next: Step, from: Step): void {
    this.beam.add(next);
    if (next.offset - from.offset > LEAP) this.bound = Math.min(this.bound, this.costToFinish(next));
  }

  private troubleAt(step: Step, token: SourceToken, cheapest: Step): Trouble {
    const kind = this.troubleKind(step, token);
    const leads = step === cheapest;
    return {
      step,
      kind,
      end: token.end,
      partedAt: leads ? kind : step.partedAt,
      // The best reading must be able to go on, whatever that costs.
      ceiling: leads ? Number.POSITIVE_INFINITY : cheapest.cost + Margin.Hopeless,
      floor: Math.max(step.floor, step.length - LONGEST_RETREAT),
    };
  }

  private settled({ memory }: Step, trouble: number): Lesson[] {
    return effort.read > this.lessonsFrom ? lessonsFor(memory, trouble, Margin.Settled) : [];
  }

  private explain(trouble: Trouble): void {
    const { step, kind, ceiling } = trouble;
    if (this.replay(trouble, this.settled(step, kind))) return;
    // A reading that is too far behind for a new mistake may still repeat an old one.
    if (step.cost + Margin.CheapestRepair > ceiling) this.replay(trouble, lessonsFor(step.memory, kind, 1));
    else this.searchAround(trouble);
  }

  /** Supposes only what the lessons say. Returns whether any of that fits. */
  private replay(trouble: Trouble, lessons: readonly Lesson[]): boolean {
    let fits = false;
    for (const lesson of lessons) {
      for (let earlier: Step | undefined = trouble.step, distance = 0; earlier && distance <= lesson.distance; ) {
        if (distance === lesson.distance && this.branch(trouble, earlier, distance, lesson.family, lesson)) fits = true;
        if (earlier.token && !isHidden(earlier.token.type)) distance++;
        earlier = earlier.previous;
      }
    }
    return fits;
  }

  private searchAround(trouble: Trouble): void {
    const { step, floor } = trouble;
    let earlier: Step | undefined = step;
    for (let distance = 0, seen = 0; earlier && distance <= LOOK_BACK && seen < LOOK_BACK_WITH_TRIVIA; seen++) {
      if (earlier.length < floor && earlier !== step) break;
      // A lesson has led here, so the trouble that it was applied to gets its search after all.
      const unsearched = earlier.supposition?.trouble;
      if (unsearched && !unsearched.hasBranched) {
        const token = this.plain.lexer.next(unsearched.offset);
        this.searchAround({ ...trouble, step: unsearched, kind: this.troubleKind(unsearched, token), end: token.end });
      }
      this.branchFully(trouble, earlier, distance);
      if (earlier.token && !isHidden(earlier.token.type)) distance++;
      earlier = earlier.previous;
    }
    if (step.frame.kind === "root") this.branchFully({ ...trouble, floor: 0 }, this.first, LOOK_BACK);
  }

  private branchFully(trouble: Trouble, step: Step, distance: number): void {
    if (step.hasBranched) return;
    step.hasBranched = true;
    spend(1);
    for (const family of FAMILIES) this.branch(trouble, step, distance, family);
  }

  /** Tries a family's moves from a step, or only those that a lesson names. Returns whether there are any. */
  private branch(trouble: Trouble, step: Step, distance: number, family: Family, lesson?: Lesson): boolean {
    const token = this.plain.lexer.next(step.offset);
    const budget = lesson ? lesson.price + Margin.Alike : Number.POSITIVE_INFINITY;
    const moves = this.repairs.from(step, token, family, budget);
    if (moves.length === 0) return false;
    spend(moves.length);
    const place = this.placeOf(step, token);
    // A missing comma is the same mistake before any token, but what is reread or passed over is the mistake itself.
    const situation = family === Family.Texts || family === Family.Skips ? mix(place, token.type) : place;
    let fits = false;
    for (const move of moves) {
      const { weight = 0, loss = 0 } = move.charge ?? {};
      const kind = mix(mix(mix(situation, move.token?.type ?? 0), move.phase), Math.round(100 * weight));
      const price = move.cost - step.cost - loss + distance * Weight.Distance;
      if (lesson && (kind !== lesson.kind || price > budget)) continue;
      fits = true;
      move.cost += distance * Weight.Distance;
      if (move.practising(kind, price).cost > trouble.ceiling) continue;
      if (!lesson || lesson.times < Margin.Settled)
        move.memory = learn(move.memory, { trouble: trouble.kind, distance, kind, family }, price);
      move.supposition = {
        kind,
        start: step.offset,
        end: trouble.end,
        isSearched: !lesson,
        trouble: lesson && trouble.step,
      };
      // Unlike other languages' spellings, each of these is listed, so the list is full sooner.
      if (lesson) move.faults++;
      move.floor = trouble.floor;
      move.partedAt = trouble.partedAt;
      this.add(move, step);
    }
    return fits;
  }

  /** A hash of where a step stands: in what, after what, and how far from the next token. */
  private placeOf({ frame, phase, offset }: Step, { start }: SourceToken): number {
    const gap = start === offset ? 0 : leadingIndent(this.plain.text, start) === NO_INDENT ? 1 : 2;
    return mix(mix(frame.kind.length, phase), gap);
  }

  private troubleKind(step: Step, token: SourceToken): number {
    const isLiteral = token.type === Type.TRUE || token.type === Type.FALSE || token.type === Type.NULL;
    return mix(this.placeOf(step, token), isLiteral ? Type.NUMBER : token.type);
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
