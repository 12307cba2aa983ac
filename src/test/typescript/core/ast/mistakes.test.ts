import { describe, expect, test } from "vitest";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { diagnose } from "../../support/marked.ts";

// Each case is a text with one mistake: its span, its code, the text after its first fix, and that fix's grade.
const CASES = {
  separators: [
    ['{"a": 1 ⟦"b"⟧: 2}', "missing-comma", '{"a": 1, "b": 2}', "certain"],
    ['[{"a": 1}\n⟦{⟧"a": 2}]', "missing-comma", '[{"a": 1},\n{"a": 2}]', "certain"],
    ['{⟦"a"⟧ 1}', "missing-colon", '{"a": 1}', "certain"],
    ["[1, 2⟦,⟧]", "trailing-comma", "[1, 2]", "certain"],
    ["[1,⟦,⟧, 2]", "extra-separator", "[1, 2]", "guess"],
    ['{⟦,⟧"a": 1}', "extra-separator", '{"a": 1}', "certain"],
    ['{"a": 1}⟦;⟧', "extra-separator", '{"a": 1}', "certain"],
    ['{"a": 1⟦;⟧ "b": 2}', "wrong-separator", '{"a": 1, "b": 2}', "certain"],
    ['{"a"⟦：⟧1}', "wrong-separator", '{"a":1}', "certain"],
    ['{"a": 1 ⟦and⟧ "b": 2}', "wrong-separator", '{"a": 1 , "b": 2}', "guess"],
    ['{"a": "x⟦,⟧" "b": 2}', "misplaced-separator", '{"a": "x", "b": 2}', "guess"],
    ['{"a"⟦:⟧, "b": 2}', "missing-value", '{"a": null, "b": 2}', "guess"],
    ["[1, 2, ⟦...⟧]", "ellipsis", "[1, 2]", "guess"],
    ['{"a": 1, ⟦[⟧2]}', "missing-key", '{"a": 1, "": [2]}', "guess"],
    ['{⟦"name: Ada"⟧}', "joined-member", '{"name": "Ada"}', "guess"],
    ['{"a": [1⟦,⟧] "b": 2}', "misplaced-separator", '{"a": [1], "b": 2}', "certain"],
    ['[{"a": 1},⟦,⟧ {"a": 2}]', "extra-separator", '[{"a": 1}, {"a": 2}]', "certain"],
  ],
  brackets: [
    ['{"a": [1, 2⟦}⟧, "b": 2}', "wrong-closer", '{"a": [1, 2], "b": 2}', "certain"],
    ['{"a": [1, ⟦2⟧, "b": 3}', "missing-closer", '{"a": [1, 2], "b": 3}', "guess"],
    [
      '{\n  "a": {\n    "b": ⟦1⟧,\n  "c": {\n    "d": 2\n  }\n}',
      "missing-closer",
      '{\n  "a": {\n    "b": 1\n  },\n  "c": {\n    "d": 2\n  }\n}',
      "guess",
    ],
    ['{"a": 1⟦}⟧, "b": 2}', "extra-bracket", '{"a": 1, "b": 2}', "guess"],
    ['{"u": ⟦"⟧n": 1, "m": 2}, "ok": true}', "missing-opener", '{"u": {"n": 1, "m": 2}, "ok": true}', "guess"],
    ["⟦]⟧", "missing-opener", "[]", "guess"],
    ['{"i": ⟦[⟧"a": 1, "b": 2]}', "wrong-brackets", '{"i": {"a": 1, "b": 2}}', "guess"],
    ['[{"a": [1⟦}]⟧]', "swapped-closers", '[{"a": [1]}]', "certain"],
    ['{"a": ⟦1⟧', "missing-closer", '{"a": 1}', "guess"],
    [
      '{\n  "a": [\n    0,\n    ⟦1⟧,\n  "b": 2\n}',
      "missing-closer",
      '{\n  "a": [\n    0,\n    1\n  ],\n  "b": 2\n}',
      "certain",
    ],
    ['{"a": 1}⟦}⟧', "extra-bracket", '{"a": 1}', "certain"],
    ['{"a": [1, 2]⟦]⟧, "b": 3}', "extra-bracket", '{"a": [1, 2], "b": 3}', "guess"],
    ['{"a": ⟦[⟧"b": 1}}', "wrong-opener", '{"a": {"b": 1}}', "certain"],
    ['{"a": [⟦}⟧, "b": 1}', "wrong-closer", '{"a": [], "b": 1}', "guess"],
    ['{"size": ⟦(⟧4, 3)}', "wrong-brackets", '{"size": [4, 3]}', "certain"],
    ['[⟦(⟧{"a": 1})]', "parentheses", '[{"a": 1}]', "certain"],
    ["⟦［⟧1］", "look-alike-bracket", "[1]", "certain"],
    ['{"a": ⟦{⟧{"b": 1}}}', "doubled-braces", '{"a": {"b": 1}}', "guess"],
    ['⟦"⟧a": 1, "b": 2', "missing-brackets", '{"a": 1, "b": 2}', "certain"],
    ['{\n  "a": [\n    1, ⟦2⟧, "b": 3\n}', "missing-closer", '{\n  "a": [\n    1, 2\n  ], "b": 3\n}', "guess"],
    ['{"hosts": ⟦"⟧a.example", "b.example"}', "missing-brackets", '{"hosts": ["a.example", "b.example"]}', "guess"],
    ['{"days": ⟦{⟧"Mon", "Tue"}}', "wrong-brackets", '{"days": ["Mon", "Tue"]}', "guess"],
    ['{"a": 1, ⟦{⟧"b": 2}}', "surplus-braces", '{"a": 1, "b": 2}', "guess"],
    ['{"a": 1, ⟦{⟧"a": 2}}', "missing-key", '{"a": 1, "": {"a": 2}}', "guess"],
    ['{\n  "a": 1,\n⟦}⟧\n{\n  "b": 2\n}', "closed-early", '{\n  "a": 1,\n  "b": 2\n}', "guess"],
    ['{\n  "a": 1\n⟦}⟧\n"b": 2', "closed-early", '{\n  "a": 1,\n"b": 2\n}', "guess"],
    ['{\n  "a": 1\n}\n⟦{⟧\n  "a": 2\n}', "several-documents", '[{\n  "a": 1\n},\n{\n  "a": 2\n}]', "guess"],
    [
      "[\n  [7, 8, 9],\n  ⟦4⟧, 5, 6],\n  [1, 2, 3]\n]",
      "missing-opener",
      "[\n  [7, 8, 9],\n  [4, 5, 6],\n  [1, 2, 3]\n]",
      "guess",
    ],
  ],
  quotes: [
    [`{"a": ⟦'say "x"'⟧}`, "single-quotes", '{"a": "say \\"x\\""}', "certain"],
    ['{"a": ⟦“x”⟧}', "curly-quotes", '{"a": "x"}', "certain"],
    ['{"a": ⟦"x⟧, "b": 2}', "missing-end-quote", '{"a": "x", "b": 2}', "guess"],
    ['{"a":1,⟦b"⟧:2}', "missing-start-quote", '{"a":1,"b":2}', "certain"],
    ['{"q": "He said ⟦"⟧hi", then left"}', "unescaped-quote", '{"q": "He said \\"hi\\", then left"}', "guess"],
    ['{"h": "<a href=⟦"⟧x">z</a>", "b": 1}', "unescaped-quote", '{"h": "<a href=\\"x\\">z</a>", "b": 1}', "guess"],
    ['["a⟦" + "⟧b"]', "joined-strings", '["ab"]', "guess"],
    ['{"a": ⟦`x`⟧}', "foreign-quotes", '{"a": "x"}', "certain"],
    ['{"a": ⟦```x```⟧}', "foreign-quotes", '{"a": "x"}', "guess"],
    ['{⟦r"oles"⟧: 1}', "foreign-quotes", '{"oles": 1}', "guess"],
    [`{"a": ⟦"x'⟧}`, "mismatched-quotes", '{"a": "x"}', "guess"],
    ['{"a": ⟦8080"⟧}', "missing-start-quote", '{"a": "8080"}', "guess"],
    ['{⟦"a⟧: 1}', "missing-end-quote", '{"a": 1}', "certain"],
    ['{"a": ⟦"x⟧}', "missing-end-quote", '{"a": "x"}', "guess"],
    ['{\n  "a": ⟦"x⟧\n  "b": 1\n}', "missing-end-quote", '{\n  "a": "x",\n  "b": 1\n}', "guess"],
    ['{\n  "a": ⟦"x,⟧\n}', "missing-end-quote", '{\n  "a": "x"\n}', "guess"],
    ['{"a": "⟦"⟧x""}', "doubled-quote", '{"a": "x"}', "guess"],
    ['{"a": "[⟦"⟧x"]"}', "unescaped-quote", '{"a": ["x"]}', "guess"],
    ['"the 9⟦"⟧ tin"', "unescaped-quote", '"the 9\\" tin"', "guess"],
    ['{⟦name⟧: "x"}', "unquoted-key", '{"name": "x"}', "certain"],
    ['{⟦first name⟧: "x"}', "unquoted-key", '{"first name": "x"}', "guess"],
    ['{"d": ⟦2024-01-01T10:00:00Z⟧, "e": 1}', "unquoted-string", '{"d": "2024-01-01T10:00:00Z", "e": 1}', "guess"],
    ['{"c": ⟦#ff0000⟧, "d": 1}', "unquoted-string", '{"c": "#ff0000", "d": 1}', "guess"],
  ],
  "inside strings": [
    ['["a⟦\t⟧b"]', "control-character", '["a\\tb"]', "certain"],
    ['["on⟦e\n⟧two\nthree"]', "line-break-in-string", '["one\\ntwo\\nthree"]', "certain"],
    ['["C:\\new⟦\\d⟧ata"]', "bad-escape", '["C:\\\\new\\\\data"]', "certain"],
    ['["⟦\\x41⟧"]', "foreign-escape", '["A"]', "guess"],
  ],
  words: [
    ["[⟦None⟧]", "foreign-literal", "[null]", "certain"],
    ["[⟦undefined⟧]", "foreign-literal", "[null]", "guess"],
    ["[⟦NULL⟧]", "misspelt-literal", "[null]", "certain"],
    ["[⟦NaN⟧]", "non-finite-number", "[null]", "guess"],
    ["[⟦0x1F⟧]", "number-spelling", "[31]", "certain"],
    ["[0.5, ⟦0. 25⟧]", "number-spelling", "[0.5, 0.25]", "guess"],
    ["[⟦2 000⟧]", "number-spelling", "[2000]", "guess"],
    ['{"n": ⟦1,250⟧}', "number-spelling", '{"n": 1250}', "guess"],
    ["[⟦10.0.0.1⟧]", "unquoted-string", '["10.0.0.1"]', "guess"],
    ["[⟦7:45⟧]", "unquoted-string", '["7:45"]', "guess"],
    ["[⟦800 - 8⟧]", "unquoted-string", '["800 - 8"]', "guess"],
    ['{"id": ⟦{{id}}⟧}', "template", '{"id": "{{id}}"}', "guess"],
    ['{"id": ⟦$ID⟧}', "template", '{"id": "$ID"}', "guess"],
    ['{"a": 1, ⟦{% include x %}⟧ "b": 2}', "template", '{"a": 1, "b": 2}', "guess"],
    ["[1,⟦\0\0\0\0⟧9]", "null-bytes", "[1,9]", "guess"],
    ["[\n⟦\u00a0⟧1,\n\u00a02\n]", "invisible-character", "[\n 1,\n 2\n]", "certain"],
    ['{"a": "b" ⟦x⟧}', "stray-text", '{"a": "b"}', "guess"],
    ['{"a": 1}⟦:22}⟧', "surrounding-text", '{"a": 1}', "guess"],
    ["[⟦ture⟧]", "misspelt-literal", "[true]", "guess"],
    ["[⟦tru\u0435⟧]", "look-alike-letter", "[true]", "certain"],
    ["[⟦0xFFFFFFFFFFFFFFFF⟧]", "number-spelling", "[18446744073709551615]", "guess"],
    ["[⟦\u0663\u0664⟧]", "number-spelling", "[34]", "certain"],
    ['{"zip": ⟦02134⟧}', "leading-zero", '{"zip": "02134"}', "guess"],
    ["[1,⟦\u00a0⟧2]", "invisible-character", "[1, 2]", "certain"],
    ["[\n  1 ⟦# one⟧\n]", "comment", "[\n  1\n]", "guess"],
    ['{ ⟦/*⟧ note\n  "a": 1\n}', "unclosed-comment", '{ /* note */\n  "a": 1\n}', "guess"],
  ],
  "whole pastes": [
    ["{⟦'a'⟧: True, 'b': (1, 2)}", "other-language", '{"a": true, "b": [1, 2]}', "certain"],
    ['⟦n⟧ame: "x",\nage: 3', "other-language", '{"name": "x",\n"age": 3}', "certain"],
    [
      "{⟦a⟧:[{b:x y,c:[p,q]},{b:x z,c:[r,s]}]}",
      "other-language",
      '{"a":[{"b":"x y","c":["p","q"]},{"b":"x z","c":["r","s"]}]}',
      "guess",
    ],
    ["{⟦a⟧=1, b=foo}", "other-language", '{"a":1, "b":"foo"}', "guess"],
    ['⟦Sure:⟧\n```json\n{"a": 1}\n```\nMore?', "surrounding-text", '{"a": 1}', "guess"],
    ['{"a": 1}\n⟦200⟧', "surrounding-text", '{"a": 1}', "guess"],
    ["1\n⟦2⟧\n3", "several-documents", "[1,\n2,\n3]", "guess"],
    ['"a" ⟦"b"⟧', "several-documents", '["a", "b"]', "guess"],
    ['⟦{\\"a\\": 1}⟧', "encoded-json", '{"a": 1}', "certain"],
    ['⟦1 {⟧\n2 "a": 1\n3 }', "encoded-json", '{\n"a": 1\n}', "guess"],
    ['⟦{<br>"a": 1<br>}⟧', "encoded-json", '{\n"a": 1\n}', "guess"],
    ["⟦\u001e[1]⟧\n\u001e[2]", "encoded-json", "[1]\n[2]", "guess"],
    ['{"a": [1, {"b": "c⟦u⟧', "cut-off", '{"a": [1, {"b": "cu"}]}', "guess"],
    ["⟦404 Not Found⟧", "not-json", undefined],
    ["⟦,⟧", "not-json", undefined],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.each(cases)("%j is %s", (text, code, fixed, grade) => {
    expect(diagnose(text)).toEqual([[text, code, fixed, grade]]);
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
