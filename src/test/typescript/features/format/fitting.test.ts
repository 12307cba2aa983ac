import fc from "fast-check";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { format } from "../../../../main/typescript/entries/library/index.ts";

const byPrettier = (text, printWidth) => prettier.format(text, { parser: "json", printWidth });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.integer({ min: -999, max: 99_999 }), fc.constantFrom(null, true, "", "some words", "日本語", "😀")),
    fc.array(fc.nat(9999), { maxLength: 20 }),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom("a", "name", "a longer name"), tie("value")),
  ),
}));

test("with a width the layout is Prettier's, and stays as it is", async () => {
  const law = fc.asyncProperty(
    value,
    fc.constantFrom(0, 4),
    fc.integer({ min: 10, max: 80 }),
    async (data, indent, width) => {
      const text = `${JSON.stringify(data, null, indent)}\n`;
      const expected = await byPrettier(text, width);
      expect([format(text, { width }), format(expected, { width })]).toEqual([expected, expected]);
    },
  );
  await fc.assert(law, { seed: 18, numRuns: 300 });
});

test("comments and blank lines stay where Prettier has them", async () => {
  const text = await byPrettier(
    '// top\n\n{"a": [1,\n\n\n2], // one\n\n/* two */\n"b": {/* in */ "c": 1}, "n": [1, 2, // two\n3], "d": [\n// none\n], "e": [true // last\n]}',
    80,
  );
  expect(format(text, { width: 80, dialect: "jsonc" })).toBe(text);
});
