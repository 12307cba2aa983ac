// Certain fixes can hide a doubt: with its neighbours mended, a mistake may have only one reading left, though nothing
// was learnt about what was meant. So a place where a guess was left unapplied stays a guess in every later reading.
import type { Finding } from "../../core/issues/finding.ts";
import type { OffsetMap } from "../../core/text/offset-map.ts";
import type { Span } from "../../core/text/position.ts";
import { SpanSet } from "../../core/text/span-set.ts";

export class Doubts extends SpanSet {
  get isEmpty(): boolean {
    return this.spans.length === 0;
  }

  /** These and some more, at their places after a pass. */
  after(map: OffsetMap, more: readonly Span[]): Doubts {
    return new Doubts(this.spans.concat(more).map((span) => map.after(span)));
  }
}

/** Where a finding is, and where its first fix would change the text. */
export function placesOf(finding: Finding): Span[] {
  return [finding, ...(finding.fixes[0]?.edits ?? [])].map(({ start, end }) => ({ start, end }));
}
