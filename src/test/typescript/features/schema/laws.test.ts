import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { loadSchema, SchemaError } from "../../../../main/typescript/entries/library/schema.ts";

const name = fc.constantFrom("a", "b", "c");
const names = fc.uniqueArray(name, { minLength: 1 });
const small = fc.nat(3);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2.5, "", "ab", "😀", true, null),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(name, tie("value")),
  ),
}));
const { schema } = fc.letrec((tie) => {
  const inner = tie("schema");
  const deeper = fc.oneof(inner, fc.constant({ $ref: "#" }));
  const some = fc.array(inner, { minLength: 1, maxLength: 3 });
  const keyed = (table) =>
    Object.entries(table).map(([keyword, arbitrary]) => arbitrary.map((held) => [keyword, held]));
  const merged = (entries) => fc.array(fc.oneof(...entries), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
  const plain = keyed({
    type: fc.constantFrom("string", "integer", "number", "array", "object", ["null", "boolean"]),
    const: value,
    required: names,
    minimum: small,
    exclusiveMaximum: small,
    multipleOf: fc.constantFrom(0.5, 2),
    minLength: small,
    maxItems: small,
    minProperties: small,
    pattern: fc.constant("^a"),
    uniqueItems: fc.boolean(),
    dependentRequired: fc.dictionary(name, names),
  });
  const nested = keyed({
    ...{ allOf: some, anyOf: some, oneOf: some, not: inner, if: inner, else: inner, propertyNames: inner },
    ...{
      items: deeper,
      additionalProperties: deeper,
      properties: fc.dictionary(name, deeper),
      dependentSchemas: fc.dictionary(name, inner),
    },
  });
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.boolean(), merged(plain)),
      merged([...plain, ...nested]),
      merged(nested),
    ),
  };
});

test("the verdict, which is that of the messages, is Ajv's", async () => {
  const ajv = new Ajv({ strict: false, validateSchema: false });
  const law = fc.asyncProperty(schema, fc.array(value, { minLength: 8 }), async (generated, values) => {
    const source = JSON.parse(JSON.stringify(generated));
    const [ours, theirs] = [await loadSchema(source), ajv.compile(source)];
    for (const text of values.map((one) => JSON.stringify(one)))
      expect([text, validate(text, { schema: ours }).valid]).toEqual([text, theirs(JSON.parse(text))]);
  });
  await fc.assert(law, { seed: 16, numRuns: 400 });
});

test("any value as a schema is loaded or refused by name, and a check by it never throws", async () => {
  const keyword = fc.constantFrom(
    ...`$ref $id id $schema $anchor $dynamicRef $dynamicAnchor $recursiveRef $defs definitions type enum items properties
    patternProperties dependencies required anyOf oneOf not if then format pattern multipleOf minimum exclusiveMinimum contains
    unevaluatedProperties unevaluatedItems prefixItems default examples deprecationMessage constructor __proto__ toString`.split(
      /\s+/,
    ),
  );
  const word = fc.constantFrom(
    "#",
    "#/",
    "#a",
    "#/%",
    "#/items",
    "#/$defs/type",
    "#/enum/length",
    "a.json",
    "urn:x",
    "http://[",
    "(",
    "string",
    "uri",
    "http://json-schema.org/draft-04/schema",
  );
  const { junk } = fc.letrec((tie) => {
    const object = fc.array(fc.tuple(keyword, tie("junk")), { maxLength: 3 }).map(Object.fromEntries);
    return {
      junk: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(word, fc.constantFrom(0, -1, 2, true, false, null)),
        fc.array(tie("junk"), { maxLength: 2 }),
        object,
        object,
      ),
    };
  });
  let loaded = 0;
  const law = fc.asyncProperty(
    junk,
    value,
    fc.constantFrom(undefined, "4", "7", "2019-09"),
    async (source, data, draft) => {
      const result = await loadSchema(source, { draft }).catch(
        (error) => expect(error).toBeInstanceOf(SchemaError) && undefined,
      );
      if (result && validate(JSON.stringify(data), { schema: result })) loaded++;
    },
  );
  await fc.assert(law, { seed: 16, numRuns: 4000 });
  expect(loaded).toBeGreaterThan(500);
});

test("no format throws or prints", async () => {
  const formats =
    `date-time date time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri iri-reference
    uuid uri-template json-pointer relative-json-pointer regex`.split(/\s+/);
  const each = await loadSchema({ prefixItems: formats.map((format) => ({ format })) });
  const printers = ["log", "warn", "error"].map((method) => vi.spyOn(console, method));
  const piece = fc.constantFrom(
    ..."http://|a|@|[|]|v1.a|tag:|.|xn--|--|é|\u200d|\ud800|%| |:|2025-02-|30|T|23:59:60|Z|{|\\|/".split("|"),
  );
  const law = fc.property(fc.string({ unit: piece, maxLength: 7 }), (text) => {
    const { issues } = validate(JSON.stringify(formats.map(() => text)), { schema: each });
    expect(issues.filter(({ code, severity }) => severity === "error" && code !== "wrong-format")).toEqual([]);
  });
  await fc.assert(law, {
    seed: 16,
    numRuns: 1500,
    examples: [["a@[tag:a]"], ["http://[v1.a]/"], ["a@xn--a"], ["ab--c.a"]],
  });
  expect(printers.flatMap(({ mock }) => mock.calls)).toEqual([]);
});

// Each would take longer than the universe has, if the work doubled with each level.
test.each([
  [
    "tags after the child",
    {
      oneOf: [..."abcd"].map((tag) => ({
        properties: { child: { $ref: "#" }, tag: { enum: [tag, tag + tag] } },
        type: "object",
      })),
    },
    '{"child":',
    '{"tag":"d"}',
    ',"tag":"d"}',
  ],
  [
    "arrays",
    {
      oneOf: [1, 5].map((least) => ({
        type: "array",
        items: { $ref: "#" },
        not: { not: { maxItems: least } },
        allOf: [least > 1],
      })),
    },
    "[",
    "[]",
    "]",
  ],
  [
    "unevaluated members",
    { type: "object", anyOf: [1, 2].map(() => ({ properties: { a: { $ref: "#" } } })), unevaluatedProperties: false },
    '{"a":',
    "{}",
    "}",
  ],
])("a recursive union of %s is decided and explained at depth 200", async (_, source, opener, core, closer) => {
  const options = { schema: await loadSchema(source) };
  const codesOf = (inmost) =>
    validate(opener.repeat(200) + inmost + closer.repeat(200), options).issues.map(({ code }) => code);
  expect(codesOf(core).filter((code) => code !== "deep-nesting")).toEqual([]);
  expect(codesOf("1").filter((code) => code !== "deep-nesting")).toEqual(["wrong-type"]);
});
