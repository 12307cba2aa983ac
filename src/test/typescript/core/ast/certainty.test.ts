import { describe, expect, test } from "vitest";
import { conservesData } from "../../../../main/typescript/core/ast/conservation.ts";
import { applyEdits } from "../../../../main/typescript/core/text/edit.ts";
import { SourceText } from "../../../../main/typescript/core/text/source-text.ts";
import { repair, validate } from "../../../../main/typescript/entries/library/index.ts";
import { AMBIGUOUS } from "../../support/ambiguous.ts";

describe.each(Object.entries(AMBIGUOUS))("ambiguous %s", (_, texts) => {
  test.each(texts)("%j waits for a guess", (text) => {
    expect(repair(text, { guesses: false }).remaining).not.toEqual([]);
  });
});

test.each([
  ['{"a": 1 "b": [2 3] "c": [{} {}]}', { a: 1, b: [2, 3], c: [{}, {}] }],
  ['{"a": [1, 2,], "b": {"c": null,},}', { a: [1, 2], b: { c: null } }],
  ['[\n  "a"\n  "b"\n  -1\n  -2\n]', ["a", "b", -1, -2]],
  ['{"a":"x""b":"y"}', { a: "x", b: "y" }],
  ["{'a': (1, 2), 'b': None, 3: u'x', 'c': True}", { a: [1, 2], b: null, 3: "x", c: true }],
  ["{a: 0x1F, b: .5, c: 1_000, d: 7n,}", { a: 31, b: 0.5, c: 1000, d: 7 }],
  ['{"a" = 1; "b": 2, “c”： 3}', { a: 1, b: 2, c: 3 }],
  ['{"a" 1, "b": 2,, "c": 3}', { a: 1, b: 2, c: 3 }],
])("the everyday slips of %j are certain", (text, meant) => {
  expect(JSON.parse(repair(text, { guesses: false }).text)).toEqual(meant);
});

test.each([
  ["[250 000]", ["[250000]", '["250 000"]', "[250, 0]"]],
  ["[120 450]", ["[120, 450]", "[120450]"]],
  ['{"to": "ann", "bob", "cy"}', ['{"to": "ann", "bob": "cy"}', '{"to": ["ann", "bob", "cy"]}']],
  ['{"l": ["w": 1]}', ['{"l": {"w": 1}}', '{"l": [{"w": 1}]}']],
  ['["so " "far"]', ['["so ", "far"]', '["so far"]']],
])("the rival readings of %j are its further fixes", (text, results) => {
  const [{ fixes }] = validate(text).issues;
  expect(fixes.map(({ edits }) => applyEdits(text, edits))).toEqual(results);
  expect(fixes.map(({ certain }) => certain)).not.toContain(true);
  expect(new Set(fixes.map(({ title }) => title)).size).toBe(fixes.length);
});

test("a doubt in one place leaves the fixes elsewhere certain, however many places are in doubt", () => {
  const row = '{"n": [120 450], "a": 1 "b": 2}';
  const { text, remaining } = repair(`[${Array(40).fill(row).join(",\n")}]`, { guesses: false });
  expect(text).toBe(`[${Array(40).fill('{"n": [120 450], "a": 1, "b": 2}').join(",\n")}]`);
  expect(remaining.map(({ fixes }) => fixes.length)).toEqual(Array(40).fill(2));
});

test("rivals that read the same brackets in different ways are not tried together", () => {
  expect(validate('{"k",}\n{"a": []}').issues.map(({ code }) => code)).toContain("missing-value");
});

// The marked text is replaced.
test.each([
  ["[1⟦⟧ 2]", ",", true],
  ["[1⟦⟧2]", ",", false],
  ["[1⟦⟧ -2]", ",", false],
  ["[1⟦⟧\n-2]", ",", true],
  ["[1 ⟦-⟧ 2]", ",", false],
  ["[1⟦:⟧ 2]", ",", false],
  ['{"a"⟦,⟧ 2}', ":", false],
  ['{"a"⟦=>⟧ 2}', ":", true],
  ['{"a": ⟦=⟧2}', "", false],
  ['{"a":⟦:⟧ 2}', "", true],
  ["[1,⟦:⟧ 2]", "", false],
  ['["a"⟦;⟧ "b"]', ",", true],
  ["[1⟦;⟧ 2]", ",", false],
  ["[1⟦\u200b⟧2]", "", false],
  ["[1,⟦\0⟧2]", "", false],
  ["[⟦TRUE⟧]", "true", true],
  ["[⟦ture⟧]", "true", false],
  ["[⟦undefined⟧]", "null", false],
  ["[⟦0b11⟧]", "3", true],
  ["[⟦0b11⟧]", "4", false],
  ["[⟦010⟧]", "10", false],
  ['["⟦\\d⟧"]', "\\\\d", true],
  ['["⟦\\x41⟧"]', "A", true],
  ['["⟦\\x41⟧"]', "B", false],
])("in %j, writing %j conserves the data: %s", (marked, text, expected) => {
  const edit = { start: marked.indexOf("⟦"), end: marked.indexOf("⟧") - 1, text };
  expect(conservesData(new SourceText(marked.replace(/[⟦⟧]/g, "")), [edit])).toBe(expected);
});
