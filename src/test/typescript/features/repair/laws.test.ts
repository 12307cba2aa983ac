import { expect, test } from "vitest";
import { repair } from "../../../../main/typescript/entries/library/index.ts";
import { brokenDocuments } from "../../support/mistakes/generator.ts";
import { INNER_KINDS, LINES, losingLetters, lostAtCount, lostAtLength } from "../../support/mistakes/laws.ts";

test.each(INNER_KINDS)("%s, restored once, is restored at any count", (kind) => {
  expect(lostAtCount(INNER_KINDS.indexOf(kind) + 1, kind, [2, 5, 70], repair)).toBeUndefined();
});

test.each(Object.keys(LINES))("a string of raw lines of %s is restored at any length", (name) => {
  expect(lostAtLength(LINES[name], [1, 2, 30, 2500], repair)).toBeUndefined();
});

test("where a mistake adds no text, repair loses no letter or digit", () => {
  expect(brokenDocuments(1220, 8).flatMap((document) => losingLetters(document, repair) ?? [])).toEqual([]);
});

test("the laws notice a repair that loses text", () => {
  const forgetful = (text) => ({ text: text.length < 200 ? repair(text).text : "[]" });
  expect(lostAtLength(LINES.prose, [1, 30], forgetful)).toBe(30);
  expect(losingLetters({ broken: `["${"a".repeat(200)}" 1]`, meant: `["${"a".repeat(200)}",1]` }, forgetful)).toBe(
    "[]",
  );
  const impatient = (text) => (text.split("\n").length > 1000 ? { text } : repair(text));
  expect(lostAtCount(1, "missing comma", [2, 1000], impatient)).toBe(1000);
});
