import type { Span } from "../../core/text/position.ts";

/** Something to say about a place in a query. */
export interface QueryProblem extends Span {
  message: string;
}

/** Thrown for a query that cannot be run. `start` and `end` are offsets in the query. */
export class QueryError extends Error implements Span {
  override readonly name = "QueryError";
  readonly start: number;
  readonly end: number;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.start = start;
    this.end = end;
  }
}
