import { expect, test } from "vitest";
import {
  bytesValue,
  isJson5Escape,
  isJsonEscape,
  unescapeLoosely,
} from "../../../../main/typescript/core/syntax/escapes.ts";

test.each([
  ["\\n", "\n", true, true],
  ["\\/", "/", true, true],
  ["\\u00E9", "é", true, true],
  ["\\x41", "A", false, true],
  ["\\0", "\0", false, true],
  ["\\q", "q", false, true],
  ["\\\r\n", "", false, true],
  ["\\1", "1", false, false],
  ["\\u{10FFFF}", "\u{10FFFF}", false, false],
  ["\\u{110000}", "\\u{110000}", false, false],
  ["\\", "\\", false, false],
])("%j stands for %j; in JSON: %s, in JSON5: %s", (spelling, value, inJson, inJson5) => {
  expect(unescapeLoosely(spelling)).toBe(value);
  expect(isJsonEscape(spelling)).toBe(inJson);
  expect(isJson5Escape(spelling, "a")).toBe(inJson5);
});

test("JSON5 allows no digit after \\0", () => {
  expect(isJson5Escape("\\0", "1")).toBe(false);
});

test("bytes are UTF-8 where they can be, and else a character each", () => {
  expect(bytesValue("\\xc3\\xa9")).toBe("é");
  expect(bytesValue("\\xe9\\xe8")).toBe("éè");
});
