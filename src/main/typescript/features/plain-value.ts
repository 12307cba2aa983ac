import { hasOpener } from "../ast/has-opener.ts";
import { JSONArray, type JSONNull, JSONObject, type JSONValue, type ValueType } from "../ast/nodes.ts";

export type Scalar = string | number | boolean | null;
export type Json = Scalar | Json[] | JsonObject;

export interface JsonObject {
  [name: string]: Json;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function typeOf(value: Json): ValueType {
  return value === null ? "null" : Array.isArray(value) ? "array" : (typeof value as ValueType);
}

/** A valid node as `JSON.parse` would give it, in any dialect. Its numbers are rounded as JavaScript's are. */
export function plainValue(node: JSONValue): Json {
  if (!(node instanceof JSONArray || node instanceof JSONObject)) return (node as JSONNull).value;
  const { raw } = node;
  // One line of JSON Lines is an array of one record, but is spelt as that record.
  if (!hasOpener(node)) return recordLines(raw).map(({ line }) => JSON.parse(line) as Json);
  // Only the containers that hold a comment or the like are walked.
  if (node instanceof JSONArray) return parsedStrictly(raw) ?? node.elements.map(plainValue);
  return (
    parsedStrictly(raw) ??
    Object.fromEntries(node.members.map(({ name, value }) => [name, plainValue(value as JSONValue)]))
  );
}

/** Undefined where the text is not strict JSON. */
export function parsedStrictly(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** The lines of JSON Lines that are not blank, each from its first token on. */
export function recordLines(text: string): { line: string; start: number }[] {
  return Array.from(text.matchAll(/[^\s][^\r\n]*/g), ({ 0: line, index }) => ({ line, start: index }));
}
