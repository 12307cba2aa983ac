// Mends that are made to a schema before Hyperjump reads it. The caller's own value is never changed.
import { fromPointer, toPointer } from "../../../core/paths/path.ts";
import { isJsonObject, type Json, type JsonObject } from "../../../core/plain-value.ts";
import { DRAFT_URIS, draftNamed, namesNoDraft } from "../drafts.ts";

/** Their members are names, not keywords. */
const MAPS = new Set(["properties", "patternProperties", "definitions", "$defs", "dependencies", "dependentSchemas"]);
const DATA_KEY = "jsonproof:data";
const LOOKS_LIKE_SCHEMA = /"(?:id|\$\w+)":/;
const NOT_IN_URI = /[\s"<>\\^`{|}]|%(?![\da-f]{2})|(?<=#.*)[[\]#]/gi;

/** The schema that `#` stands for, with its URI and the URI of its draft. */
export interface Source {
  schema: Json;
  uri: string;
  dialect: string;
}

export function prepare(schema: Json, outer: Source): Json {
  if (Array.isArray(schema)) return schema.map((item) => prepare(item, outer));
  if (!isJsonObject(schema)) return schema;
  const isRoot = schema === outer.schema;
  const dialect =
    typeof schema.$schema === "string" && !isRoot ? dialectNamed(schema.$schema, outer.dialect) : outer.dialect;
  // Up to draft 7 an identifier beside `$ref` is ignored, but Hyperjump lets it change the base.
  const ignoresId = isLegacy(dialect) && typeof schema.$ref === "string" && !isRoot && !schema.definitions;
  const scope = ignoresId ? outer : entered(schema, { ...outer, dialect });
  const members = Object.entries(schema).filter(([name]) => !(ignoresId && name === idKeyword(dialect)));
  return Object.fromEntries(members.map(([name, value]) => [name, prepareKeyword(name, value, scope)]));
}

export function isLegacy(dialect: string): boolean {
  return dialect.includes("/draft-0");
}

/** The value of `const`, `default`, or an item of `enum` or `examples`, as it was written. */
export function dataOf(value: Json): Json {
  return isJsonObject(value) && Object.hasOwn(value, DATA_KEY)
    ? (JSON.parse(value[DATA_KEY] as string) as Json)
    : value;
}

/** Hyperjump knows one spelling of each draft's URI. */
export function dialectNamed(uri: string, fallback: string): string {
  const draft = draftNamed(uri);
  return draft ? DRAFT_URIS[draft] : namesNoDraft(uri) ? fallback : uri.replace(/#$/, "");
}

function prepareKeyword(name: string, value: Json, scope: Source): Json {
  if (name === "$schema" && typeof value === "string") return scope.dialect;
  // Real references hold characters that a URI may not, as in `#/definitions/List<string>`, and Hyperjump throws.
  if (name === "$ref" && typeof value === "string")
    return throughResources(value, scope).replace(NOT_IN_URI, encodeURIComponent);
  if (name === "const" || name === "default") return asData(value);
  if ((name === "enum" || name === "examples") && Array.isArray(value)) return value.map(asData);
  if (!MAPS.has(name) || !isJsonObject(value)) return prepare(value, scope);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, prepare(member, scope)]));
}

/** Hyperjump cannot follow a pointer into a subschema that has an identifier, so the pointer is made to start there. */
function throughResources(reference: string, scope: Source): string {
  const steps = fromPointer(reference.replace(/^#/, ""));
  if (!reference.startsWith("#/") || !steps) return reference;
  let result = reference;
  let [schema, resource]: [Json | undefined, Source] = [scope.schema, scope];
  for (const [index, step] of steps.slice(0, -1).entries()) {
    schema = typeof schema === "object" ? (schema as JsonObject | null)?.[step] : undefined;
    const inner = isJsonObject(schema) ? entered(schema, resource) : resource;
    if (inner !== resource) result = `${inner.uri}#${toPointer(steps.slice(index + 1))}`;
    resource = inner;
  }
  return result;
}

function entered(schema: JsonObject, outer: Source): Source {
  const id = schema[idKeyword(outer.dialect)];
  if (typeof id !== "string" || id.startsWith("#") || !URL.canParse(id, outer.uri)) return outer;
  return { schema, uri: new URL(id, outer.uri).href.replace(/#.*/, ""), dialect: outer.dialect };
}

function idKeyword(dialect: string): string {
  return dialect === DRAFT_URIS[4] ? "id" : "$id";
}

/** Hyperjump takes any `$id`, `$ref` or `$schema` for a keyword, even inside data. Such data is hidden in a string. */
function asData(value: Json): Json {
  const json = typeof value === "object" ? JSON.stringify(value) : "";
  return LOOKS_LIKE_SCHEMA.test(json) ? { [DATA_KEY]: json } : value;
}
