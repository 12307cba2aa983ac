import fc from "fast-check";
import { expect, test } from "vitest";
import { SourceText } from "../../../../main/typescript/core/text/source-text.ts";
import { edited, SEEDED } from "../../support/arbitraries.ts";

function slowPoint(text, offset) {
  const starts = [0, ...Array.from(text.matchAll(/\r\n|\r|\n/g), ({ 0: found, index }) => index + found.length)];
  const line = starts.findLastIndex((start) => start <= offset);
  return { line: line + 1, column: offset - starts[line], offset };
}

test("text and points stay right through edits at the seams between chunks", () => {
  const nearSeam = fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: -2, max: 2 }))
    .map(([seam, by]) => seam * 65536 + by);
  const edit = fc.tuple(nearSeam, fc.constantFrom(0, 1, 2, 70000), fc.constantFrom("", "\r", "\n", "\r\n", "x"));
  const law = fc.property(fc.array(edit, { maxLength: 4 }), nearSeam, (edits, probe) => {
    let text = `x${`${"x".repeat(1022)}\r\n`.repeat(280)}`;
    const source = new SourceText(text);
    for (const [at, removes, inserted] of edits) {
      source.pointAt(text.length);
      const change = { start: Math.min(at, text.length), end: Math.min(at + removes, text.length), text: inserted };
      source.apply(change);
      text = edited(text, change);
    }
    expect(source.toString() === text).toBe(true);
    for (const offset of [Math.min(probe, text.length), text.length])
      expect(source.pointAt(offset)).toEqual(slowPoint(text, offset));
  });
  fc.assert(law, { ...SEEDED, numRuns: 150 });
});
