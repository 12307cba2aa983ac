// JSON that is held in a string, as logs and message queues hold it. No digit or escape of it is respelt.
import { JSONDocument } from "../../core/ast/document.ts";
import { JSONString, type JSONValue } from "../../core/ast/nodes.ts";
import { type Dialect, valueDialect } from "../../core/issues/dialect.ts";
import { isError } from "../../core/issues/finding.ts";
import { formatValid } from "./format.ts";

/** The value that a string holds, or undefined if it holds none that is valid in the dialect. */
export function unpacked(value: JSONValue, dialect: Dialect = "json"): string | undefined {
  if (!(value instanceof JSONString)) return undefined;
  const json = value.value.trim();
  return new JSONDocument(json, valueDialect(dialect)).analysis.findings.some(isError) ? undefined : json;
}

/** A string that holds the value, minified. The value is valid in the dialect. */
export function packed(value: JSONValue, dialect: Dialect): string {
  return JSON.stringify(formatValid(value.raw, { dialect: valueDialect(dialect), indent: 0 }));
}
