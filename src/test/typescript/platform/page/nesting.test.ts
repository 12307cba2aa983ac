import { expect, test } from "vitest";
import { nestingAfter } from "../../../../main/typescript/platform/page/editor/nesting.ts";

test.each([
  ['{"a": [1]', 1, false],
  [String.raw`["]\"`, 1, true],
  [String.raw`["]\\"]`, 0, false],
  [`['"', "'"]`, 0, false],
  ["[ // it's ]", 1, true],
  ["[ // it's ]\n]", 0, false],
  ["[ /*/ ]\n]", 1, true],
  ["[ /* ] **/]", 0, false],
  ['["open\n]', 0, false],
])("after %j the depth is %i", (text, depth, isInText) => {
  expect(nestingAfter(text)).toEqual({ depth, isInText });
});
