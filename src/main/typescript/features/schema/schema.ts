import type { JSONDocument } from "../../core/ast/document.ts";
import type { JSONArray, JSONValue } from "../../core/ast/nodes.ts";
import { type Exact, exactValue } from "../../core/exact-value.ts";
import { schemaIssues, schemaWarnings } from "../../core/issues/catalogue/schema.ts";
import { type Finding, isError } from "../../core/issues/finding.ts";
import { parsedStrictly, plainValue, recordLines } from "../../core/plain-value.ts";
import { isStackFull, MAX_ISSUES } from "../../core/text/limits.ts";
import type { SourceText } from "../../core/text/source-text.ts";
import type { Schema } from "../../core/validate.ts";
import type { Advice, Route } from "../../platform/documents/feature.ts";
import { adviceAt } from "./advice.ts";
import { Evaluator } from "./checking/evaluator.ts";
import { DigitsNeeded } from "./checking/numbers.ts";
import type { Draft } from "./drafts.ts";
import type { Graph } from "./loading/graph.ts";
import { isCheckable } from "./provider.ts";
import { SchemaError, type SchemaNote } from "./schema-error.ts";
import { findLoop } from "./subschema.ts";
import { Explainer } from "./telling/explain.ts";
import { findingsOf } from "./telling/findings.ts";
import { remarksOn } from "./telling/remarks.ts";
import { Instance } from "./telling/violation.ts";

/** A document's value, or one record's. */
interface Subject {
  source: string;
  start: number;
  /** Called only where there is something to say. */
  node(): JSONValue;
  text: SourceText;
}

/** Of a text in JSON Lines, whose records mostly deserve the same ones. */
const MOST_REMARKS = 100;

export class LoadedSchema implements Schema {
  readonly draft: Draft;
  readonly notes: readonly SchemaNote[];
  /** For each reference to a document that was not given. */
  readonly missing: readonly SchemaError[];
  readonly #graph: Graph;
  readonly #isExact: boolean;
  readonly #evaluator = new Evaluator();

  constructor(graph: Graph, draft: Draft, isExact: boolean) {
    this.#graph = graph;
    this.#isExact = isExact;
    this.draft = draft;
    this.missing = graph.missing;
    this.notes = [...new Map(graph.notes.map((note) => [`${note.uri}#${note.pointer}`, note])).values()];
  }

  /** Throws one of `missing` if the text reaches it. */
  check(document: JSONDocument): Finding[] {
    const { analysis, dialect, text } = document;
    const { root, stoppedAt = text.length } = analysis;
    if (!root || !isCheckable(document)) return [];
    if (dialect !== "jsonl")
      return this.#checkValue(plainValue(root), { source: root.raw, start: root.start, node: () => root, text });

    const records = root as JSONArray;
    const findings: Finding[] = [];
    let remarks = 0;
    for (const { line, start } of recordLines(text.slice(0, stoppedAt))) {
      const value = parsedStrictly(line);
      if (value === undefined) continue;
      const node = (): JSONValue => records.itemAt(records.indexAt(start)) as JSONValue;
      const found = this.#checkValue(value, { source: line, start, node, text }, remarks < MOST_REMARKS);
      remarks += found.filter((finding) => !isError(finding)).length;
      if (findings.push(...found) - remarks > MAX_ISSUES) break;
    }
    return findings;
  }

  /** For a value that has all its digits. */
  allows(value: Exact): boolean {
    try {
      return this.#evaluator.passes(this.#graph.root, value);
    } finally {
      this.#evaluator.end();
    }
  }

  adviceAt(route: Route): Advice {
    return adviceAt(this.#graph.root, route);
  }

  #checkValue(value: Exact, subject: Subject, wantsRemarks = true, hasDigits = false): Finding[] {
    const evaluator = this.#evaluator;
    const { root } = this.#graph;
    const { source, start, node, text } = subject;
    try {
      evaluator.numbers.start(hasDigits ? undefined : source, this.#isExact);
      const instance = new Instance(value);
      const errors = new Explainer(evaluator).explain(root, instance);
      const violations = wantsRemarks ? errors.concat(this.#remarksOn(instance)) : errors;
      const doubts = [...evaluator.numbers.doubted]
        .slice(0, MAX_ISSUES)
        .map((number) => schemaWarnings["inexact-comparison"](number));
      return violations.length > 0 ? findingsOf(violations, node(), text).concat(doubts) : doubts;
    } catch (error) {
      evaluator.end();
      if (error instanceof DigitsNeeded)
        return this.#checkValue(exactValue(source, start), subject, wantsRemarks, true);
      const at = { start, end: start + 1 };
      if (!isStackFull(error)) throw error;
      return [schemaIssues["not-checked"](at, findLoop(this.#graph.subschemas, true)?.place.pointer)];
    } finally {
      evaluator.end();
    }
  }

  /** The search for remarks tries branches that the verdict did not need, and must not change it. */
  #remarksOn(instance: Instance): ReturnType<typeof remarksOn> {
    try {
      return remarksOn(this.#graph.root, instance, this.#evaluator);
    } catch (error) {
      if (error instanceof SchemaError || isStackFull(error)) return [];
      throw error;
    }
  }
}
