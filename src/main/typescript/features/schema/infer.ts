import type { JSONDocument } from "../../core/ast/document.ts";
import { isJsonObject, type Json, type JsonObject, plainValue, typeOf } from "../../core/plain-value.ts";
import { inexactValues } from "../../core/text/decimal.ts";
import { validRoot } from "../../core/validate.ts";
import { DEFAULT_DRAFT, DRAFT_URIS } from "./drafts.ts";

/** An object with more names than this is a map, whose names are data. */
const MOST_MEMBERS = 200;
/** Nobody edits a deeper schema, and its own nesting is twice this. */
const MOST_LEVELS = 30;

/** A schema to start from, which the document passes. In JSON Lines it describes one record. Throws on invalid text. */
export function inferSchema(document: JSONDocument): JsonObject {
  const value = plainValue(validRoot(document));
  const samples = document.dialect === "jsonl" ? (value as Json[]) : [value];
  return { $schema: DRAFT_URIS[DEFAULT_DRAFT], ...describe(samples, 0, inexactValues(document.text.toString())) };
}

/** One schema for all the values that stand at one place. */
function describe(samples: Json[], depth: number, inexact: Set<number>): JsonObject {
  if (samples.length === 0 || depth > MOST_LEVELS) return {};
  const types = new Set(samples.map((value) => schemaTypeOf(value, inexact)));
  if (types.has("number")) types.delete("integer");
  const schema: JsonObject = { type: types.size === 1 ? ([...types][0] as string) : [...types] };
  const items = samples.filter((value) => Array.isArray(value)).flat();
  if (items.length > 0) schema.items = describe(items, depth + 1, inexact);

  const objects = samples.filter(isJsonObject);
  const members = new Map<string, Json[]>();
  for (const object of objects) {
    for (const [name, value] of Object.entries(object)) {
      // A schema's places are URIs, which cannot hold half a character.
      if (/\p{Cs}/u.test(name)) continue;
      if (!members.get(name)?.push(value)) members.set(name, [value]);
    }
  }
  if (members.size > MOST_MEMBERS)
    return { ...schema, additionalProperties: describe([...members.values()].flat(), depth + 1, inexact) };
  if (members.size > 0)
    schema.properties = Object.fromEntries(
      [...members].map(([name, values]) => [name, describe(values, depth + 1, inexact)]),
    );
  const required = [...members].flatMap(([name, values]) => (values.length === objects.length ? [name] : []));
  return required.length > 0 ? { ...schema, required } : schema;
}

function schemaTypeOf(value: Json, inexact: Set<number>): string {
  return Number.isInteger(value) && !inexact.has(value as number) ? "integer" : typeOf(value);
}
