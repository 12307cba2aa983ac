import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../../main/typescript/core/text/edit.ts";
import { diffOf, MOST_HUNKS } from "../../../../main/typescript/features/repair/hunks.ts";
import { changesOf, planRepair } from "../../../../main/typescript/features/repair/plan.ts";
import { repair } from "../../../../main/typescript/features/repair/repair.ts";
import { MOST_EDITS } from "../../../../main/typescript/platform/documents/rewrite.ts";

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
  const { diff, ...plan } = planRepair('{\n  "a": 1\n  "b":,\n  "c": [True, False]\n}', {});
  expect(plan).toMatchObject({ fixed: 4, guessed: 1, hasCertain: true });
  expect(diff.hunks.map(({ at, before, after }) => [at.line, drawn(before), drawn(after)])).toEqual([
    [2, '  "a": 1', '  "a": 1«,»'],
    [3, '  "b":,', '  "b":¿ null?,'],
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
  expect(diff.hunks.map(({ after }) => drawn(after))).toEqual(['¿{"a": NaN}?']);
  expect(diff.questions.map(({ before }) => drawn(before))).toEqual(['{"a": ¿NaN?}']);
});

test("a guess with rivals is a question, each of whose answers shows its result", () => {
  const { diff } = planRepair("[True, 02134]", {});
  expect(diff.hunks.map(({ after }) => drawn(after))).toEqual(["[«true», 02134]"]);
  expect(diff.questions).toMatchObject([{ chosen: 0, at: { column: 7 } }]);
  const results = diff.questions[0].answers.map(({ previews }) => drawn(previews[0].after).replace(/[¿?]/g, ""));
  expect(results).toEqual(['[True, "02134"]', "[True, 2134]"]);
});

test.each([
  ["plain text", "[NaN, True, NaN, NaN]", '["NaN", true, null, "NaN"]'],
  ["a Python dict", "{'a': NaN, 'b': NaN, 'c': NaN}", '{"a": "NaN", "b": null, "c": "NaN"}'],
  ["a fence", "```json\n[NaN, NaN, NaN]\n```", '["NaN", null, "NaN"]'],
  ["escaped JSON", String.raw`{\"a\": [NaN, NaN, NaN]}`, '{"a": ["NaN", null, "NaN"]}'],
  ["one kind's errors", "[NaN, True, NaN, NaN]", '["NaN", True, null, "NaN"]', "non-finite-number"],
  ["a text mended in stages", `[NaN, ${"1 ".repeat(7000)}NaN, NaN]`, `["NaN", ${"1, ".repeat(7000)}null, "NaN"]`],
])("choices are applied in %s, in either order, and the questions stay", (_, text, expected, code = undefined) => {
  const keys = planRepair(text, { code }).diff.questions.map(({ key }) => key);
  const choices = [keys[0], keys[2]].map((key) => ({ key, fix: 1 }));
  for (const ordered of [choices, choices.toReversed()]) {
    const { rewrite, diff } = planRepair(text, { code, choices: ordered });
    expect((rewrite.text ?? applyEdits(text, rewrite.edits)).trim()).toBe(expected);
    expect(diff.questions.map(({ key, chosen }) => [key, chosen])).toEqual(keys.map((key, at) => [key, [1, 0, 1][at]]));
  }
});

test("a choice that names no fork or no fix changes nothing", () => {
  const plan = planRepair("[NaN]", {});
  const choices = [
    { key: "gone", fix: 1 },
    { key: plan.diff.questions[0].key, fix: 9 },
  ];
  expect(planRepair("[NaN]", { choices })).toEqual(plan);
});

test("an answer shows its far edits at their lines, and the sides of a conflict in one stretch", () => {
  const text = "<<<\nours\n===\ntheirs\n>>>\nnext\nlast";
  const cut = (piece) => ({ start: text.indexOf(piece), end: text.indexOf(piece) + piece.length, text: "" });
  const fixes = [[cut("<<<\n"), cut("===\ntheirs\n>>>\n")], [cut("<<<\nours\n===\n"), cut(">>>\n")], [cut("st")]].map(
    (edits) => ({ title: "", edits }),
  );
  const fork = { key: "", pass: 0, chosen: 0, reason: {}, finding: { ...cut("<<<"), message: "", fixes } };
  const [{ answers }] = diffOf(text, { passes: [[]], forks: [fork] }).questions;
  expect(answers.map(({ previews: [{ at, before, after }] }) => [at?.line, drawn(before), drawn(after)])).toEqual([
    [undefined, "", "ours\nnext"],
    [undefined, "", "theirs\nnext"],
    [7, "la¿st?", "la"],
  ]);
});

test("many questions leave room for a guess that has no rival", () => {
  const { diff } = planRepair(`[${"NaN,\n".repeat(100)}{"a": }]`, {});
  expect(diff.questions.length + diff.hunks.length).toBe(MOST_HUNKS);
  expect(diff.unshownGuesses).toBe(101 - MOST_HUNKS);
  expect(drawn(diff.hunks.at(-1).after)).toContain('"a"');
});

test.each([`{'a': 'x y 'b': [1, 2], 'c': True}`, `{a: "x", b: ["p", "q"], c: {d: 1:}}`])(
  "a guess stays one after the certain fixes around it: %s",
  (text) => {
    const { remaining } = repair(text, { guesses: false });
    expect(remaining.some(({ fixes }) => fixes[0]?.certain === false)).toBe(true);
    expect(remaining.some(({ fixes }) => fixes[0]?.certain)).toBe(false);
  },
);

test("a finding about the file's bytes follows its place into a whole new text", () => {
  const text = `[${"1 ".repeat(MOST_EDITS + 1)}"\ufffd"]`;
  const start = text.indexOf("\ufffd");
  const { rewrite } = planRepair(text, {}, [{ start, end: start + 1 }]);
  expect(rewrite.fileFindings.map((finding) => rewrite.text.slice(finding.start, finding.end))).toEqual(["\ufffd"]);
});
