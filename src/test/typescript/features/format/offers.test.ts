import { expect, test } from "vitest";
import { JSONDocument } from "../../../../main/typescript/core/ast/document.ts";
import { offersFor } from "../../../../main/typescript/features/format/offers.ts";

const MANY = Array(60).fill("a, b");

test.each([
  [JSON.stringify(MANY), "json", true],
  [JSON.stringify(MANY), "jsonl", false],
  [JSON.stringify(MANY, null, 2), "json", false],
  [JSON.stringify({ a: "a, b".repeat(20_000) }, null, 2), "json", false],
  ["[1,2]", "json", false],
])("offers Format only where it would shorten long lines: %#", (text, dialect, expected) => {
  expect(offersFor(new JSONDocument(text, dialect)).hasLongLines).toBe(expected);
});

test.each([
  ['"[1]"', { offset: 0, name: undefined }],
  ['{"a":"[INFO] up","b":"[1]"}', { offset: 21, name: "b" }],
  ['{"[1]":"12","b":"{}"}', undefined],
])("finds the string to unpack in %s", (text, expected) => {
  expect(offersFor(new JSONDocument(text)).packed).toEqual(expected);
});
