import fc from "fast-check";
import { expect, test } from "vitest";
import { JSONDocument } from "../../../../main/typescript/core/ast/document.ts";
import { byPlace, isError } from "../../../../main/typescript/core/issues/finding.ts";
import { format } from "../../../../main/typescript/features/format/format.ts";
import { planFormat } from "../../../../main/typescript/features/format/worker.ts";
import { anyDialect, anyText, SEEDED } from "../../support/arbitraries.ts";

const solid = (text) => text.replace(/[ \t\r\n]/g, "");

function meaning(text, dialect) {
  const { findings, root } = new JSONDocument(text, dialect).analysis;
  const errors = findings.filter(isError).sort(byPlace);
  return {
    solid: solid(text),
    errors: errors.map(({ code, start }) => [code, solid(text.slice(0, start)).length]),
    tree: root && Array.from(root.walk(), (node) => [node.type, node.size ?? (node.type && node.value)]),
  };
}

test.each([
  ['{"a":1 "b":[2,]}', '{\n  "a": 1\n  "b": [\n    2,\n  ]\n}'],
  ['{"a" 1,"b":{}}', '{\n  "a" 1,\n  "b": {}\n}'],
  ['[{"a":1,{"a":2}]', '[\n  {\n    "a": 1,\n  {\n    "a": 2\n  }\n]'],
  ['{"a":"x  y,"b":1}', '{\n  "a": "x  y,\n  "b": 1\n}'],
  ['{"a":[1,{"b":"cut  o', '{\n  "a": [\n    1,\n    {\n      "b": "cut  o'],
  ["[1, // one, [\n2,,3]", "[\n  1, // one, [\n  2,,\n  3\n]"],
  ['{"a":New  York,"b":1}', '{\n  "a": New  York,\n  "b": 1\n}'],
  ["{'a':True,'b':None}", "{\n  'a': True,\n  'b': None\n}"],
  ['{"a":ObjectId("x"),"b":1}', '{\n  "a": ObjectId("x"),\n  "b": 1\n}'],
  ['Here,  it is: {"a":1,"b":2}  Enjoy, all', 'Here,  it is: {\n  "a": 1,\n  "b": 2\n}  Enjoy, all'],
  ['{"a":1}\n{"a":2}\n', '{"a": 1}\n{"a": 2}\n'],
  ['{"a":1}\n{"a":,2}\n[1,2]', '{"a": 1}\n{"a":,2}\n[1, 2]', "jsonl"],
])("lays out the broken %j", (text, expected, dialect) => {
  expect(planFormat(text, { dialect }).text).toBe(expected);
  expect(() => format(text, { dialect })).toThrow();
});

test.each([["<a> b, c </a>"], ["[1,,2]", { indent: 0 }], ['{"b":1 "a":2}', { sortKeys: true }]])(
  "refuses %j with %j",
  (text, options = {}) => expect(planFormat(text, options).outcome).toBe("invalid"),
);

test("leaves what was not read as it is", () => {
  const text = `[${"{'a':True},".repeat(4000)}1]`;
  const plan = planFormat(text, {});
  expect(plan.broken.isPartial).toBe(true);
  expect(plan.text).toMatch(/^\[\n {2}\{\n {4}'a': True\n.*\{'a':True\},\{'a':True\},1\]$/s);
  expect(solid(plan.text)).toBe(text);
});

test("changes only whitespace, and keeps the errors and the tree", () => {
  const outcomes = { formatted: 0, unchanged: 0, invalid: 0 };
  const around = fc.constantFrom(["", ""], ["", ""], ["It says:  ", "\nThat is all."], ["// a, b\n", " // c"]);
  const holds = (inner, [head, tail], dialect) => {
    const text = head + inner + tail;
    const before = meaning(text, dialect);
    if (before.errors.length === 0) return;
    const plan = planFormat(text, { dialect });
    if (before.tree !== undefined) outcomes[plan.outcome]++;
    if (plan.outcome === "formatted") expect(meaning(plan.text, dialect)).toEqual(before);
  };
  fc.assert(fc.property(anyText, around, anyDialect, holds), SEEDED);
  expect(outcomes.formatted).toBeGreaterThan(5 * outcomes.invalid);
});
