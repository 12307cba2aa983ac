import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../../main/typescript/core/text/edit.ts";
import { MAX_ISSUES } from "../../../../main/typescript/core/text/limits.ts";
import { DocumentService } from "../../../../main/typescript/platform/documents/service.ts";

function serviceFor(text) {
  const service = new DocumentService();
  service.hold(0, text);
  return service;
}

test.each([
  ["", { verdict: "empty", errors: 0, issues: [] }],
  [" \n", { verdict: "empty", errors: 0, issues: [] }],
  ['["é€😀"]', { verdict: "valid", errors: 0, warnings: 0, bytes: 13 }],
  ['{"a": 1, "a": 2}', { verdict: "valid", errors: 0, warnings: 1 }],
  ["[1 2,]", { verdict: "invalid", errors: 2, hasMore: false }],
])("reports on %j", async (text, expected) => {
  expect(await serviceFor(text).report(0)).toMatchObject(expected);
});

test("a report names each fix and carries none of its edits", async () => {
  const { issues } = await serviceFor("[1,]").report(0);
  expect(issues[0].fixes).toEqual([{ title: expect.any(String), certain: true }]);
});

test("a report lists a bounded number of issues, and says that there are more", async () => {
  const report = await serviceFor(`[${"True,".repeat(MAX_ISSUES + 1)}1]`).report(0);
  expect(report.issues).toHaveLength(MAX_ISSUES);
  expect(report.hasMore).toBe(true);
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
      service.edit(0, [edit]);
      expect(await service.report(0)).toEqual(await serviceFor(text).report(0));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("two documents are held apart", async () => {
  const service = serviceFor("[1]");
  service.hold(1, "[2]");
  const untouched = service.report(0);
  service.edit(1, [{ start: 2, end: 2, text: "," }]);
  expect(await untouched).toMatchObject({ verdict: "valid", bytes: 3 });
  expect(await service.report(1)).toMatchObject({ verdict: "invalid", bytes: 4 });
  service.setDialect(1, "json5");
  expect((await service.report(1)).verdict).toBe("valid");
  service.forget(1);
  expect(() => service.report(1)).toThrow("No text is held");
  expect(await service.report(0)).toMatchObject({ verdict: "valid", dialect: "json" });
});
