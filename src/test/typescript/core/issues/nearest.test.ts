import { expect, test } from "vitest";
import { nearest } from "../../../../main/typescript/core/issues/nearest.ts";

const NAMES = ["fontSize", "fontFamily", "tabSize", "lineNumbers", "smoothScrolling"];

test.each([
  ["fontsize", "fontSize"],
  ["FONT_SIZE", "fontSize"],
  ["fnotSize", "fontSize"],
  ["lineNumber", "lineNumbers"],
  ["smooth", "smoothScrolling"],
  ["price", undefined],
  ["", undefined],
])("%j is nearest to %j", (written, meant) => {
  expect(nearest(written, NAMES)).toBe(meant);
});

test("a very long word resembles nothing", () => {
  expect(nearest("fontSize".repeat(100_000), NAMES)).toBeUndefined();
});
