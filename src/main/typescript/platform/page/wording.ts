import { DIALECT_NAMES } from "../../core/issues/dialect.ts";
import { counted } from "../../core/issues/quoting.ts";
import type { Point } from "../../core/text/position.ts";
import type { Obstacle, SchemaReport } from "../../features/schema/provider.ts";
import type { Report, Summary } from "../documents/report.ts";

const SIZE_UNITS = ["kB", "MB", "GB"];
const OBSTACLES: Record<Obstacle, string> = {
  syntax: "syntax errors",
  "invalid-schema": "it is broken",
  "unresolved-ref": "unresolved $ref",
  "ref-loop": "$ref loop",
  endless: "$ref loop, or too deep",
  slow: "stopped for time",
  failed: "its checker failed",
};

/** The verdict, and what qualifies it. */
export function verdictWords({ verdict, dialect, errors, warnings, hasMore }: Summary): {
  title: string;
  detail: string;
} {
  if (verdict === "empty") return { title: "Nothing to check", detail: "" };
  const counts = [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")];
  const detail = counts.filter(Boolean).join(", ");
  return {
    title: verdict === "valid" ? `Valid ${DIALECT_NAMES[dialect]}` : "Not valid",
    detail: hasMore && detail ? `at least ${detail}` : detail,
  };
}

/** The same, with how the text stands against the schema. */
export function schemaVerdictWords(report: Report): { title: string; detail: string } {
  const { verdict, errors, warnings, hasMore, schema } = report;
  if (verdict === "empty" || schema.state === "off") return verdictWords(report);
  const ownErrors = errors - schema.errors;
  const { title, detail } = verdictWords({
    ...report,
    verdict: ownErrors > 0 ? "invalid" : "valid",
    errors: ownErrors,
    hasMore: hasMore && ownErrors + warnings > 0 && schema.errors === 0,
  });
  const withDetail = (words: string): { title: string; detail: string } => ({
    title,
    detail: (ownErrors > 0 ? [detail, words] : [words, detail]).filter(Boolean).join(", "),
  });
  if (schema.state === "pending") return withDetail("checking the schema…");
  if (schema.state === "syntax") return withDetail("schema not checked until the syntax is valid");
  if (schema.state !== "checked") return withDetail(`schema not checked: ${OBSTACLES[schema.state]}`);
  const found = `${hasMore ? "at least " : ""}${counted(schema.errors, "schema error")}`;
  if (schema.errors > 0) return withDetail(ownErrors > 0 ? found : `with ${found}`);
  // The broken lines of JSON Lines were passed over.
  return withDetail(ownErrors > 0 ? "no schema errors in what could be read" : "matches the schema");
}

/** Why the text is not checked against the schema, if that is so. */
export function obstacleWords(state: SchemaReport["state"]): string | undefined {
  return OBSTACLES[state as Obstacle];
}

export function sizeWords(bytes: number): string {
  if (bytes < 1000) return counted(bytes, "byte");
  let amount = bytes / 1000;
  let unit = 0;
  for (; amount >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) amount /= 1000;
  return `${Number(amount.toFixed(amount < 10 ? 1 : 0))} ${SIZE_UNITS[unit]}`;
}

export function placeWords({ line, column }: Pick<Point, "line" | "column">): string {
  return `Line ${line}, column ${column + 1}`;
}
