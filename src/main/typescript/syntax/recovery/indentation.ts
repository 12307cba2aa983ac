// Indentation is the author's own record of the nesting that they meant.
import { leadingIndent, lineIndent, NO_INDENT } from "../../text/lines.ts";
import { firstIndex } from "../../text/search.ts";
import type { SourceText } from "../../text/source-text.ts";
import type { Stretch } from "../clean/stretch.ts";
import { Cost } from "./costs.ts";
import { type Frame, Phase, type Step } from "./step.ts";

/** The frame once an item has started at the offset. It turns loose if the item is indented against it. */
export function frameWithItem(text: SourceText, { frame, phase }: Step, offset: number): Frame {
  if (frame.isLoose || frame.indent === NO_INDENT || phase === Phase.Valued) return frame;
  const indent = leadingIndent(text, offset);
  if (indent === NO_INDENT || indent === frame.itemIndent) return frame;
  const isFlat = indent === 0 && frame.indent === 0;
  const agrees = frame.itemIndent === NO_INDENT && (isOneLevelDeeper(frame, indent, phase) || isFlat);
  return agrees ? { ...frame, itemIndent: indent, isBlock: phase === Phase.First } : { ...frame, isLoose: true };
}

/** Two of the parent's levels at once show a missing opener. Items that line up under the first may stand anywhere. */
function isOneLevelDeeper({ indent: own, parent }: Frame, indent: number, phase: Phase): boolean {
  const level = parent?.isBlock && phase === Phase.First ? parent.itemIndent - parent.indent : 0;
  return indent > own && indent !== own + 2 * level;
}

/** What it costs for the item or value at the offset to stand where it does. `frame` is from `frameWithItem`. */
export function itemDoubt(text: SourceText, step: Step, frame: Frame, offset: number): number {
  if (step.phase !== Phase.Valued) return frame.isLoose && !step.frame.isLoose ? Cost.Misindented : 0;
  const indent = leadingIndent(text, offset);
  return indent !== NO_INDENT && indent !== frame.itemIndent ? Cost.ValueOnNewLine : 0;
}

export function closerDoubt(text: SourceText, frame: Frame, offset: number): number {
  if (frame.indent === NO_INDENT) return 0;
  const indent = leadingIndent(text, offset);
  if (indent === NO_INDENT) return frame.isBlock ? Cost.InlineCloser : 0;
  return indent === frame.indent ? 0 : Cost.Misindented;
}

/** The indentation of the line on which an opener that is missing before the offset would have stood. */
export function missingOpenerIndent(text: SourceText, step: Step, offset: number): number {
  const indent = leadingIndent(text, offset);
  if (step.frame.kind === "root") return indent > 0 ? 0 : NO_INDENT;
  if (indent === NO_INDENT) return lineIndent(text, offset);
  return step.phase === Phase.Valued ? lineIndent(text, step.previous?.offset ?? 0) : step.frame.itemIndent;
}

/**
 * How many items of a stretch are indented like the frame's own. A missing or surplus closer leaves the
 * text after it clean but in the wrong container, and this finds where that starts.
 */
export function countAligned(text: SourceText, frame: Frame, stretch: Stretch): number {
  if (frame.isLoose || frame.itemIndent === NO_INDENT) return stretch.count;
  const isOff = (index: number): boolean => {
    const indent = lineIndent(text, stretch.itemSpan(index).start);
    return indent !== NO_INDENT && indent !== frame.itemIndent;
  };
  return isOff(0) || !isOff(stretch.count - 1) ? stretch.count : firstIndex(stretch.count, isOff);
}
