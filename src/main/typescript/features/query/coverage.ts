import type { Span } from "../../core/text/position.ts";
import { firstIndex } from "../../core/text/search.ts";
import type { Match } from "./queryable.ts";

/** More than fit on a screen. */
const MOST_HIGHLIGHTS = 5000;

/** The parts of the text that a query's matches cover. A match inside another adds nothing to them. */
export class Coverage {
  private readonly spans: Span[] = [];

  constructor(matches: readonly Match[]) {
    for (const match of matches.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
      if (match.start >= (this.spans.at(-1)?.end ?? 0)) this.spans.push(match);
    }
  }

  /** Cut to the view. */
  within(view: Span): Span[] {
    const { spans } = this;
    const first = firstIndex(spans.length, (index) => (spans[index] as Span).end > view.start);
    const past = firstIndex(spans.length, (index) => (spans[index] as Span).start >= view.end);
    return spans
      .slice(first, Math.min(past, first + MOST_HIGHLIGHTS))
      .map(({ start, end }) => ({ start: Math.max(start, view.start), end: Math.min(end, view.end) }));
  }
}
