import { expect, test, vi } from "vitest";
import { OffsetMap } from "../../../../main/typescript/core/text/offset-map.ts";

const span = (start: number, end: number) => ({ start, end });

// "0123456789" becomes "01abcd46789".
const map = new OffsetMap([
  { start: 2, end: 4, text: "abcd" },
  { start: 5, end: 6, text: "" },
]);

test.each([
  ["before every edit", span(0, 1), span(0, 1)],
  ["that starts where an edit ends", span(4, 5), span(6, 7)],
  ["that an edit replaces", span(2, 4), span(2, 6)],
  ["inside an edit", span(3, 3), span(2, 6)],
  ["past every edit", span(7, 10), span(8, 11)],
])("a span %s is found in the later text", (_, earlier, later) => {
  expect(map.after(earlier)).toEqual(later);
});

test.each([
  ["before every edit", span(0, 1), span(0, 1)],
  ["that starts where an edit ends", span(6, 8), span(4, 7)],
  ["inside an edit", span(3, 5), span(2, 4)],
  ["that starts at a removal", span(7, 11), span(6, 10)],
])("a span %s is found in the earlier text", (_, later, earlier) => {
  expect(map.before(later)).toEqual(earlier);
});

test("only the characters that an edit wrote lie in it", () => {
  expect([1, 2, 5, 6, 7].map((offset) => map.depthInEdit(offset))).toEqual([undefined, 0, 3, undefined, undefined]);
});

test("a coarse edit is worked out only for an offset inside it", () => {
  const finer = vi.fn(() => [{ start: 1, end: 1, text: " " }]);
  const coarse = new OffsetMap([{ start: 0, end: 4, text: "a bcd", finer }]);
  expect(coarse.after(span(4, 6))).toEqual(span(5, 7));
  expect(coarse.before(span(5, 7))).toEqual(span(4, 6));
  expect(coarse.depthInEdit(5)).toBeUndefined();
  expect(finer).not.toHaveBeenCalled();
  expect(coarse.after(span(2, 3))).toEqual(span(3, 4));
});
