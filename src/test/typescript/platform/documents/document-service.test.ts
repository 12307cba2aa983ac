import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../../main/typescript/core/text/edit.ts";
import { MAX_ISSUES } from "../../../../main/typescript/core/text/limits.ts";
import { DocumentService } from "../../../../main/typescript/platform/documents/document-service.ts";

function serviceFor(text) {
  const service = new DocumentService();
  service.open(text);
  return service;
}

function names(text, start = 0, end = text.length) {
  const found = serviceFor(text).colours([{ start, end }]).names;
  return found.map((name) => `${text.slice(name.start, name.end)} ${name.type}`);
}

test.each([
  ["", { verdict: "empty", errors: 0, issues: [] }],
  [" \n", { verdict: "empty", errors: 0, issues: [] }],
  ['["é€😀"]', { verdict: "valid", errors: 0, warnings: 0, bytes: 13 }],
  ['{"a": 1, "a": 2}', { verdict: "valid", errors: 0, warnings: 1 }],
  ["[1 2,]", { verdict: "invalid", errors: 2, hasMore: false }],
])("reports on %j", async (text, expected) => {
  expect(await serviceFor(text).report()).toMatchObject(expected);
});

test("a report names each fix and carries none of its edits", async () => {
  const { issues } = await serviceFor("[1,]").report();
  expect(issues[0].fixes).toEqual([{ title: expect.any(String), certain: true }]);
});

test("a report lists a bounded number of issues, and says that there are more", async () => {
  const report = await serviceFor(`[${"True,".repeat(MAX_ISSUES + 1)}1]`).report();
  expect(report.issues).toHaveLength(MAX_ISSUES);
  expect(report.hasMore).toBe(true);
});

test("names are those in the span, as they are spelt", () => {
  const text = String.raw`{"out": {"a\u0041": [], "b": null}, "far": 1}`;
  expect(names(text, text.indexOf('"a'), text.indexOf("}"))).toEqual([String.raw`"a\u0041" array`, '"b" null']);
});

test("a name without a value has no type", () => {
  expect(names('{"a": , "b": true}')).toEqual(['"b" boolean']);
});

test("names are found past the place where reading stopped", () => {
  const text = `[${"True,\n".repeat(200_000)}{"last": "x"}]`;
  expect(names(text, text.lastIndexOf("True"))).toEqual(['"last" string']);
});

test("any edits give the report of the text that they make", async () => {
  const piece = fc.string({ unit: fc.constantFrom(...'{}[]",: \n\r1aé😀'), maxLength: 4 });
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { maxLength: 8 });
  const property = fc.asyncProperty(steps, async (changes) => {
    let text = '{"a": [1, "😀"],\r\n "b": {}}';
    const service = serviceFor(text);
    for (const [place, length, inserted] of changes) {
      const start = place % (text.length + 1);
      const edit = { start, end: Math.min(start + length, text.length), text: inserted };
      text = applyEdits(text, [edit]);
      service.edit([edit]);
      expect(await service.report()).toEqual(await serviceFor(text).report());
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("values are coloured on request, cut to the span, with their escapes", () => {
  const text = String.raw`{"name": [1, true, null, "a\n\qb", "long tail"]}`;
  const span = { start: 0, end: text.indexOf(" tail") };
  const { values } = serviceFor(text).colours([span], true);
  expect(values.map(({ start, end, type }) => `${text.slice(start, end)} ${type}`)).toEqual([
    "1 number",
    "true boolean",
    "null null",
    String.raw`"a\n\qb" string`,
    String.raw`\n escape`,
    String.raw`\q bad-escape`,
    '"long string',
  ]);
  expect(serviceFor(text).colours([span]).values).toEqual([]);
});
