import { expect, test } from "vitest";
import { SpanSet } from "../../../../main/typescript/core/text/span-set.ts";

const span = (start: number, end: number) => ({ start, end });

test("spans that overlap or share an edge become one", () => {
  expect(new SpanSet([span(8, 9), span(4, 6), span(1, 4), span(2, 3)]).spans).toEqual([span(1, 6), span(8, 9)]);
});

test.each([
  [0, 2, false],
  [0, 3, true],
  [4, 4, true],
  [5, 7, true],
  [6, 7, false],
])("whether %i to %i touches 3 to 5 is %s", (start, end, touches) => {
  expect(new SpanSet([span(3, 5)]).touches(span(start, end))).toBe(touches);
});
