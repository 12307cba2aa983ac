import fc from "fast-check";
import { expect, test } from "vitest";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { checkStream } from "../../../../main/typescript/features/check/command/stream.ts";

function check(text, size) {
  const bytes = Buffer.from(text);
  const chunks = (async function* () {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  })();
  return checkStream({ name: "large.json", dialect: "json" }, chunks);
}

test("in chunks of any size, the verdict is that of JSON.parse", async () => {
  const piece = fc.constantFrom("", "", ...'[]{},:"\\ \n\r0-.eu', "é", "😀", "null");
  const law = fc.asyncProperty(
    fc.json({ stringUnit: "grapheme" }),
    fc.nat(),
    fc.nat(1),
    piece,
    fc.integer({ min: 1, max: 9 }),
    async (valid, place, cut, put, size) => {
      const characters = [...valid];
      const text = characters.toSpliced(place % (characters.length + 1), cut, put).join("");
      const isJson = await (async () => JSON.parse(text))().then(
        () => true,
        () => false,
      );
      expect((await check(text, size)).errors).toBe(isJson ? 0 : 1);
    },
  );
  await fc.assert(law, { seed: 18, numRuns: 600 });
});

const ROWS = '{"name": "é😀", "tags": [1, 2]},\r\n'.repeat(40_000);

test.each([
  ['{"a": 1 "b": 2}]}'],
  ['{"é": [1, 2,]}]}'],
  ['{"a": True}]}'],
  ['{"a": "b\\q"}]}'],
  ['{"a": 1}]} x'],
  [`"${"a b".repeat(500_000)}\\q"]}`],
])("a mistake far in gets the usual message and place: %#", async (tail) => {
  const text = `{"rows": [${ROWS}${tail}`;
  const { code, message, position } = validate(text).issues[0];
  expect((await check(`\ufeff${text}`, 65_537)).issues).toMatchObject([{ issue: { code, message, position } }]);
});
