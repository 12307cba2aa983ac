import type { Span } from "../../core/text/position.ts";
import { SideService } from "../../platform/workers/side-service.ts";
import { type MatchRow, QueryAnswers, type QueryOutcome } from "./query-answers.ts";
import type { QueryHover } from "./queryable.ts";
import type { Suggestion } from "./suggestions.ts";

/** The Query tab's worker. */
export class QueryService extends SideService {
  #answers: QueryAnswers | undefined;

  override receive(port: MessagePort): Promise<void> {
    this.#answers = undefined;
    return super.receive(port);
  }

  /** Reads the text, which any other question would otherwise do first. */
  prepare(): void {
    this.#read();
  }

  /** With some rows, so that the page can replace the count and the list in one step. */
  run(query: string, from: number, to: number): { outcome: QueryOutcome; rows: MatchRow[] } {
    return { outcome: this.#read().outcome(query), rows: this.rows(query, from, to) };
  }

  rows(query: string, from: number, to: number): MatchRow[] {
    return this.#read().rows(query, from, to);
  }

  place(query: string, index: number): Span | undefined {
    return this.#read().place(query, index);
  }

  highlights(query: string, views: Span[]): Span[] {
    return this.#read().highlights(query, views);
  }

  /** A blob reaches the clipboard without being read by the page. */
  exportResult(query: string): { blob: Blob; count: number | undefined } | undefined {
    const spelt = this.#read().spell(query);
    return spelt && { blob: new Blob([spelt.text], { type: "text/plain" }), count: spelt.count };
  }

  suggest(query: string, offset: number): Suggestion[] {
    return this.#read().suggest(query, offset);
  }

  hover(query: string, offset: number): QueryHover | undefined {
    return this.#read().hover(query, offset);
  }

  #read(): QueryAnswers {
    this.#answers ??= new QueryAnswers(this.document);
    return this.#answers;
  }
}
