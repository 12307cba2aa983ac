import { describe, expect, test } from "vitest";
import { validate } from "../../../main/typescript/index.ts";
import { diagnose } from "../support/marked.ts";

// Each case is a text with one mistake: its span, its code, and the text after its first fix.
const CASES = {
  separators: [
    ['{"a": 1 ⟦"b"⟧: 2}', "missing-comma", '{"a": 1, "b": 2}'],
    ['[{"a": 1}\n⟦{⟧"a": 2}]', "missing-comma", '[{"a": 1},\n{"a": 2}]'],
    ['{⟦"a"⟧ 1}', "missing-colon", '{"a": 1}'],
    ["[1, 2⟦,⟧]", "trailing-comma", "[1, 2]"],
    ["[1,⟦,⟧, 2]", "extra-separator", "[1, 2]"],
    ['{⟦,⟧"a": 1}', "extra-separator", '{"a": 1}'],
    ['{"a": 1}⟦;⟧', "extra-separator", '{"a": 1}'],
    ['{"a": 1⟦;⟧ "b": 2}', "wrong-separator", '{"a": 1, "b": 2}'],
    ['{"a"⟦：⟧1}', "wrong-separator", '{"a":1}'],
    ['{"a": 1 ⟦and⟧ "b": 2}', "wrong-separator", '{"a": 1 , "b": 2}'],
    ['{"a": "x⟦,⟧" "b": 2}', "misplaced-separator", '{"a": "x", "b": 2}'],
    ['{"a"⟦:⟧, "b": 2}', "missing-value", '{"a": null, "b": 2}'],
    ["[1, 2, ⟦...⟧]", "ellipsis", "[1, 2]"],
  ],
  brackets: [
    ['{"a": [1, 2⟦}⟧, "b": 2}', "wrong-closer", '{"a": [1, 2], "b": 2}'],
    ['{"a": [1, ⟦2⟧, "b": 3}', "missing-closer", '{"a": [1, 2], "b": 3}'],
    [
      '{\n  "a": {\n    "b": ⟦1⟧,\n  "c": {\n    "d": 2\n  }\n}',
      "missing-closer",
      '{\n  "a": {\n    "b": 1\n  },\n  "c": {\n    "d": 2\n  }\n}',
    ],
    ['{"a": 1⟦}⟧, "b": 2}', "extra-bracket", '{"a": 1, "b": 2}'],
    ['{"u": ⟦"⟧n": 1, "m": 2}, "ok": true}', "missing-opener", '{"u": {"n": 1, "m": 2}, "ok": true}'],
    ["⟦]⟧", "missing-opener", "[]"],
    ['{"i": ⟦[⟧"a": 1, "b": 2]}', "wrong-brackets", '{"i": {"a": 1, "b": 2}}'],
    ['[{"a": [1⟦}]⟧]', "swapped-closers", '[{"a": [1]}]'],
  ],
  quotes: [
    [`{"a": ⟦'say "x"'⟧}`, "single-quotes", '{"a": "say \\"x\\""}'],
    ['{"a": ⟦“x”⟧}', "curly-quotes", '{"a": "x"}'],
    ['{"a": ⟦"x⟧, "b": 2}', "missing-end-quote", '{"a": "x", "b": 2}'],
    ['{"a":1,⟦b"⟧:2}', "missing-start-quote", '{"a":1,"b":2}'],
    ['{"q": "He said ⟦"⟧hi", then left"}', "unescaped-quote", '{"q": "He said \\"hi\\", then left"}'],
    ['{"h": "<a href=⟦"⟧x">z</a>", "b": 1}', "unescaped-quote", '{"h": "<a href=\\"x\\">z</a>", "b": 1}'],
    ['["a⟦" + "⟧b"]', "joined-strings", '["ab"]'],
    ['{⟦first name⟧: "x"}', "unquoted-key", '{"first name": "x"}'],
    ['{"d": ⟦2024-01-01T10:00:00Z⟧, "e": 1}', "unquoted-string", '{"d": "2024-01-01T10:00:00Z", "e": 1}'],
    ['{"c": ⟦#ff0000⟧, "d": 1}', "unquoted-string", '{"c": "#ff0000", "d": 1}'],
  ],
  "inside strings": [
    ['["a⟦\t⟧b"]', "control-character", '["a\\tb"]'],
    ['["on⟦e\n⟧two\nthree"]', "line-break-in-string", '["one\\ntwo\\nthree"]'],
    ['["C:\\new⟦\\d⟧ata"]', "bad-escape", '["C:\\\\new\\\\data"]'],
    ['["⟦\\x41⟧"]', "foreign-escape", '["A"]'],
  ],
  words: [
    ["[⟦None⟧]", "foreign-literal", "[null]"],
    ["[⟦ture⟧]", "misspelt-literal", "[true]"],
    ["[⟦tru\u0435⟧]", "look-alike-letter", "[true]"],
    ["[⟦0xFFFFFFFFFFFFFFFF⟧]", "number-spelling", "[18446744073709551615]"],
    ["[⟦\u0663\u0664⟧]", "number-spelling", "[34]"],
    ['{"zip": ⟦02134⟧}', "leading-zero", '{"zip": "02134"}'],
    ["[1,⟦\u00a0⟧2]", "invisible-character", "[1, 2]"],
    ["[\n  1 ⟦# one⟧\n]", "comment", "[\n  1\n]"],
    ['{ ⟦/*⟧ note\n  "a": 1\n}', "unclosed-comment", '{ /* note */\n  "a": 1\n}'],
  ],
  "whole pastes": [
    ["{⟦'a'⟧: True, 'b': (1, 2)}", "other-language", '{"a": true, "b": [1, 2]}'],
    ['⟦n⟧ame: "x",\nage: 3', "other-language", '{"name": "x",\n"age": 3}'],
    [
      "{⟦a⟧:[{b:x y,c:[p,q]},{b:x z,c:[r,s]}]}",
      "other-language",
      '{"a":[{"b":"x y","c":["p","q"]},{"b":"x z","c":["r","s"]}]}',
    ],
    ["{⟦a⟧=1, b=foo}", "other-language", '{"a":1, "b":"foo"}'],
    ['⟦Sure:⟧\n```json\n{"a": 1}\n```\nMore?', "surrounding-text", '{"a": 1}'],
    ['{"a": 1}\n⟦200⟧', "surrounding-text", '{"a": 1}'],
    ["1\n⟦2⟧\n3", "several-documents", "[1,\n2,\n3]"],
    ['"a" ⟦"b"⟧', "several-documents", '["a", "b"]'],
    ['⟦{\\"a\\": 1}⟧', "encoded-json", '{"a": 1}'],
    ['⟦1 {⟧\n2 "a": 1\n3 }', "encoded-json", '{\n"a": 1\n}'],
    ['⟦{<br>"a": 1<br>}⟧', "encoded-json", '{\n"a": 1\n}'],
    ["⟦\u001e[1]⟧\n\u001e[2]", "encoded-json", "[1]\n[2]"],
    ['{"a": [1, {"b": "c⟦u⟧', "cut-off", '{"a": [1, {"b": "cu"}]}'],
    ["⟦404 Not Found⟧", "not-json", undefined],
    ["⟦,⟧", "not-json", undefined],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases)("%j is %s", (text, code, fixed) => {
    expect(diagnose(text)).toEqual([[text, code, fixed]]);
  });
});

test("every mistake is reported in one go", () => {
  const { issues } = validate('{\n  "a": True\n  "b": [1, 2,],\n  "c": "x,\n  d: 01\n}');
  expect(issues.map(({ code, position }) => [position.start.line, code])).toEqual([
    [2, "foreign-literal"],
    [3, "missing-comma"],
    [3, "trailing-comma"],
    [4, "missing-end-quote"],
    [5, "unquoted-key"],
    [5, "leading-zero"],
  ]);
});

test("a bracket's issue points to its partner", () => {
  const [{ related }] = validate('{"tags": [1, 2}').issues;
  expect(related.map(({ message, position }) => [message, position.start.offset])).toEqual([["Opened here", 9]]);
});

test.each([
  ['{"a": 1,}', [["Remove comma", true]]],
  ['{"a": }', [["Insert null", false]]],
  [
    "[02134]",
    [
      ["Keep it as a string", false],
      ["Drop the leading zero", false],
    ],
  ],
  ["eyJhIjoxfQ.eyJiIjoyfQ.c2ln", [["Unpack it, and drop its header and signature", false]]],
  ['> {\n>   "a": 1\n> }', [["Unpack it, and drop what starts each line", false]]],
])("the fixes of %j are graded, and say what they drop", (text, fixes) => {
  expect(validate(text).issues[0].fixes.map(({ title, certain }) => [title, certain])).toEqual(fixes);
});

test.each([
  ["numbers", "[\n1\n2\n3\n4\n5\n6\n]"],
  ["records", `[\n${'  {"a": 1}\n'.repeat(6)}]`],
  ["members", '{"a": 1 "b": 2 "c": 3 "d": 4 "e": 5 "f": 6}'],
])("%s with no commas at all lack only commas", (_, text) => {
  expect(validate(text).issues.map(({ code }) => code)).toEqual(Array(5).fill("missing-comma"));
});

test.each([",\n", ","])("a long list of numbers is never taken for text after the document", (joint) => {
  const row = [10.5, 20, 30, 40, 50, 60].join(joint);
  const { issues } = validate(`[\n${Array(8).fill(row).join("\n")}\n]`);
  expect(issues.map(({ code }) => code)).toEqual(Array(7).fill("missing-comma"));
});
