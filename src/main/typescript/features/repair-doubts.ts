// Certain fixes can hide a doubt: with its neighbours mended, a mistake may have only one reading left, though nothing
// was learnt about what was meant. So a place where a guess was left unapplied stays a guess in every later reading.
import { byPlace, type Finding } from "../issues/finding.ts";
import type { OffsetMap } from "../text/offset-map.ts";
import type { Span } from "../text/position.ts";
import { firstIndex } from "../text/search.ts";

export class Doubts {
  /** In text order, and apart. */
  private readonly spans: Span[] = [];

  constructor(spans: readonly Span[] = []) {
    for (const { start, end } of spans.toSorted(byPlace)) {
      const last = this.spans.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else this.spans.push({ start, end });
    }
  }

  get isEmpty(): boolean {
    return this.spans.length === 0;
  }

  /** To touch is enough, since the doubt about an insertion has no width. */
  touches({ start, end }: Span): boolean {
    const next = this.spans[firstIndex(this.spans.length, (at) => (this.spans[at] as Span).end >= start)];
    return next !== undefined && next.start <= end;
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
