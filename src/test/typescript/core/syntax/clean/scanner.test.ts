import { expect, test } from "vitest";
import { Grammar } from "../../../../../main/typescript/core/syntax/clean/grammar.ts";
import { RunKind } from "../../../../../main/typescript/core/syntax/clean/run.ts";
import { PADDING, scan } from "../../../../../main/typescript/core/syntax/clean/scanner.ts";

/** Scans the elements that follow an array's opener. */
function scanElements(text: string, changes = {}, isLast = true) {
  const request = { grammar: Grammar.Strict, kind: RunKind.Elements, from: 0, target: 999, pause: 999, room: 9 };
  return scan({ text: text + PADDING, start: 0, end: text.length, isLast }, { ...request, ...changes });
}

test("a run ends at the closer, or before the first item that is not clean", () => {
  expect(scanElements('1, {"a": []} ]').run).toMatchObject({ count: 2, end: 12, next: 13, continues: false });
  expect(scanElements("1, 2, 03]").run).toMatchObject({ count: 2, end: 4, next: 6, continues: true });
});

test.each(["01", "1.", "1e+", "-", "falsy", '"\\x41"', '"\\u12G4"', '"\t"', "[1}", '{"a" 1}', "[1,]"])(
  "%j is not clean",
  (item) => {
    expect(scanElements(`${item}]`).run).toBeUndefined();
  },
);

test("an item may nest as deep as the room, and no deeper", () => {
  expect(scanElements("[[1]]]", { room: 2 }).run).toMatchObject({ count: 1, depth: 2 });
  expect(scanElements("[[1]]]", { room: 1 }).run).toBeUndefined();
});

test.each([
  ["9007199254740993", true],
  ["8999999999999999", false],
  ["2e308", true],
  ["200e306", true],
  ["9e307", false],
  ["1e-400", false],
  ['"\\ud83d"', true],
  ['"\\ud83d\\ude00"', false],
  ['{"a": 1, "\\u0061": 2}', true],
  ['{"a": {"a": 1}}', false],
])("whether %s may deserve a warning is %s", (item, suspect) => {
  expect(scanElements(`${item}]`).run).toMatchObject({ count: 1, suspect });
});

test("a scan that reaches the end of its window asks for more, unless the text ends there", () => {
  expect(scanElements("1, 2", {}, false).needsMoreText).toBe(true);
  expect(scanElements("1, 2", {}, true).needsMoreText).toBe(false);
});
