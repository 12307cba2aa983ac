import fc from "fast-check";
import { expect, test } from "vitest";
import { rowEnds } from "../../../../main/typescript/platform/page/editor/row-ends.ts";

const WIDTHS = { a: 1, ",": 1, " ": 1, 東: 2, "😀": 2, "\t": 2 };
const rowsOf = (line, columns) =>
  rowEnds(line, columns, 2).map((end, index, ends) => line.slice(ends[index - 1] ?? 0, end));

test("a row ends after a comma where one is near", () => {
  expect(rowsOf("[100,200,300,4000000000]", 10)).toEqual(["[100,200,", "300,", "4000000000", "]"]);
});

test("the rows make up the line, fit, and split no character", () => {
  const lines = fc.string({ unit: fc.constantFrom(...Object.keys(WIDTHS), ..."aaaaaaaa"), size: "large" });
  const law = fc.property(lines, fc.integer({ min: 2, max: 60 }), (line, columns) => {
    const rows = rowsOf(line, columns);
    expect(rows.join("")).toBe(line);
    for (const row of rows) expect([...row].reduce((sum, one) => sum + WIDTHS[one], 0)).toBeLessThanOrEqual(columns);
  });
  fc.assert(law, { seed: 4 });
});
