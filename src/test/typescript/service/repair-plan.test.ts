import fc from "fast-check";
import { expect, test } from "vitest";
import { repair } from "../../../main/typescript/features/repair.ts";
import { changesOf } from "../../../main/typescript/service/changes.ts";
import { MOST_HUNKS } from "../../../main/typescript/service/hunks.ts";
import { planRepair } from "../../../main/typescript/service/repair-plan.ts";
import { MOST_EDITS } from "../../../main/typescript/service/rewrite.ts";
import { applyEdits } from "../../../main/typescript/text/edit.ts";

const MARKS = { same: ["", ""], certain: ["«", "»"], guess: ["¿", "?"] };
const drawn = (pieces) => pieces.map(({ text, kind }) => MARKS[kind].join(text)).join("");

test("the changes of any passes turn the first text into the last", () => {
  const pass = fc.array(fc.tuple(fc.nat(4), fc.nat(3), fc.string({ maxLength: 4 }), fc.boolean()), { maxLength: 6 });
  const property = fc.property(fc.array(pass, { maxLength: 4 }), (recipes) => {
    const original = "abcdefghijklmnopqrstuvwxyz";
    let mended = original;
    const passes = recipes.map((recipe) => {
      let end = 0;
      const edits = recipe.map(([gap, length, text, isGuess]) => {
        const start = Math.min(end + gap, mended.length);
        end = Math.min(start + length, mended.length);
        return { start, end, text, isGuess };
      });
      mended = applyEdits(mended, edits);
      return edits;
    });
    const changes = changesOf(passes);
    const edits = changes.map(({ before, after }) => ({ ...before, text: mended.slice(after.start, after.end) }));
    expect(applyEdits(original, edits)).toBe(mended);
    expect(changes.some(({ isGuess }) => isGuess)).toBe(passes.flat().some(({ isGuess }) => isGuess));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("certain fixes need no diff", () => {
  const plan = planRepair("[1 2,]", {});
  expect(plan).toMatchObject({ fixed: 2, guessed: 0, diff: undefined });
  expect(applyEdits("[1 2,]", plan.rewrite.edits)).toBe("[1, 2]");
});

test("a diff has a hunk for each line, with its guesses marked and explained", () => {
  const { diff, ...plan } = planRepair('{\n  "a": 1\n  "b": NaN,\n  "c": [True, False]\n}', {});
  expect(plan).toMatchObject({ fixed: 4, guessed: 1, hasCertain: true });
  expect(diff.hunks.map(({ at, before, after }) => [at.line, drawn(before), drawn(after)])).toEqual([
    [2, '  "a": 1', '  "a": 1«,»'],
    [3, '  "b": ¿NaN?,', '  "b": ¿null?,'],
    [4, '  "c": [«True», «False»]', '  "c": [«true», «false»]'],
  ]);
  expect(diff.hunks.map(({ reasons }) => reasons.map(({ isGuess }) => isGuess))).toEqual([
    [false],
    [true],
    [false, false],
  ]);
  expect(diff.hunks[0].reasons[0].fixTitle).toBe("Add comma");
});

test("a diff stays small on one long line, and a late guess keeps its place in it", () => {
  const text = `[${`True, "${"😀".repeat(40)}", `.repeat(MOST_EDITS + 1)}/* ${"long ".repeat(9000)} */ 1]`;
  const { diff, rewrite } = planRepair(text, {});
  expect(rewrite.text).toBe(repair(text).text);
  expect(diff.hunks).toHaveLength(MOST_HUNKS);
  expect(diff).toMatchObject({ unshown: MOST_EDITS + 2 - MOST_HUNKS, unshownGuesses: 0 });
  expect(diff.hunks.at(-1).isGuess).toBe(true);
  for (const { before } of diff.hunks) expect(drawn(before)).toMatch(/^[^\\]{1,400}$/);
});

test("a guess under a layer of escaping is shown", () => {
  const text = String.raw`{\"a\": NaN}`;
  const { diff, rewrite } = planRepair(text, {});
  expect(applyEdits(text, rewrite.edits)).toBe('{"a": null}');
  expect(diff.hunks.map(({ after }) => drawn(after))).toEqual(['«{"a": NaN}»', '{"a": ¿null?}']);
  expect(diff.hunks[1].reasons).toMatchObject([{ message: expect.stringContaining("NaN"), isGuess: true }]);
});

test("a finding about the file's bytes follows its place into a whole new text", () => {
  const text = `[${"1 ".repeat(MOST_EDITS + 1)}"\ufffd"]`;
  const start = text.indexOf("\ufffd");
  const { rewrite } = planRepair(text, {}, [{ start, end: start + 1 }]);
  expect(rewrite.fileFindings.map((finding) => rewrite.text.slice(finding.start, finding.end))).toEqual(["\ufffd"]);
});
