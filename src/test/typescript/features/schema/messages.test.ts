import { expect, test } from "vitest";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { loadSchema } from "../../../../main/typescript/entries/library/schema.ts";
import { diagnose, unmarked } from "../../support/marked.ts";

const record = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const closed = { additionalProperties: false };
const SHAPES = {
  oneOf: [
    record({ kind: { const: "circle" }, radius: { type: "number" } }, { required: ["kind", "radius"], ...closed }),
    record(
      { kind: { const: "box" }, width: { type: "number" }, fill: { enum: ["red", "blue"] } },
      { required: ["kind", "width"], ...closed },
    ),
  ],
};

// Each case is a schema, a text with its one mistake marked, the code, and the text after the first fix.
test.each([
  [record({ port: { type: "integer" } }), '{"port": ⟦"80"⟧}', "wrong-type", '{"port": 80}'],
  [record({ tag: { type: "string" } }), '{"tag": ⟦1.50⟧}', "wrong-type", '{"tag": "1.50"}'],
  [{ type: "string", enum: ["debug", "info"] }, '⟦"inof"⟧', "unknown-choice", '"info"'],
  [{ type: "string", enum: ["a"], minLength: 1 }, "⟦[]⟧", "wrong-type", undefined],
  [record({ name: {} }, { required: ["name"], ...closed }), '{⟦"nmae"⟧: 1}', "unknown-member", '{"name": 1}'],
  [record({ a: {} }, closed), '{"a": 1, ⟦"zzz"⟧: 2}', "unknown-member", '{"a": 1}'],
  [record({ name: {} }, { required: ["name"] }), '⟦{⟧"Name": 1}', "missing-member", '{"name": 1}'],
  [
    record({ db: record({ port: { default: 5432 } }, { required: ["port"] }) }),
    '{⟦"db"⟧: {\n  "host": "x"\n}}',
    "missing-member",
    '{"db": {\n  "host": "x",\n  "port": 5432\n}}',
  ],
  [{ uniqueItems: true }, '[{"a": 1, "b": 2}, ⟦{"b": 2.0, "a": 1}⟧]', "duplicate-item", '[{"a": 1, "b": 2}]'],
  [{ propertyNames: { maxLength: 2 } }, '{⟦"a/~b"⟧: 1}', "too-long", undefined],
  [record({ constructor: { type: "null" } }), '{"__proto__": 1, "constructor": ⟦2⟧}', "wrong-type", undefined],
  [SHAPES, '{"kind": "box", "width": ⟦"3"⟧}', "wrong-type", '{"kind": "box", "width": 3}'],
  [
    SHAPES,
    '{"kind": "box", "width": 3, "fill": ⟦"blu"⟧}',
    "unknown-choice",
    '{"kind": "box", "width": 3, "fill": "blue"}',
  ],
  [SHAPES, '{"kind": ⟦"circel"⟧, "radius": 1}', "unknown-choice", '{"kind": "circle", "radius": 1}'],
  [SHAPES, '⟦{⟧"width": 1}', "missing-member", '{"width": 1, "kind": "box"}'],
  [
    { anyOf: [{ type: "string" }, { type: "array", items: { type: "string" } }] },
    '["a", ⟦null⟧]',
    "wrong-type",
    undefined,
  ],
  [
    { allOf: [record({ a: { type: "string" }, b: {} })], unevaluatedProperties: false },
    '{"a": ⟦null⟧, "b": 1}',
    "wrong-type",
    undefined,
  ],
])("%j finds one mistake in %j", async (source, text, code, fixed) => {
  expect(diagnose(text, { schema: await loadSchema(source) })).toEqual([[text, code, fixed, fixed && "guess"]]);
});

test.each([
  [
    { anyOf: [{ type: "string" }, { enum: [1, 2] }, { anyOf: [{ type: "null" }] }] },
    "[]",
    "The document must be a string, 1, 2 or null, but it is an array",
  ],
  [SHAPES, '{"kind": "star"}', '"kind" must be "circle" or "box", but it is "star"'],
  [{ anyOf: [{ required: ["url"] }, { required: ["path"] }] }, "{}", 'The document needs the member "url" or "path"'],
  [
    { dependentRequired: { user: ["password"] } },
    '{"user": 1}',
    'The document needs the member "password", because it has "user"',
  ],
  [{ exclusiveMinimum: 0, maximum: 1 }, "0", "The document must be a number above 0 and of at most 1, but it is 0"],
  [{ not: { required: ["a", "b"] } }, '{"a": 1, "b": 2}', '"b" is not allowed together with "a"'],
])("%j says of %j what was expected and what was found", async (source, text, message) => {
  expect(validate(text, { schema: await loadSchema(source) }).issues.map((issue) => issue.message)).toEqual([message]);
});

test("each record of JSON Lines is checked, beside a broken line", async () => {
  const schema = await loadSchema(record({ id: { type: "integer" } }));
  const { issues } = validate('{"id": 1}\n{"id": 2,}\n\n  {"id": "3"}\n', { dialect: "jsonl", schema });
  expect(issues.map(({ code, position }) => [code, position.start.line, position.start.column])).toEqual([
    ["trailing-comma", 2, 8],
    ["wrong-type", 4, 9],
  ]);
});

test("JSON5 is checked by its values", async () => {
  const text = "{a: [0x10, /* two */ ⟦'x'⟧,]}";
  const schema = await loadSchema(record({ a: { items: { const: 16 } } }));
  expect(diagnose(text, { dialect: "json5", schema })).toEqual([[text, "wrong-type", undefined, undefined]]);
  expect(validate(unmarked(text), { schema }).issues.map(({ type }) => type)).not.toContain("semantic");
});

test("formats are checked unless that is switched off", async () => {
  const verdict = async (options) =>
    validate('"2025-02-30"', { schema: await loadSchema({ format: "date" }, options) }).valid;
  expect([await verdict(), await verdict({ assertFormats: false }), await verdict({ draft: "7" })]).toEqual([
    false,
    true,
    false,
  ]);
});

test("a schema that has not been loaded is refused", () => {
  expect(() => validate("1", { schema: { type: "string" } })).toThrow(/loadSchema/);
});
