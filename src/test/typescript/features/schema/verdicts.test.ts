// Schemas and numbers that validators tend to get wrong.
import { expect, test, vi } from "vitest";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { loadSchema } from "../../../../main/typescript/entries/library/schema.ts";

const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";
const text = { type: "string" };

const outcomeOf = async (source, json) =>
  validate(json, { schema: await loadSchema(source) })
    .issues.map(({ code }) => code)
    .filter((code) => code !== "imprecise-number" && code !== "number-overflow");

test.each([
  [
    "a root $ref beside definitions",
    { $schema: DRAFT_7, $ref: "#/definitions/a", definitions: { a: text } },
    '"x"',
    "1",
  ],
  [
    "the siblings of a draft 7 $ref",
    { $schema: DRAFT_7, items: { $ref: "#/definitions/a", maxLength: 0 }, definitions: { a: text } },
    '["x"]',
    "[1]",
  ],
  ["a Unicode class beside a loose escape", { pattern: "^[\\p{L}\\ \\w-.]+\\_$" }, '"É a-._"', '"p{L}_"'],
  ["another language's anchors", { pattern: "\\Aa\\-c\\z" }, '"a-c"', '"Aa-cz"'],
  ["const in draft 4", { $schema: DRAFT_4, const: 1 }, "1", "2"],
  [
    "the https spelling of a draft",
    { $schema: "https://json-schema.org/draft-07/schema", items: [text] },
    '["x", 1]',
    "[1]",
  ],
  ["a pattern that the u flag refuses", { pattern: "^a\\_b$" }, '"a_b"', '"ab"'],
  [
    "back-references in patternProperties",
    { patternProperties: { "^(a)\\1$": true, "^(b)\\1$": true }, additionalProperties: false },
    '{"bb": 1}',
    '{"b": 1}',
  ],
  ["a file: id", { $id: "file:///a/b.json", $ref: "#/$defs/a", $defs: { a: text } }, '"x"', "1"],
  ["< in a $ref", { $ref: "#/$defs/List<a b>", $defs: { "List<a b>": text } }, '"x"', "1"],
  [
    "a pointer through an id",
    { $ref: "#/$defs/a/$defs/b", $defs: { a: { $id: "a/", $defs: { b: text } } } },
    '"x"',
    "1",
  ],
  [
    "identifiers in data",
    { enum: [{ $id: "x", $schema: "y" }], default: { $schema: "z" } },
    '{"$id": "x", "$schema": "y"}',
    "{}",
  ],
  ["multipleOf 1", { multipleOf: 1 }, "1.0", "1.00000001"],
  ["multipleOf a fraction", { multipleOf: 0.01 }, "19.99", "19.991"],
  ["multipleOf past 2^53", { multipleOf: 2 }, "9007199254740994", "9007199254740993"],
  ["a bound against many digits", { maximum: 1 }, "0.99999999999999999999", "1.00000000000000000001"],
  ["a draft 4 bound", { $schema: DRAFT_4, minimum: 1, exclusiveMinimum: true }, "1.00000000000000000001", "1"],
  ["a round bound past 2^53", { maximum: 1e18 }, "1000000000000000000", "1000000000000000001"],
  ["integer against many digits", { type: "integer" }, "1e999", "1.00000000000000000001"],
  [
    "uniqueItems past 2^53",
    { uniqueItems: true },
    "[[9007199254740992], [9007199254740993]]",
    "[9007199254740993, 9007199254740993]",
  ],
  ["uniqueItems in two spellings", { uniqueItems: true }, "[1e18, 1000000000000000001]", "[1e18, 1000000000000000000]"],
  ["const null", { const: null }, "null", "1e999"],
])("%s", async (_, source, passing, failing) => {
  expect(await outcomeOf(source, passing)).toEqual([]);
  expect(await outcomeOf(source, failing)).toHaveLength(1);
});

test.each([{ maximum: 2 ** 53 }, { const: 2 ** 53 }, { enum: [[2 ** 53]] }])(
  "%j may have been rounded, and warns",
  async (source) => {
    const json = source.enum ? "[9007199254740993]" : "9007199254740993";
    expect(await outcomeOf(source, json)).toEqual(["inexact-comparison"]);
  },
);

test("nothing is fetched, and one schema's id does not leak into the next", async () => {
  const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No test may use the network"));
  await loadSchema({ $id: "https://schemas.test/a", type: "string" });
  await expect(loadSchema({ $ref: "https://schemas.test/a" })).rejects.toMatchObject({ code: "unresolved-ref" });
  expect(fetch).not.toHaveBeenCalled();
});

test.each([
  [{ maximum: 2 ** 53 - 1 }, "0x1FFFFFFFFFFFFF", "0x20000000000001"],
  [{ multipleOf: 2 }, "-0x20000000000002", "-0x20000000000001"],
  [{ uniqueItems: true }, "[0x20000000000001, 0x20000000000000]", "[0x20000000000001, 9007199254740993]"],
  [{ minimum: 0 }, "Infinity", "NaN"],
])("in JSON5, %j takes %s and not %s", async (source, good, bad) => {
  const options = { schema: await loadSchema(source), dialect: "json5" };
  expect([validate(good, options).valid, validate(bad, options).valid]).toEqual([true, false]);
});
