import { NO_INDENT } from "../../text/lines.ts";
import type { SourceToken } from "../token.ts";
import { Margin } from "./weights.ts";

/** Where a reading stands inside its container. */
export enum Phase {
  /** After the opener. */
  First,
  /** After a comma. */
  Next,
  /** After a member's name. */
  Named,
  /** After a member's colon. */
  Valued,
  /** After an item. */
  After,
  /** After an item whose end is missing, so that a comma may have gone with it. */
  Excused,
}

export type Shape = "object" | "array" | "scalar";

/** An open container, or the document around them all. Readings share frames, so none is ever changed. */
export interface Frame {
  readonly kind: "object" | "array" | "root";
  readonly parent: Frame | undefined;
  readonly depth: number;
  /** The closer that goes with the opener as written, which may not be the closer of the kind. */
  readonly partner: number | undefined;
  /** The indentation of the opener's line. */
  readonly indent: number;
  /** The indentation of the items that start a line, once there is one. */
  readonly itemIndent: number;
  /** The first item starts a line, so the closer should too. */
  readonly isBlock: boolean;
  /** Its items have disagreed about indentation once, and are no longer asked. */
  readonly isLoose: boolean;
  /** For the root: there is more than one document. */
  readonly hasSeveral: boolean;
  /** For the root: a comma stood before the last document. */
  readonly isListed: boolean;
  /** For the root: other text stands around the document. */
  readonly isWrapped: boolean;
  /** A hash of the enclosing frames, by which readings with the same future are merged. */
  readonly ancestry: number;
}

const MOST_BEATEN = 12;

/** One reading of the text up to `offset`: its last token, and the reading before that. */
export class Step {
  previous: Step | undefined;
  readonly token: SourceToken | undefined;
  readonly offset: number;
  readonly frame: Frame;
  readonly phase: Phase;
  /** How many steps and how many tokens the reading has. */
  readonly length: number;
  readonly tokenCount: number;
  /** The reading does not branch at a step that is shorter than this. */
  floor: number;
  /** That of the last item in this container. */
  sibling: Shape | undefined;
  /** Nearly as cheap readings with the same future, which go on as this one. */
  beaten: Step[] | undefined;
  /** How unlikely the reading is. One mistake costs about 1. */
  cost: number;
  /** How many of its steps the dialect forbids. */
  faults: number;
  /** How many commas in a row it has found missing. */
  missedCommas: number;
  /** How many names and values in a row it has found without quotes. */
  bareTexts: number;
  /** The step goes against the indentation. */
  isDoubtful = false;
  /** The other ways to go on from here have been tried. */
  hasBranched = false;
  /** A cheaper reading has the same future. */
  isBeaten = false;

  constructor(previous: Step | undefined, token: SourceToken | undefined, offset: number, frame: Frame, phase: Phase) {
    this.previous = previous;
    this.token = token;
    this.offset = offset;
    this.frame = frame;
    this.phase = phase;
    this.length = (previous?.length ?? 0) + 1;
    this.tokenCount = (previous?.tokenCount ?? 0) + (token ? 1 : 0);
    this.floor = previous?.floor ?? 0;
    this.sibling = siblingAfter(previous, frame);
    this.cost = previous?.cost ?? 0;
    this.faults = previous?.faults ?? 0;
    this.missedCommas = previous?.missedCommas ?? 0;
    this.bareTexts = previous?.bareTexts ?? 0;
  }

  /** A mistake that is made at every chance is one habit. Otherwise any one wild reading would beat a long text of them. */
  get writesNoCommas(): boolean {
    return this.missedCommas >= 2;
  }

  get writesNoQuotes(): boolean {
    return this.bareTexts >= 3;
  }

  get expectsItem(): boolean {
    return this.phase === Phase.First || this.phase === Phase.Next;
  }

  get expectsName(): boolean {
    return this.expectsItem && this.frame.kind === "object";
  }

  get expectsValue(): boolean {
    return this.phase === Phase.Valued || (this.expectsItem && this.frame.kind !== "object");
  }

  get followsItem(): boolean {
    return this.phase === Phase.After || this.phase === Phase.Excused;
  }

  /** The reading with one more token, or with none where only the phase changes. */
  take(token: SourceToken | undefined, phase: Phase, frame: Frame = this.frame): Step {
    return new Step(this, token, token?.end ?? this.offset, frame, phase);
  }

  /** Charges a new step for a mistake. */
  faulting(cost: number): Step {
    this.cost += cost;
    this.faults++;
    return this;
  }

  doubting(cost: number): Step {
    this.cost += cost;
    this.isDoubtful ||= cost > 0;
    return this;
  }

  /** Lets go of the steps before, for a reading that never looks back. */
  detached(): Step {
    this.previous = undefined;
    return this;
  }

  hasSameFuture(other: Step): boolean {
    return (
      this.phase === other.phase &&
      this.writesNoCommas === other.writesNoCommas &&
      (this.frame === other.frame || signature(this.frame) === signature(other.frame))
    );
  }

  /** Takes the place of a dearer reading with the same future, and remembers it if it was near. */
  beat(loser: Step): void {
    const near = [loser, ...(loser.beaten ?? [])].filter(({ cost }) => cost - this.cost <= Margin.Near);
    if (near.length === 0) return;
    const all = near.concat(this.beaten ?? []).sort((a, b) => a.cost - b.cost);
    this.beaten = all.slice(0, MOST_BEATEN);
  }

  /** The last step that two readings share. */
  forkWith(other: Step): Step {
    let [a, b] = [this as Step, other];
    while (a !== b) {
      if (a.length >= b.length) a = a.previous as Step;
      else b = b.previous as Step;
    }
    return a;
  }

  /** The reading's tokens in text order: all of them, or those after an earlier step. */
  tokens(since?: Step): SourceToken[] {
    const tokens: SourceToken[] = [];
    for (let step: Step | undefined = this; step && step !== since; step = step.previous)
      if (step.token) tokens.push(step.token);
    return tokens.reverse();
  }
}

function siblingAfter(previous: Step | undefined, { depth }: Frame): Shape | undefined {
  if (!previous || depth > previous.frame.depth) return undefined;
  return depth < previous.frame.depth ? (previous.frame.kind as Shape) : previous.sibling;
}

export function rootFrame(isWrapped: boolean): Frame {
  return { ...openFrame(undefined, "root", undefined, NO_INDENT), isWrapped };
}

export function openFrame(
  parent: Frame | undefined,
  kind: Frame["kind"],
  partner: number | undefined,
  indent: number,
): Frame {
  return {
    kind,
    parent,
    depth: parent ? parent.depth + 1 : 0,
    partner,
    indent,
    itemIndent: NO_INDENT,
    isBlock: false,
    isLoose: false,
    hasSeveral: false,
    isListed: false,
    isWrapped: false,
    ancestry: parent ? signature(parent) : 0,
  };
}

function signature(frame: Frame): number {
  const flags =
    (frame.isBlock ? 1 : 0) + (frame.isLoose ? 2 : 0) + (frame.hasSeveral ? 4 : 0) + (frame.isWrapped ? 8 : 0);
  const own = flags + (frame.isListed ? 16 : 0) + 32 * frame.kind.length + 256 * (frame.partner ?? 0);
  return mix(mix(mix(frame.ancestry, own), frame.indent), frame.itemIndent);
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ (value + 2), 0x9e3779b1);
  return product ^ (product >>> 15);
}
