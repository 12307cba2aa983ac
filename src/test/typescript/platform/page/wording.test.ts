import { expect, test } from "vitest";
import { sizeWords, verdictWords } from "../../../../main/typescript/platform/page/wording.ts";

test.each([
  [1, "1 byte"],
  [999, "999 bytes"],
  [1250, "1.3 kB"],
  [999_700, "1 MB"],
  [200_000_000, "200 MB"],
  [3e12, "3000 GB"],
])("%d bytes read as %s", (bytes, words) => {
  expect(sizeWords(bytes)).toBe(words);
});

test.each([
  [{ verdict: "valid", errors: 0, warnings: 0 }, "Valid JSON", ""],
  [{ verdict: "valid", errors: 0, warnings: 1 }, "Valid JSON", "1 warning"],
  [{ verdict: "valid", dialect: "jsonl", errors: 0, warnings: 0 }, "Valid JSON Lines", ""],
  [{ verdict: "invalid", errors: 2, warnings: 1 }, "Not valid", "2 errors, 1 warning"],
  [{ verdict: "invalid", errors: 1500, warnings: 0, hasMore: true }, "Not valid", "at least 1,500 errors"],
])("the verdict on %j", (summary, title, detail) => {
  expect(verdictWords({ dialect: "json", ...summary })).toEqual({ title, detail });
});
