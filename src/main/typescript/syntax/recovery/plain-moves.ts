import { allows, type Dialect, type Extension } from "../../issues/dialect.ts";
import { isLineBreak, isWhitespace } from "../../text/characters.ts";
import { MAX_DEPTH } from "../../text/limits.ts";
import { leadingIndent, lineIndent, NO_INDENT } from "../../text/lines.ts";
import type { SourceText } from "../../text/source-text.ts";
import { RunKind } from "../clean/run.ts";
import type { RunIndex } from "../clean/run-index.ts";
import type { Stretch } from "../clean/stretch.ts";
import type { Lexer } from "../lexer.ts";
import { quoteFamily } from "../quotes.ts";
import {
  isCloser,
  isComment,
  isOpener,
  isScalar,
  isStrictScalar,
  isTrivia,
  RunToken,
  SourceToken,
  Type,
} from "../token.ts";
import { expressionAt } from "./bare-readings.ts";
import { Cost } from "./costs.ts";
import { closerDoubt, countAligned, frameWithItem, itemDoubt } from "./indentation.ts";
import { nextDocument } from "./root-moves.ts";
import { type Frame, openFrame, Phase, type Step } from "./step.ts";

const BRACKET_OR_QUOTE = /["[\]{}]/g;
const QUOTE_OR_BACKSLASH = /["\\]/g;

/** The one obvious way to go on from a step: take the next token for what it looks like. */
export class PlainMoves {
  readonly lexer: Lexer;
  readonly text: SourceText;
  private readonly index: RunIndex;
  private readonly dialect: Dialect;
  /** Set once the text is known to be broken: then indentation counts, and the items near trouble are opened. */
  private readonly isCareful: boolean;

  constructor(lexer: Lexer, index: RunIndex, dialect: Dialect, isCareful: boolean) {
    this.lexer = lexer;
    this.text = lexer.text;
    this.index = index;
    this.dialect = dialect;
    this.isCareful = isCareful;
  }

  /** Undefined where the token does not fit. */
  from(step: Step, token: SourceToken): Step | undefined {
    const { type } = token;
    if (isTrivia(type)) return this.trivia(step, token);
    if (isCloser(type)) return fits(step, type) ? this.close(step, token) : undefined;
    if (step.phase === Phase.Named) {
      if (type === Type.ODD_COLON) return step.take(token, Phase.Valued).faulting(Cost.OddColon);
      return type === Type.COLON ? step.take(token, Phase.Valued) : undefined;
    }
    if (step.followsItem) return this.afterItem(step, token);
    const stretch = step.expectsItem ? this.cleanItems(step, token) : undefined;
    if (stretch) return this.item(step, new RunToken(stretch), Phase.After);
    return step.expectsName ? this.name(step, token) : this.value(step, token);
  }

  /** Takes a name, a value or a run, and weighs where it stands. */
  item(step: Step, token: SourceToken, phase: Phase): Step {
    if (!this.isCareful) return step.take(token, phase);
    const frame = frameWithItem(this.text, step, token.start);
    const next = step.take(token, phase, frame);
    if (next.bareTexts > 0 && quoteFamily(this.text.charAt(token.start))) next.bareTexts = 0;
    if (token instanceof RunToken && token.stretch.count > 1) next.missedCommas = 0;
    return next.doubting(itemDoubt(this.text, step, frame, token.start));
  }

  /** `written` is the type of the opener as it stands in the text. */
  open(step: Step, token: SourceToken, kind: "object" | "array", written: number): Step {
    const entered = this.item(step, token, Phase.First);
    const indent = this.isCareful ? lineIndent(this.text, token.start) : NO_INDENT;
    const frame = openFrame(entered.frame, kind, partnerOf(written), indent);
    return step.take(token, Phase.First, frame).doubting(entered.cost - step.cost);
  }

  close(step: Step, token: SourceToken): Step {
    const next = step.take(token, Phase.After, step.frame.parent);
    if (step.phase === Phase.Next) this.tolerate(next, Cost.TrailingComma, "jsonc");
    return this.isCareful ? next.doubting(closerDoubt(this.text, step.frame, token.start)) : next;
  }

  private trivia(step: Step, token: SourceToken): Step {
    const isGlued = isComment(token.type) && token.start > 0 && !isWhitespace(this.text.charCodeAt(token.start - 1));
    const cost = isGlued && token.type !== Type.BLOCK_COMMENT ? Cost.GluedComment : 0;
    return this.tolerate(step.take(token, step.phase), cost, isComment(token.type) ? "jsonc" : "json5");
  }

  private afterItem(step: Step, token: SourceToken): Step | undefined {
    if (step.frame.kind === "root") {
      if (step.frame.hasSeveral && token.type === Type.COMMA) return step.take(token, Phase.After).faulting(0);
      const isListed =
        step.token?.type === Type.COMMA && isStrictScalar(token.type) && this.startsItem(step.frame, token);
      const startsAnother = step.frame.hasSeveral && (isListed || isOpener(token.type));
      return startsAnother ? nextDocument(step, 0) : undefined;
    }
    if (token.type === Type.COMMA) return Object.assign(step.take(token, Phase.Next), { missedCommas: 0 });
    if (step.writesNoCommas && this.startsItem(step.frame, token)) return step.take(undefined, Phase.Next).faulting(0);
    if (token.type === Type.ODD_COMMA) return step.take(token, Phase.Next).faulting(Cost.OddComma);
    const isExcused = step.phase === Phase.Excused && (isScalar(token.type) || isOpener(token.type));
    if (!isExcused) return undefined;
    const isCrowded = step.token?.type === Type.MISSING && leadingIndent(this.text, token.start) === NO_INDENT;
    return step.take(undefined, Phase.Next).doubting(isCrowded ? Cost.CrowdedLine : Cost.Again);
  }

  private startsItem({ kind }: Frame, token: SourceToken): boolean {
    const isMember = isScalar(token.type) && this.lexer.next(token.end).type === Type.COLON;
    return kind === "object" ? isMember : !isMember && (isStrictScalar(token.type) || isOpener(token.type));
  }

  private name(step: Step, token: SourceToken): Step | undefined {
    if (!isScalar(token.type)) return undefined;
    const next = this.item(step, token, Phase.Named);
    if (token.type === Type.STRING) return next;
    if (token.type === Type.ODD_STRING) return this.tolerate(next, Cost.OddString, "json5");
    const isMark = token.end === token.start + 1 && !/[\p{L}\d$_]/u.test(this.text.charAt(token.start));
    return this.tolerate(next, isMark ? Cost.MarkAsName : bareCost(next, Cost.BareName), "json5");
  }

  private value(step: Step, token: SourceToken): Step | undefined {
    const { type } = token;
    if (isStrictScalar(type)) return this.item(step, token, Phase.After);
    if (isOpener(type)) {
      if (step.frame.depth >= MAX_DEPTH) return step.take(this.tooDeep(token), Phase.After).faulting(0);
      const next = this.open(step, token, type === Type.LBRACE ? "object" : "array", type);
      if (this.isCareful && isStacked(this.text, token)) next.doubting(Cost.StackedOpeners);
      return type === Type.LPAREN ? next.faulting(Cost.Tuple) : next;
    }
    const word = type === Type.ELLIPSIS && step.phase === Phase.Valued ? token.as(Type.PLACEHOLDER) : token;
    if (!isScalar(word.type)) return undefined;
    const whole = (type === Type.WORD && expressionAt(this.lexer, token)) || word;
    const next = this.item(step, whole, Phase.After);
    return this.tolerate(next, type === Type.ODD_STRING ? Cost.OddString : bareCost(next, Cost.BareValue), "json5");
  }

  private cleanItems(step: Step, token: SourceToken): Stretch | undefined {
    const { frame } = step;
    if (frame.kind === "root" && !frame.hasSeveral) return undefined;
    const canStart =
      frame.kind === "object" ? token.type === Type.STRING : isStrictScalar(token.type) || isOpener(token.type);
    if (!canStart) return undefined;
    const kind = { root: RunKind.Lines, object: RunKind.Members, array: RunKind.Elements }[frame.kind];
    let stretch = this.index.stretchAt(token.start, kind, MAX_DEPTH - frame.depth);
    if (stretch && stretch.end > this.lexer.end) stretch = stretch.take(stretch.indexAt(this.lexer.end));
    if (!stretch || !this.isCareful || frame.kind === "root") return stretch;

    // Unless all ends well, the mistake may be in the last item that is in its place. That one is read token by token.
    const entered = frameWithItem(this.text, step, token.start);
    const after = this.lexer.next(stretch.end);
    if (closes(entered, after.type) && closerDoubt(this.text, entered, after.start) === 0) return stretch;
    return stretch.take(countAligned(this.text, entered, stretch) - 1);
  }

  /** One token for a container past the nesting limit, up to its closer or to the end. */
  private tooDeep(opener: SourceToken): SourceToken {
    const { text, end } = this.lexer;
    let at = opener.end;
    for (let depth = 1; depth > 0 && at < end; at++) {
      at = text.find(BRACKET_OR_QUOTE, at, end);
      const character = text.charAt(at);
      if (character === '"') {
        at = text.find(QUOTE_OR_BACKSLASH, at + 1, end);
        while (at < end && text.charAt(at) === "\\") at = text.find(QUOTE_OR_BACKSLASH, at + 2, end);
      } else {
        depth += character === "[" || character === "{" ? 1 : -1;
      }
    }
    return new SourceToken(Type.TOO_DEEP, opener.start, Math.min(at, end));
  }

  /** Charges for something that another dialect may allow. It costs there too, as it may hide a mistake. */
  private tolerate(step: Step, cost: number, extension: Extension): Step {
    step.cost += cost;
    return allows(this.dialect, extension) ? step : step.faulting(0);
  }
}

/** Notes that a new step took a name or a value without quotes, and returns what that costs it. */
export function bareCost(step: Step, cost: number): number {
  step.bareTexts++;
  return step.writesNoQuotes ? Math.max(cost - Cost.QuotelessHabit, 0) : cost;
}

export function closes(frame: Frame, type: number): boolean {
  if (frame.kind === "root") return false;
  const ownCloser = frame.kind === "object" ? Type.RBRACE : Type.RBRACKET;
  return type === frame.partner || (type === ownCloser && frame.partner !== Type.RPAREN);
}

export function isStacked(text: SourceText, opener: SourceToken): boolean {
  return text.charCodeAt(opener.end) === text.charCodeAt(opener.start) && isLineBreak(text.charCodeAt(opener.end + 1));
}

export function mayClose(step: Step): boolean {
  return step.frame.kind !== "root" && (step.expectsItem || step.followsItem);
}

function fits(step: Step, closer: number): boolean {
  return mayClose(step) && closes(step.frame, closer);
}

function partnerOf(opener: number): number {
  if (opener === Type.LPAREN) return Type.RPAREN;
  return opener === Type.LBRACE ? Type.RBRACE : Type.RBRACKET;
}
