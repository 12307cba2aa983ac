import type { CompiledSchema } from "@hyperjump/json-schema/experimental";
import type { JsonNode } from "@hyperjump/json-schema/instance/experimental";
import type { JSONDocument } from "../../core/ast/document.ts";
import type { JSONArray, JSONValue } from "../../core/ast/nodes.ts";
import { inexactValues } from "../../core/decimal.ts";
import { schemaIssues, schemaWarnings } from "../../core/issues/catalogue/schema.ts";
import type { Finding } from "../../core/issues/finding.ts";
import { type Json, parsedStrictly, plainValue, recordLines } from "../../core/plain-value.ts";
import { MAX_ISSUES } from "../../core/text/limits.ts";
import type { SourceText } from "../../core/text/source-text.ts";
import type { Schema } from "../../core/validate.ts";
import type { Advice, Route } from "../../platform/documents/feature.ts";
import { adviceAt } from "./advice.ts";
import { explain } from "./explain.ts";
import { findingsOf, nodeOf } from "./findings.ts";
import { type Numbers, withNumbers } from "./hyperjump/evaluation.ts";
import { findFailure } from "./hyperjump/failures.ts";
import { findLoop, Outline } from "./hyperjump/outline.ts";
import { isCheckable } from "./provider.ts";

export class LoadedSchema implements Schema {
  readonly outline: Outline;
  private readonly compiled: CompiledSchema;
  private readonly assertFormats: boolean;

  constructor(compiled: CompiledSchema, assertFormats: boolean) {
    this.compiled = compiled;
    this.assertFormats = assertFormats;
    this.outline = new Outline(compiled);
  }

  check(document: JSONDocument): Finding[] {
    const { analysis, dialect, text } = document;
    const { root, stoppedAt = text.length } = analysis;
    if (!root || !isCheckable(document)) return [];
    const source = text.slice(0, stoppedAt);
    const inexact = inexactValues(source);
    if (dialect !== "jsonl") return this.checkValue(plainValue(root), () => root, inexact, text);

    const records = root as JSONArray;
    const findings: Finding[] = [];
    for (const { line, start } of recordLines(source)) {
      const value = parsedStrictly(line);
      const record = (): JSONValue => records.itemAt(records.indexAt(start)) as JSONValue;
      if (value !== undefined && findings.push(...this.checkValue(value, record, inexact, text)) > MAX_ISSUES) break;
    }
    return findings;
  }

  adviceAt(route: Route): Advice {
    return adviceAt(this.outline, route);
  }

  /** `node` is called only where there is something to say. */
  private checkValue(value: Json, node: () => JSONValue, inexact: Set<number>, text: SourceText): Finding[] {
    const doubted = new Set<JsonNode>();
    const numbers: Numbers = {
      inexact,
      spellingOf: (instance) => nodeOf(node(), instance).raw,
      doubt: (instance) => doubted.size <= MAX_ISSUES && doubted.add(instance),
    };
    try {
      const failure = findFailure(this.compiled, value, numbers, this.assertFormats);
      const violations = failure ? withNumbers(numbers, () => explain(this.outline, failure)) : [];
      return [
        ...(failure ? findingsOf(this.outline, violations.slice(0, MAX_ISSUES + 1), node(), text) : []),
        ...Array.from(doubted, (instance) => schemaWarnings["inexact-comparison"](nodeOf(node(), instance))),
      ];
    } catch (error) {
      // Firefox has an error of its own for a full stack.
      if (!(error instanceof RangeError || (error as Error).name === "InternalError")) throw error;
      const { start } = node();
      return [schemaIssues["not-checked"]({ start, end: start + 1 }, findLoop(this.outline, this.outline.urls, true))];
    }
  }
}
