import { expect, test } from "vitest";
import { Cursor, stringValue } from "../../../../../main/typescript/core/syntax/clean/cursor.ts";

test("the items of a container are found past separators, comments and odd spaces", () => {
  const cursor = new Cursor("[1/* , */,\u00a0'a\\'',true// ]\n,] 2", 1);
  const items = [];
  while (cursor.nextItem()) items.push(cursor.raw);
  expect(items).toEqual(["1", "'a\\''", "true"]);
  expect(cursor.raw).toBe("]");
});

test.each(["12", "[[], {}]", '["]\\"]"]', "{'}': 1}", "[1 /* ] */]", "[1 // ]\n]"])("%j is skipped whole", (value) => {
  const cursor = new Cursor(`${value}, 2]`);
  cursor.next();
  expect(cursor.skipValue()).toBe(value.length);
  cursor.next();
  expect(cursor.raw).toBe("2");
});

test.each([
  ['"a\\n"', "a\n"],
  ['"\\\\x41"', "\\x41"],
  ['"\\x41"', "A"],
  ["'\\''", "'"],
  ["\\u0061b", "ab"],
])("%s spells %j", (raw, value) => {
  expect(stringValue(raw)).toBe(value);
});
