import fc from "fast-check";
import { expect, test } from "vitest";
import { isFlawless } from "../../../main/typescript/core/quick-verdict.ts";
import { validate } from "../../../main/typescript/entries/library/index.ts";
import { anyText, SEEDED } from "../support/arbitraries.ts";

test("a text is flawless exactly where validate finds no issue", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const law = fc.property(anyText, (text) => {
    expect(isFlawless(text)).toBe(validate(text).issues.length === 0);
  });
  fc.assert(law, {
    ...SEEDED,
    examples: ["", "1]", "1,", "1}", "1, 2", "[1", nested(1000), nested(1001)].map((text) => [text]),
  });
});
