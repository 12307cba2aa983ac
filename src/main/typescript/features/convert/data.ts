// What every format is read into and written from. Each value knows its place in the source, for what must be said of it.
import type { Finding, Severity } from "../../core/issues/finding.ts";
import type { Span } from "../../core/text/position.ts";

/** `text` is a string's content, and any other scalar's spelling in JSON. */
export type Data = Span &
  (
    | { type: "string" | "number" | "boolean" | "null"; text: string }
    | { type: "array"; items: Data[] }
    | { type: "object"; members: Map<string, Data> }
  );

export const START: Span = { start: 0, end: 0 };
/** Of one kind. */
const MOST_ALIKE = 20;

/** Ends a conversion. */
export class Refusal extends Error {
  readonly finding: Finding;

  constructor(code: string, at: Span, message: string) {
    super(message);
    this.finding = findingOf(code, "error", at, message);
  }
}

/** What a conversion could not carry, and what it assumed. */
export class Remarks {
  readonly findings: Finding[] = [];
  readonly #counts = new Map<string, number>();

  lost(code: string, at: Span, message: string): void {
    this.#add(findingOf(code, "warning", at, message));
  }

  noted(code: string, at: Span, message: string): void {
    this.#add(findingOf(code, "info", at, message));
  }

  #add(finding: Finding): void {
    const count = (this.#counts.get(finding.code) ?? 0) + 1;
    this.#counts.set(finding.code, count);
    if (count < MOST_ALIKE) this.findings.push(finding);
    else if (count === MOST_ALIKE)
      this.findings.push({ ...finding, message: `${finding.message}. Any more of this kind are not listed` });
  }
}

function findingOf(code: string, severity: Severity, { start, end }: Span, message: string): Finding {
  return {
    code,
    type: severity === "error" ? "syntactic" : "semantic",
    severity,
    message,
    start,
    end,
    related: [],
    fixes: [],
  };
}
