import fc from "fast-check";
import { expect, test } from "vitest";
import { repair, validate } from "../../../main/typescript/index.ts";
import { anyDialect, anyText, SEEDED, validText } from "../support/arbitraries.ts";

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
  const rows = Array.from({ length: 1500 }, (_, id) => `{'id': ${id}, 'ok': True, 'tags': ('a', 'b')}`);
  const broken = `[${rows.join(",\n")}\n{'id': -1}]`;
  const { text, fixed } = repair(broken);
  expect(JSON.parse(text)).toEqual([...rows.map((_, id) => ({ id, ok: true, tags: ["a", "b"] })), { id: -1 }]);
  expect(fixed.map(({ code, position }) => [code, position.start.line])).toEqual([
    ["other-language", 1],
    ["missing-comma", 1501],
  ]);
});

test("rows in a row are wrapped once, however many stages they take", () => {
  const rows = Array.from({ length: 2500 }, (_, id) => `{'id': ${id}, 'ok': None}`);
  expect(JSON.parse(repair(rows.join("\n")).text)).toEqual(rows.map((_, id) => ({ id, ok: null })));
});
