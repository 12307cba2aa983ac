import { describe, expect, test } from "vitest";
import { repair, validate } from "../../../../main/typescript/entries/library/index.ts";
import { stepsOf } from "../../support/analyses.ts";
import { REPEATED, spoiled } from "../../support/mistakes/repeats.ts";

const MANY = 400;
const minified = (text) => JSON.stringify(JSON.parse(text));

describe.each(Object.keys(REPEATED))("%s in every record", (kind) => {
  test("is restored, and later records take no search", () => {
    const [some, many] = [MANY, 2 * MANY].map((count) => spoiled(kind, count));
    expect(minified(repair(many.text).text)).toBe(minified(many.meant));
    const [fewer, more] = [some, many].map(({ text }) => stepsOf(() => repair(text)));
    // A search takes several hundred steps for each mistake.
    expect((more - fewer) / MANY).toBeLessThan(150);
  });
});

const rows = (row, count) => `[\n${Array.from({ length: count }, (_, n) => row(n)).join(",\n")}\n]`;

test("a mistake that is supposed without a search has the grade of the cases that settled it", () => {
  const certain = rows((n) => `{"id": ${n} "ok": true}`, 1200);
  expect(repair(certain, { guesses: false }).remaining).toEqual([]);
  const doubtful = rows(() => '{"n": [120 450]}', 1200);
  expect(repair(doubtful, { guesses: false }).text).toBe(doubtful);
});

test("a habit chooses a reading, but does not make certain one that has a rival", () => {
  const fixes = validate("[[1 2], [3 4], [5 6], [7 8], [120 450]]").issues.map((issue) => issue.fixes[0].certain);
  expect(fixes).toEqual([true, true, true, true, false]);
});

test("another mistake among many of a habit is still found at its place", () => {
  const { text, meant } = spoiled("no commas between records", MANY);
  const at = text.indexOf('"city"', 0.7 * text.length);
  const broken = text.slice(0, at) + text.slice(at).replace('Ulm"', "Ulm");
  const others = validate(broken).issues.filter(({ code }) => code !== "missing-comma");
  expect(others.map(({ code, position }) => [code, position.start.offset])).toEqual([["missing-end-quote", at + 8]]);
  expect(minified(repair(broken).text)).toBe(minified(meant));
});

test("the lines of JSON Lines teach each other", () => {
  const lines = (count) =>
    Array.from({ length: count }, (_, n) => `{"id": ${n}, "tags": ["a", "b"}, "ok": true}`).join("\n");
  const [some, many] = [MANY, 2 * MANY].map((count) => stepsOf(() => validate(lines(count), { dialect: "jsonl" })));
  expect((many - some) / MANY).toBeLessThan(150);
});

test("commas that are missing within lines and between them are one habit", () => {
  const text = `[${'17 "fig"\n'.repeat(1500)}]`;
  expect(JSON.parse(repair(text).text)).toEqual(Array(1500).fill([17, "fig"]).flat());
});

test("the grade of a doubtful habit does not come from a sure one beside it", () => {
  const text = `[\n${'  [120 450]\n  "a"\n  "b"\n  "c"\n  "d"\n'.repeat(300)}]`;
  expect(repair(text, { guesses: false }).text.match(/120 450/g)).toHaveLength(300);
});

test("records that have lost the braces between them are parted at any count", () => {
  const records = Array.from({ length: 1500 }, (_, id) => ({ id, n: id % 3 }));
  const text = JSON.stringify(records, null, 2).replaceAll("\n  },\n  {", "");
  expect(JSON.parse(repair(text).text)).toEqual(records);
});
