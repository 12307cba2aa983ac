import { expect, test } from "vitest";
import { RunIndex } from "../../../../../main/typescript/core/syntax/clean/run-index.ts";
import { SourceText } from "../../../../../main/typescript/core/text/source-text.ts";

const TEXT = '[1, [22, 33, 44], {"a": [5]}, "b"]';

function indexOf(text: string, runSize: number) {
  return new RunIndex(new SourceText(text), runSize);
}

function cleanItems(index: RunIndex) {
  const stretch = index.stretchInside(0);
  const spans = Array.from({ length: stretch?.count ?? 0 }, (_, item) => stretch.itemSpan(item));
  return spans.map(({ start, end }) => index.text.slice(start, end));
}

test.each([2, 8, 1000])("runs of %i characters give the same items", (runSize) => {
  const index = indexOf(TEXT, runSize);
  expect(cleanItems(index)).toEqual(["1", "[22, 33, 44]", '{"a": [5]}', '"b"']);
  expect(index.provesDocument(0)).toBe(true);
});

test.each([2, 8, 1000])("with runs of %i, an edit at any offset gives what a new index finds", (runSize) => {
  for (let start = 1; start < TEXT.length; start++) {
    for (const [removed, text] of [
      [0, " "],
      [0, "7"],
      [0, ",7"],
      [1, ""],
      [1, "x"],
    ] as const) {
      const index = indexOf(TEXT, runSize);
      index.provesDocument(0);
      index.apply({ start, end: start + removed, text });
      const edited = index.text.toString();
      const fresh = indexOf(edited, 1000);
      expect(cleanItems(index), edited).toEqual(cleanItems(fresh));
      expect(index.provesDocument(0), edited).toBe(fresh.provesDocument(0));
    }
  }
});

test("an edit keeps the runs that it does not touch", () => {
  const index = indexOf("[11, 22, 33, 44, 55]", 4);
  const before = index.stretchInside(0).runs;
  index.apply({ start: 10, end: 10, text: "0" });
  const after = index.stretchInside(0).runs;
  expect(after.map((run) => before.includes(run))).toEqual([true, true, false, true, true]);
});
