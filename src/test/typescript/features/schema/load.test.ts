import { expect, test } from "vitest";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { loadSchema, SchemaError } from "../../../../main/typescript/entries/library/schema.ts";

const DRAFT_7 = "http://json-schema.org/draft-07/schema#";
const passes = async (text, ...load) => validate(text, { schema: await loadSchema(...load) }).valid;

test("the draft is the schema's own, else the caller's, else 2020-12", async () => {
  const tuple = { prefixItems: [{ type: "string" }] };
  expect(await passes("[1]", tuple)).toBe(false);
  expect(await passes("[1]", tuple, { draft: "7" })).toBe(true);
  expect(await passes("[1]", { ...tuple, $schema: DRAFT_7 }, { draft: "2020-12" })).toBe(true);
});

test("documents are found by URI, by relative name or by id, and only when they are referred to", async () => {
  const documents = {
    "https://schemas.test/a.json#": { $ref: "b.json" },
    "any name": { $id: "https://schemas.test/b.json", type: "array" },
    "my rules.json": { minItems: 1 },
    get unused() {
      return { type: "not a type" };
    },
  };
  const schema = { allOf: [{ $ref: "https://schemas.test/a.json" }, { $ref: "./my rules.json" }] };
  expect(await Promise.all(["[1]", "[]", "1"].map((text) => passes(text, schema, { documents })))).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  [{ properties: { a: { type: "strng" } } }, { code: "invalid-schema", pointer: "/properties/a/type" }],
  [{ items: { pattern: "(" } }, { code: "invalid-schema", pointer: "/items" }],
  [null, { code: "invalid-schema" }],
  [{ $schema: "http://json-schema.org/draft-03/schema#" }, { code: "invalid-schema", pointer: "/$schema" }],
  [{ $schema: "https://schemas.test/meta" }, { code: "unresolved-ref", missing: "https://schemas.test/meta" }],
  [{ items: { $ref: "#/$defs/a" } }, { code: "unresolved-ref", pointer: "/items/$ref", missing: undefined }],
  [
    { items: { $ref: "#/$defs/a" }, $defs: {} },
    { code: "unresolved-ref", pointer: "/items/$ref" },
  ],
  [{ not: { $ref: "other.json#/a" } }, { code: "unresolved-ref", pointer: "/not/$ref", missing: "other.json" }],
  [{ $ref: "broken.json" }, { code: "invalid-schema", uri: "broken.json", pointer: "/required" }],
  [{ $ref: "#" }, { code: "ref-loop" }],
  [{ $schema: DRAFT_7, $ref: "#" }, { code: "ref-loop" }],
  [
    { $ref: "#/$defs/a", $defs: { a: { anyOf: [{ $ref: "#/$defs/a" }] } } },
    { code: "ref-loop", pointer: "/$defs/a" },
  ],
])("%j is refused by name", async (schema, fault) => {
  const error = await loadSchema(schema, { documents: { "broken.json": { required: 1 } } }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SchemaError);
  expect(error).toMatchObject(fault);
});

test("a loop that only some documents reach is an error for those, never a match", async () => {
  const schema = await loadSchema({ properties: { a: { $ref: "#/properties/a" } } });
  expect(validate("{}", { schema }).valid).toBe(true);
  expect(validate('{"a": 1}', { schema })).toMatchObject({ valid: false, issues: [{ code: "not-checked" }] });
});

test("the caller's schema is not changed", async () => {
  const schema = { $schema: DRAFT_7, $id: "https://schemas.test/c", $ref: "#/definitions/a", definitions: { a: {} } };
  const copy = structuredClone(schema);
  await loadSchema(schema);
  expect(schema).toEqual(copy);
});
