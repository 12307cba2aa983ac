import { expect, test } from "vitest";
import { JSONDocument } from "../../../../main/typescript/core/ast/document.ts";
import { QueryAnswers } from "../../../../main/typescript/features/query/query-answers.ts";

const about = (text) => new QueryAnswers(new JSONDocument(text));
const TEXT = '{"a": [1.0, {"b": 2}], "c d": 3, "a/b": 4}';

test("an outcome is a count, and rows are fetched by their indexes", () => {
  const answers = about(TEXT);
  expect(answers.outcome("$.a[*] ")).toEqual({ kind: "matches", count: 2, warnings: [], isInexact: false });
  expect(answers.rows("$.a[*]", 1, 9)).toEqual([{ index: 1, path: "$.a[1]", preview: '{"b": 2}' }]);
  expect(answers.spell("$.a[0]")).toEqual({ text: "[\n  1.0\n]", count: 1, dialect: "json" });
  expect(answers.spell("/a").text).toBe('[\n  1.0,\n  {\n    "b": 2\n  }\n]');
  expect(answers.place("/c d", 0)).toEqual({ start: 30, end: 31 });
});

test("invalid text and a wrong query give outcomes, and nothing to copy or visit", () => {
  expect(about("[1,]").outcome("$")).toEqual({ kind: "invalid" });
  expect(about("[1,]").suggest("$[", 2)).toEqual([]);
  const answers = about(TEXT);
  expect(answers.outcome("$.a.")).toMatchObject({ kind: "error", error: { start: 3, end: 4 } });
  expect([answers.spell("$.a."), answers.spell(" "), answers.place("1 + 1", 0)]).toEqual(Array(3).fill(undefined));
});

test("highlights are the outermost matches, in any order, cut to the view", () => {
  const marked = (query, start, end) =>
    about(TEXT)
      .highlights(query, [{ start, end }])
      .map((span) => TEXT.slice(span.start, span.end));
  expect(marked("$..*", 0, TEXT.length)).toEqual(['[1.0, {"b": 2}]', "3", "4"]);
  expect(marked("$['a/b', 'c d', 'a']", 12, 31)).toEqual(['{"b": 2}]', "3"]);
});

test("what is shown is bounded and printable, and what is copied is whole", () => {
  const long = "x".repeat(50_000);
  const answers = about(`{"${long}": {"end": 1}, "s": "\u202e${long}"}`);
  expect(answers.outcome("s + ''")).toMatchObject({ isCut: true, text: expect.stringMatching(/^"\\u202ex{19998}…$/) });
  expect(answers.spell("s + ''").text).toContain(long);
  expect(answers.rows("$..end", 0, 1)[0].path).toMatch(/^…x{195}\.end$/);
});

test.each([
  ["$.", "c d", { start: 1, filter: ".c d", text: '["c d"]' }],
  ["$.", "a", { start: 1, filter: ".a", text: ".a" }],
  ["$['c", "c d", { start: 2, filter: "'c d", text: '"c d"]' }],
  ["@su", "sum", { start: 0, filter: "@sum" }],
  ["/a", "a/b", { start: 1, filter: "a~1b" }],
])("after %s, the filter of %s begins as the replaced text does", (query, label, expected) => {
  const suggestions = about(TEXT).suggest(query, query.length);
  expect(suggestions.find((one) => one.label === label)).toMatchObject(expected);
});

test("a name that is typed in full is not suggested", () => {
  expect(about(TEXT).suggest("$.a[1].b", 8)).toEqual([]);
});
