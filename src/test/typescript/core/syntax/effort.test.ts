import { describe, expect, test } from "vitest";
import { repair, validate } from "../../../../main/typescript/entries/library/index.ts";
import { stepsOf } from "../../support/analyses.ts";
import { seeded } from "../../support/mistakes/random.ts";
import { SLIPS, STYLES } from "../../support/styles.ts";

const [FEW, MANY] = [12, 60];
/** What a slip costs wherever it stands varies a little, and is not all in step with the text. */
const SLACK = 1.5;

describe.each(Object.entries(STYLES))("%s", (style, [dialect, write]) => {
  test.each(Object.entries(SLIPS))("with %s takes steps in step with its size, and is restored", (name, slip) => {
    const random = seeded(style.length * name.length);
    const share = (25 + random.below(50)) / 100;
    const [small, large] = [FEW, MANY].map(write).map((text) => slip(text, Math.floor(text.length * share)));
    const [few, many] = [small, large].map((text) => stepsOf(() => validate(text, { dialect })));
    expect(many / few).toBeLessThan((SLACK * MANY) / FEW);
    if (name.includes("cut")) return;
    const tokens = (text) => repair(text, { dialect }).text.replace(/[\s,"']/g, "");
    expect(tokens(large)).toBe(tokens(write(MANY)));
  });
});

test.each(["[1 ", '{"a" ', '"a" "', "f(", '"C:\\data",', "a b c, ", '"x "y", [1 000}\n', "'", "/* "])(
  "%j repeated is repaired in a bounded number of steps a character",
  (piece) => {
    const text = piece.repeat(1100);
    expect(stepsOf(() => repair(text))).toBeLessThan(100_000 + 250 * text.length);
  },
);

test("a slip in every record is within the bound, and stays certain", () => {
  const text = `[${Array(700).fill('{"id": 1 "name": "x", "tags": ["a", "b"]}').join(",\n")}]`;
  expect(repair(text, { guesses: false }).remaining).toEqual([]);
});

test("once the steps are spent, the text is still read to its end, the same each time, and no fix is certain", () => {
  const text = `[1 2, ${"(:a".repeat(600)}, "last"]`;
  const { issues } = validate(text);
  expect(issues.flatMap(({ fixes }) => fixes).filter(({ certain }) => certain)).toEqual([]);
  expect(JSON.stringify(validate(text).issues)).toBe(JSON.stringify(issues));
  const { text: mended, remaining } = repair(text);
  expect([remaining, mended.includes('"last"')]).toEqual([[], true]);
});
