import { expect, test } from "vitest";
import { JSONDocument } from "../../../../main/typescript/core/ast/document.ts";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { diagnose, marked, unmarked } from "../../support/marked.ts";

test.each([
  ['{"a": 1, ⟦"\\u0061"⟧: 2}', "duplicate-key"],
  ['[{"__proto__": 1, ⟦"__proto__"⟧: 2}]', "duplicate-key"],
  ["[⟦9007199254740993⟧]", "imprecise-number"],
  ["⟦-12345678901234567890⟧", "imprecise-number"],
  ["[⟦1e309⟧]", "number-overflow"],
  ['["a⟦\\ud83d⟧b"]', "lone-surrogate"],
  ['{"⟦\ude00⟧": 1}', "lone-surrogate"],
  ["⟦\ufeff⟧{}", "byte-order-mark"],
])("%j is valid, with a warning", (text, code) => {
  expect(diagnose(text).map((issue) => issue.slice(0, 2))).toEqual([[text, code]]);
  expect(validate(unmarked(text)).valid).toBe(true);
});

test.each([
  '{"constructor": 1, "__proto__": 2, "toString": 3}',
  '[{"a": 1}, {"a": 2, "b": {"a": 3}}]',
  "[9007199254740992, 18014398509481984, 1e308, 1e-999, 0.12345678901234567890]",
  '["\\ud83d\\ude00", "😀", "\\\\ud83d"]',
])("%j deserves no warning", (text) => {
  expect(validate(text)).toEqual({ valid: true, issues: [] });
});

test("a duplicate key points at the first one too", () => {
  const text = '{"id": 1, "id": 2}';
  expect(marked(text, validate(text).issues[0].related[0].position)).toBe('{⟦"id"⟧: 1, "id": 2}');
});

test("an error is listed even after more warnings than fit", () => {
  const { valid, issues } = validate(`[${"9007199254740993,".repeat(3000)}]`);
  expect([valid, issues.length, issues.at(-1).code]).toEqual([false, 1000, "trailing-comma"]);
});

test("duplicates in a very wide object come and go with edits", () => {
  const text = `{${Array.from({ length: 30000 }, (_, index) => `"key${index}": 0`).join(",")}}`;
  const document = new JSONDocument(text);
  const at = text.indexOf('"key29001"') + 4;
  const codesAfter = (start, end, inserted) => {
    document.edit({ start, end, text: inserted });
    return document.analysis.findings.map(({ code }) => code);
  };
  expect(document.analysis.findings).toEqual([]);
  expect(codesAfter(at, at + 1, "")).toEqual(["duplicate-key"]);
  expect(codesAfter(at, at, "x")).toEqual([]);
  expect(codesAfter(at, at + 1, "1")).toEqual(["duplicate-key"]);
});
