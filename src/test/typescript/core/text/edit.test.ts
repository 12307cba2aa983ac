import { expect, test } from "vitest";
import { applyEdits, insert, remove, replace } from "../../../../main/typescript/core/text/edit.ts";

test("edits in any order refer to the same text", () => {
  expect(applyEdits("abcd", [insert(4, "!"), remove({ start: 0, end: 2 })])).toBe("cd!");
});

test("insertions keep their order, and come before a replacement that starts at their offset", () => {
  expect(applyEdits("abc", [replace({ start: 1, end: 2 }, "X"), insert(1, "1"), insert(1, "2")])).toBe("a12Xc");
});
