import type { QueryCompletion } from "./completion.ts";
import { languageOf } from "./tokens.ts";

export interface Suggestion extends QueryCompletion {
  /** What an editor should match the replaced text against. */
  filter: string;
}

/**
 * An editor filters and ranks each item by the text that it replaces, which may take in a dot, a quote or an `@`. So
 * all items get one start, and filters that begin as that text does.
 */
export function suggestionsFrom(completions: QueryCompletion[], query: string): Suggestion[] {
  const [only, second] = completions;
  // A list with nothing to add would only cover the results.
  if (!only || (!second && only.text === query.slice(only.start, only.end))) return [];
  const start = Math.min(...completions.map((completion) => completion.start));
  const isPointer = languageOf(query) === "pointer";
  const lead = /^(?:\.\s*)?["'@]?/.exec(query.slice(start, only.end))?.[0] ?? "";
  return completions.map((completion) => ({
    ...completion,
    start,
    text: query.slice(start, completion.start) + completion.text,
    filter: isPointer ? completion.text : lead + completion.label,
  }));
}
