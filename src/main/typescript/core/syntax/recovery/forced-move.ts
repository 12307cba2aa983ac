// How reading goes on once the search has spent its steps: with the one nearest supposition, and no looking back or ahead.
import { isCloser, isOpener, isScalar, isSeparator, SourceToken, TextToken, Type } from "../token.ts";
import { mayClose } from "./plain-moves.ts";
import { absent } from "./repair-moves.ts";
import { nextDocument } from "./root-moves.ts";
import { Phase, type Step } from "./step.ts";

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
