import { expect, test } from "vitest";
import { JSONDocument } from "../../../../main/typescript/core/ast/document.ts";
import { inspectSchema } from "../../../../main/typescript/features/schema/inspection.ts";
import { NO_SCHEMA } from "../../../../main/typescript/features/schema/schema-set.ts";
import { DocumentService } from "../../../../main/typescript/platform/documents/document-service.ts";
import { schemaVerdictWords } from "../../../../main/typescript/platform/page/wording.ts";

const setOf = (files) => ({ ...NO_SCHEMA, files: Object.entries(files).map(([name, text]) => ({ name, text })) });
const spanIn = (text, { start, end }) => text.slice(start.offset, end.offset);
const wordsOf = (report) => Object.values(schemaVerdictWords(report)).join(" ");

async function checked(text, dialect) {
  const { schema } = await inspectSchema(setOf({ s: '{"properties": {"port": {"type": "number"}}}' }));
  const service = new DocumentService();
  service.open(text, dialect);
  service.setSchemaOutcome({ findings: structuredClone(schema.check(new JSONDocument(text, dialect))) });
  return service;
}

test.each([
  [{ s: '{"type" "array"}' }, "invalid-schema", 0, undefined],
  [{ s: '{"type": "strin"}' }, "invalid-schema", 0, '"strin"'],
  [{ s: '{"items": {"$ref": "b.json"}}' }, "unresolved-ref", 0, '"b.json"'],
  [{ s: '{"$ref": "b.json"}', "b.json": " " }, "unresolved-ref", 0, '"b.json"'],
  [{ s: '{"$ref": "b.json"}', "b.json": '{"$ref": "#/gone"}' }, "unresolved-ref", 1, '"#/gone"'],
  [{ s: '{"$ref": "urn:a:b"}', "b.json": '{"$id": "urn:a:b", "minimum": "1"}' }, "invalid-schema", 1, '"1"'],
  [{ s: '{"$id": "https://a.test/s", "$ref": "b.json"}', "b.json": '{"type": 1}' }, "invalid-schema", 1, "1"],
  [{ s: '{"$ref": "#"}' }, "ref-loop", 0, "{"],
  [{ s: "null" }, "invalid-schema", 0, "null"],
])("the fault of %j is placed", async (files, code, file, marked) => {
  const { schema, inspection } = await inspectSchema(setOf(files));
  expect([schema, inspection.fault.code, inspection.fault.file]).toEqual([undefined, code, file]);
  expect(inspection.issues[file].map(({ position }) => position)).toContainEqual(inspection.fault.position);
  if (marked) expect(spanIn(Object.values(files)[file], inspection.fault.position)).toBe(marked);
});

test("after an edit a schema error stays marked, but neither counts nor fixes", async () => {
  const service = await checked('{"port": "80"}');
  expect(await service.report([], true)).toMatchObject({ verdict: "invalid", schema: { state: "checked", errors: 1 } });
  expect(service.fix({ issue: 0, fix: 0 })).toBeDefined();

  service.edit([
    { start: 11, end: 11, text: "1" },
    { start: 0, end: 0, text: " " },
  ]);
  const pending = await service.report([], true);
  expect(pending).toMatchObject({ verdict: "valid", errors: 0, schema: { state: "pending" } });
  expect(wordsOf(pending)).toBe("Valid JSON checking the schema…");
  expect(spanIn(' {"port": "810"}', pending.issues[0].position)).toBe('"810"');
  expect(service.fix({ issue: 0, fix: 0 })).toBeUndefined();

  service.edit([{ start: 15, end: 15, text: "," }]);
  const broken = await service.report([], true);
  expect([broken.schema.state, broken.issues.length, broken.lingering.length]).toEqual(["syntax", 1, 1]);
  expect((await service.report([], false)).lingering).toEqual([]);
});

test.each([
  ['{"port": 1}', "json", "Valid JSON matches the schema"],
  ['{"port": 1, "port": ""}', "json", "Valid JSON with 1 schema error, 1 warning"],
  ['{"port": 1,}', "json", "Not valid 1 error, schema not checked until the syntax is valid"],
  ['{"port": ""}\n{"a":1,}\n{}', "jsonl", "Not valid 1 error, 1 schema error"],
  ['{}\n{"a":1,}\n{}', "jsonl", "Not valid 1 error, no schema errors in what could be read"],
])("the verdict of %j as %s", async (text, dialect, words) => {
  expect(wordsOf(await (await checked(text, dialect)).report([], true))).toBe(words);
});
