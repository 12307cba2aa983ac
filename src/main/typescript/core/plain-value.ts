import { hasOpener } from "./ast/has-opener.ts";
import { JSONArray, type JSONNull, JSONObject, type JSONValue, type ValueType } from "./ast/nodes.ts";
import { Cursor } from "./syntax/clean/cursor.ts";
import { isQuote } from "./syntax/clean/grammar.ts";
import { numberValue } from "./syntax/number-spelling.ts";
import { Char } from "./text/characters.ts";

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
  const cursor = new Cursor(raw);
  cursor.next();
  return parsedStrictly(raw) ?? readValue(cursor);
}

/** Takes the cursor from a value's first token to its last. */
function readValue(cursor: Cursor): Json {
  const { code } = cursor;
  if (isQuote(code)) return cursor.string;
  if (code === Char.OpenBracket) {
    const array: Json[] = [];
    while (cursor.nextItem()) array.push(readValue(cursor));
    return array;
  }
  if (code === Char.OpenBrace) {
    const object: JsonObject = {};
    while (cursor.nextItem()) {
      const name = cursor.string;
      cursor.next();
      const value = readValue(cursor);
      // Assigning to this name would set the prototype.
      if (name !== "__proto__") object[name] = value;
      else Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
    }
    return object;
  }
  if (code === Char.LowerT || code === Char.LowerF) return code === Char.LowerT;
  return code === Char.LowerN ? null : numberValue(cursor.raw);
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
