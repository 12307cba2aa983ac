import { expect, test } from "vitest";
import { applyEdits } from "../../../../main/typescript/core/text/edit.ts";
import { MAX_ISSUES } from "../../../../main/typescript/core/text/limits.ts";
import { DocumentService } from "../../../../main/typescript/platform/documents/document-service.ts";

async function opened(text, dialect?) {
  const service = new DocumentService();
  service.open(text, dialect);
  return { service, report: await service.report() };
}

const BIG = "9007199254740993";

test.each([
  ["[True, 02134]", { issue: 1, fix: 0 }, '[True, "02134"]'],
  ["[True, 02134]", { issue: 1, fix: 1 }, "[True, 2134]"],
  [`[${BIG}, True]`, { issue: 0, fix: 0 }, `["${BIG}", True]`],
  [`[${BIG}, True, ${BIG}]`, { code: "imprecise-number" }, `["${BIG}", True, "${BIG}"]`],
  [
    '{"applyMonacoConfiguration": true, "tabsize": 2}',
    { issue: 0, fix: 0 },
    '{"applyMonacoConfiguration": true, "tabSize": 2}',
  ],
])("in %s, the fix %j gives %s", async (text, choice, fixed) => {
  const { service } = await opened(text);
  expect(applyEdits(text, service.fix(choice).edits)).toBe(fixed);
});

test.each([
  ["an edit", (service) => service.edit([{ start: 0, end: 0, text: " " }])],
  ["another text", (service) => service.open("[2,]")],
  ["another dialect", (service) => service.setDialect("jsonc")],
])("there is no fix after %s", async (_, change) => {
  const { service } = await opened("[1,]");
  expect(service.fix({ issue: 0, fix: 0 })).toBeDefined();
  change(service);
  expect(service.fix({ issue: 0, fix: 0 })).toBeUndefined();
});

test("a fix of very many edits comes as the whole text", async () => {
  const text = `[${"{'a': True}, ".repeat(4000)}1]`;
  const { service } = await opened(text);
  expect(service.fix({ issue: 0, fix: 0 }).text).toBe(`[${'{"a": true}, '.repeat(4000)}1]`);
});

test("four of a kind fold, and three do not", async () => {
  const { report } = await opened("[1 2, True, 3 4, False, True, 5 6, None]");
  expect(report.folds).toEqual([
    {
      code: "foreign-literal",
      issues: [1, 3, 4, 6],
      count: 4,
      fix: { title: undefined, certain: true, reach: "text", count: 4 },
    },
  ]);
});

test("a fold counts unlisted errors, and one guess makes its fix a guess", async () => {
  const { report } = await opened(`[${"True,".repeat(MAX_ISSUES + 5)}undefined]`);
  expect(report.folds).toMatchObject([{ count: MAX_ISSUES + 6, fix: { certain: false, reach: "text" } }]);
});

test("a fold of warnings reaches only those that are listed, if they have fixes at all", async () => {
  const { report } = await opened(`[${`${BIG},`.repeat(MAX_ISSUES + 5)}1]`);
  expect(report.folds).toMatchObject([{ fix: { title: "Make it a string", reach: "listed", count: MAX_ISSUES } }]);
  expect((await opened(`{${'"a": 1,'.repeat(4)}"a": 1}`)).report.folds).toMatchObject([{ count: 4, fix: undefined }]);
});

test("a report names its dialect, and one in which the text would be valid", async () => {
  const { service, report } = await opened("[1,]");
  expect(report).toMatchObject({ verdict: "invalid", dialect: "json", validIn: "jsonc" });
  service.setDialect("jsonc");
  expect(await service.report()).toMatchObject({ verdict: "valid", dialect: "jsonc", validIn: undefined });
});
