import { expect, test } from "vitest";
import { leadingIndent, lineBreakAfter, lineIndent, NO_INDENT } from "../../../../main/typescript/core/text/lines.ts";
import { SourceText } from "../../../../main/typescript/core/text/source-text.ts";

test.each([
  ["  x", 2, 2],
  ["a\r\tx", 1, 1],
  ["\ufeff  x", 2, 2],
  ["a\n  b x", NO_INDENT, 2],
  ["a\n\ufeff x", NO_INDENT, 0],
])("in %j, x is indented by %i and its line by %i", (text, own, ofLine) => {
  expect(leadingIndent(new SourceText(text), text.indexOf("x"))).toBe(own);
  expect(lineIndent(new SourceText(text), text.indexOf("x"))).toBe(ofLine);
});

test.each(["\n", "\r\n", "\r"])("a line that ends in %j says so", (lineBreak) => {
  expect(lineBreakAfter(new SourceText(`a${lineBreak}b\n`), 0)).toBe(lineBreak);
});
