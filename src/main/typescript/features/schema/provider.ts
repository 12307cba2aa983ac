import type { JSONDocument } from "../../core/ast/document.ts";
import { JSONObject, JSONString } from "../../core/ast/nodes.ts";
import { type Finding, isError } from "../../core/issues/finding.ts";
import type { Edit } from "../../core/text/edit.ts";
import type { Span } from "../../core/text/position.ts";
import { isCheckable } from "./checkable.ts";
import type { SchemaFault } from "./schema-error.ts";

/** `$schema` stands near the top, and the search for it must not grow with the document. */
const NAME_SEARCH_LENGTH = 100_000;
const LONGEST_URI = 2000;

/** Why a text is not checked against the schema. "endless" is a loop or a depth that only this text reaches. */
export type Obstacle = SchemaFault | "syntax" | "endless" | "slow" | "failed";

/** What the schema's worker made of one version of the text. */
export interface SchemaOutcome {
  findings: Finding[];
  obstacle?: Obstacle | undefined;
}

export interface SchemaReport {
  state: "off" | "pending" | "checked" | Obstacle;
  /** How many of the report's errors are the schema's. */
  errors: number;
}

export interface SchemaStanding {
  report: SchemaReport;
  /** About the present text. */
  found: Finding[];
  /** About an earlier text, moved with the edits. They are shown so that nothing flickers, but count for nothing. */
  carried: Finding[];
}

/** The schema's part of a document's report. The check itself runs elsewhere, since it may have to be stopped. */
export class SchemaFindings {
  #outcome: SchemaOutcome | undefined;
  #carried: Finding[] = [];

  /** Undefined while a new check is awaited. */
  set(outcome: SchemaOutcome | undefined): void {
    // A fix for an older text keeps its button, but can change nothing.
    const disarmed = this.#outcome?.findings.map((finding) => ({
      ...finding,
      fixes: finding.fixes.map((fix) => ({ ...fix, edits: [] })),
    }));
    this.#carried = outcome ? [] : (disarmed ?? this.#carried);
    this.#outcome = outcome;
  }

  follow(edit: Edit): void {
    this.set(undefined);
    this.#carried = this.#carried.flatMap((finding) =>
      moved(finding, edit).map((kept) => ({ ...kept, related: kept.related.flatMap((other) => moved(other, edit)) })),
    );
  }

  clear(): void {
    this.#outcome = undefined;
    this.#carried = [];
  }

  standing(document: JSONDocument, usesSchema: boolean): SchemaStanding {
    if (!usesSchema) this.clear();
    const found = this.#outcome?.findings ?? [];
    const state = usesSchema ? this.#stateOf(document) : "off";
    return { report: { state, errors: found.filter(isError).length }, found, carried: this.#carried };
  }

  #stateOf(document: JSONDocument): SchemaReport["state"] {
    if (!isCheckable(document)) return "syntax";
    return this.#outcome ? (this.#outcome.obstacle ?? "checked") : "pending";
  }
}

/** The document's own `$schema`. */
export function namedSchema({ analysis: { root }, text }: JSONDocument): string | undefined {
  if (!(root instanceof JSONObject) || !text.slice(0, NAME_SEARCH_LENGTH).includes("$schema")) return undefined;
  const named = root.member("$schema")?.value;
  return named instanceof JSONString && named.end - named.start <= LONGEST_URI ? named.value : undefined;
}

/** A span grows or shrinks with an edit inside it, and goes with one that replaces it or crosses its edge. */
function moved<Marked extends Span>(span: Marked, { start, end, text }: Edit): Marked[] {
  const shift = text.length - (end - start);
  if (start >= span.end) return [span];
  if (end <= span.start) return [{ ...span, start: span.start + shift, end: span.end + shift }];
  const isInside = start >= span.start && end <= span.end && end - start < span.end - span.start;
  return isInside ? [{ ...span, end: span.end + shift }] : [];
}
