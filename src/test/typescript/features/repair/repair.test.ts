import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../../main/typescript/core/text/edit.ts";
import { repair, validate } from "../../../../main/typescript/entries/library/index.ts";
import { anyDialect, anyText, SEEDED, validText } from "../../support/arbitraries.ts";

test("repair with nothing remaining is valid, and is stable", () => {
  const law = fc.property(anyText, anyDialect, fc.boolean(), (broken, dialect, guesses) => {
    const { text, remaining } = repair(broken, { dialect, guesses });
    expect(validate(text, { dialect }).valid).toBe(remaining.length === 0);
    if (remaining.length === 0) expect(repair(text, { dialect })).toEqual({ text, fixed: [], remaining: [] });
  });
  fc.assert(law, SEEDED);
});

test("valid text comes back unchanged, warnings and all", () => {
  const law = fc.property(validText, (text) => {
    expect(repair(text)).toEqual({ text, fixed: [], remaining: [] });
  });
  fc.assert(law, SEEDED);
});

test("layout, order, digits and string contents stay", () => {
  const text = '{\r\n\t"30": 9007199254740993\r\n\t"4" : [7.50,1E+3, "\\u00e9\\/",],\r\n}';
  expect(repair(text).text).toBe('{\r\n\t"30": 9007199254740993,\r\n\t"4" : [7.50,1E+3, "\\u00e9\\/"]\r\n}');
});

test("without guesses, what is not certain stays and is returned at its new place", () => {
  const { text, fixed, remaining } = repair('{"a": 1 "b": NaN}', { guesses: false });
  expect(text).toBe('{"a": 1, "b": NaN}');
  expect(fixed.map(({ code, position }) => [code, position.start.offset])).toEqual([["missing-comma", 8]]);
  expect(remaining.map(({ code, position }) => [code, position.start.offset])).toEqual([["non-finite-number", 14]]);
});

test("a mistake under a layer of escaping is mended too", () => {
  const { text, fixed } = repair('{\\"a\\": [1, 2,]}');
  expect(text).toBe('{"a": [1, 2]}');
  expect(fixed.map(({ code }) => code)).toEqual(["encoded-json", "trailing-comma"]);
});

test("what is not JSON at all is left as it is", () => {
  const page = "<html><title>502 Bad Gateway</title></html>";
  expect(repair(page)).toMatchObject({ text: page, fixed: [], remaining: [{ code: "not-json" }] });
});

test("mistakes past the thousand that are listed are mended too", () => {
  const numbers = Array.from({ length: 4000 }, (_, index) => index);
  const text = `[\n${numbers.join("\n")}\n]`;
  expect(validate(text).issues).toHaveLength(1000);
  expect(JSON.parse(repair(text).text)).toEqual(numbers);
});

test("a text that is mended in stages is one conversion, with its other mistakes at their places", () => {
  const rows = Array.from({ length: 550 }, (_, id) => `{'id': ${id}, 'ok': True, 'tags': ('a', 'b')}`);
  const broken = `[${rows.join(",\n")}\n{'id': -1}]`;
  const { text, fixed } = repair(broken);
  expect(JSON.parse(text)).toEqual([...rows.map((_, id) => ({ id, ok: true, tags: ["a", "b"] })), { id: -1 }]);
  expect(fixed.map(({ code, position }) => [code, position.start.line])).toEqual([
    ["other-language", 1],
    ["missing-comma", 551],
  ]);
  expect(fixed[0].fixes[0].certain).toBe(true);
  expect(repair(broken.replace("-1", "nan")).fixed[0].fixes[0].certain).toBe(false);
});

test("rows in a row are wrapped once, however many stages they take", () => {
  const rows = Array.from({ length: 1000 }, (_, id) => `{'id': ${id}, 'ok': None}`);
  expect(JSON.parse(repair(rows.join("\n")).text)).toEqual(rows.map((_, id) => ({ id, ok: null })));
});

test.each([
  [String.raw`["src\views\new"]`, [String.raw`src\views\new`]],
  [String.raw`["build\x64\release"]`, [String.raw`build\x64\release`]],
  [String.raw`[b'caf\xc3\xa9']`, ["café"]],
  ['{"a":"x"b":1}', { a: "x", b: 1 }],
  ['["say ""hi"" now"]', ['say "hi" now']],
  [`{"n": 'Bob''s'}`, { n: "Bob's" }],
  ['{"p":[80,443]","n":1}', { p: [80, 443], n: 1 }],
  ['{"a":{"b":"c"}","f":[1]}', { a: { b: "c" }, f: [1] }],
  ['{"name"" "Ann"}', { name: "Ann" }],
  ['{"s": "ref"used}', { s: "refused" }],
  ['{"a": "one "\n  "two", "b": "x" +\n  "y"}', { a: "one two", b: "xy" }],
  ['{"d": {{"w": 8}}}', { d: { w: 8 } }],
  ['[{{"a":1},{"a":2}]', [{ a: 1 }, { a: 2 }]],
  ['[NaN {"a":1}]', [null, { a: 1 }]],
  [' jsonb_pretty\n--------------\n {          +\n     "a": 1 +\n }\n(1 row)', { a: 1 }],
])("%j was meant as %j", (text, meant) => {
  expect(JSON.parse(repair(text).text)).toEqual(meant);
});

test.each(['{"on": true"}', String.raw`["\x41"]`, '{r"oles": 1}', String.raw`["to C:\data \u00e9"]`])(
  "%j has two readings, so it waits for a guess",
  (text) => {
    expect(repair(text, { guesses: false })).toMatchObject({ text, remaining: [{ fixes: [{}, {}] }] });
  },
);

test.each(["[", '{"a":'])("repair ends on %j repeated past the nesting limit", (piece) => {
  expect(repair(piece.repeat(1100)).remaining.map(({ code }) => code)).toEqual(["too-deep"]);
});

test("triple quotes may each be a string of one quote", () => {
  const text = '{"quote": """, "escape": """}';
  const [, rival] = validate(text).issues[0].fixes;
  expect(JSON.parse(applyEdits(text, rival.edits))).toEqual({ quote: '"', escape: '"' });
});

test("in JSON5, which drops lone backslashes, doubling some is a guess", () => {
  const text = String.raw`{a: 'C:\users', b: 'C:\data'}`;
  expect(repair(text, { dialect: "json5", guesses: false }).text).toBe(text);
});
