import { expect, test } from "vitest";
import { inspectSchema } from "../../../../main/typescript/features/schema/inspection.ts";
import { schemaVerdictWords } from "../../../../main/typescript/features/schema/page/wording.ts";
import { schemaProvider } from "../../../../main/typescript/features/schema/provider.ts";
import { NO_SCHEMA } from "../../../../main/typescript/features/schema/schema-set.ts";
import { schemaStatus } from "../../../../main/typescript/features/schema/status.ts";
import { schemaWorker } from "../../../../main/typescript/features/schema/worker.ts";
import { DocumentService } from "../../../../main/typescript/platform/documents/service.ts";

const setOf = (files) => ({ ...NO_SCHEMA, files: Object.entries(files).map(([name, text]) => ({ name, text })) });
const spanIn = (text, { start, end }) => text.slice(start.offset, end.offset);
const wordsOf = (report) => `${schemaVerdictWords(report).title} ${schemaVerdictWords(report).detail}`;
const reportOf = (service) => service.report(0, [], ["schema"]);
const firstFix = { name: "test", tasks: { edits: ({ listed }) => listed[0].fixes[0].edits } };

async function workerWith(text, dialect) {
  const worker = new DocumentService([schemaWorker]);
  worker.hold(0, "");
  await worker.call(0, "schema", "load", 1, setOf({ s: '{"properties": {"port": {"type": "number"}}}' }));
  worker.hold(0, text, dialect);
  return worker;
}

async function checked(text, dialect) {
  const outcome = await (await workerWith(text, dialect)).call(0, "schema", "check", 1);
  const service = new DocumentService([schemaProvider, firstFix]);
  service.hold(0, text, dialect);
  await service.call(0, "schema", "setOutcome", structuredClone(outcome));
  return service;
}

test("the worker follows edits, and answers only about the schema that it holds", async () => {
  const worker = await workerWith('{"port": "80"}');
  worker.edit(0, [{ start: 9, end: 13, text: "80" }]);
  expect(await worker.call(0, "schema", "check", 1)).toEqual({ findings: [] });
  expect(await worker.call(0, "schema", "check", 2)).toBeUndefined();
});

test("a syntax error is the schema's fault, but is left to its editor to mark", async () => {
  const { inspection } = await inspectSchema(setOf({ s: '{"type" "array"}' }));
  expect(inspection).toMatchObject({ issues: [[]], fault: { code: "invalid-schema", file: 0 } });
});

test.each([
  [{ s: '{"type": "strin"}' }, "invalid-schema", 0, '"strin"'],
  [{ s: '{"items": {"$ref": "b.json"}}' }, "unresolved-ref", 0, '"b.json"'],
  [{ s: '{"$ref": "b.json"}', "b.json": " " }, "unresolved-ref", 0, '"b.json"'],
  [{ s: '{"$ref": "b.json"}', "b.json": '{"$ref": "#/gone"}' }, "unresolved-ref", 1, '"#/gone"'],
  [{ s: '{"$ref": "urn:a:b"}', "b.json": '{"$id": "urn:a:b", "minimum": "1"}' }, "invalid-schema", 1, '"1"'],
  [{ s: '{"$id": "https://a.test/s", "$ref": "b.json"}', "b.json": '{"type": 1}' }, "invalid-schema", 1, "1"],
  [{ s: '{"$ref": "#"}' }, "ref-loop", 0, "{"],
  [{ s: "null" }, "invalid-schema", 0, "null"],
])("the fault of %j is placed", async (files, code, file, marked) => {
  const { schema, inspection } = inspectSchema(setOf(files));
  // An absent document leaves the schema usable.
  const fault = schema ? inspection.absent[0] : inspection.fault;
  expect([fault.code, fault.file, fault.missing !== undefined]).toEqual([code, file, schema !== undefined]);
  expect(inspection.issues[file].map(({ position }) => position)).toContainEqual(fault.position);
  expect(spanIn(Object.values(files)[file], fault.position)).toBe(marked);
});

test("after an edit a schema error stays marked, but neither counts nor fixes", async () => {
  const service = await checked('{"port": "80"}');
  expect(await reportOf(service)).toMatchObject({
    verdict: "invalid",
    statuses: { schema: { state: "checked", errors: 1 } },
  });
  expect(await service.call(0, "test", "edits")).not.toEqual([]);

  service.edit(0, [
    { start: 11, end: 11, text: "1" },
    { start: 0, end: 0, text: " " },
  ]);
  const pending = await reportOf(service);
  expect(pending).toMatchObject({ verdict: "valid", errors: 0, isPending: true });
  expect(wordsOf(pending)).toBe("Valid JSON checking the schema…");
  expect(schemaVerdictWords(pending)).toMatchObject({ look: "busy", attributes: { "data-schema": "pending" } });
  expect(spanIn(' {"port": "810"}', pending.issues[0].position)).toBe('"810"');
  expect(await service.call(0, "test", "edits")).toEqual([]);

  service.edit(0, [{ start: 15, end: 15, text: "," }]);
  const broken = await reportOf(service);
  expect([schemaStatus(broken).state, broken.issues.length, broken.lingering.length]).toEqual(["syntax", 1, 1]);
  await service.call(0, "schema", "clear");
  expect((await reportOf(service)).lingering).toEqual([]);
  expect(schemaVerdictWords(await service.report(0)).attributes).toEqual({ "data-schema": "off" });
});

test.each([
  ['{"port": 1}', "json", "Valid JSON matches the schema"],
  ['{"port": 1, "port": ""}', "json", "Fails the schema 1 error, 1 warning"],
  ['{"port": 1,}', "json", "Not valid 1 error, schema not checked until the syntax is valid"],
  ['{"port": ""}\n{"a":1,}\n{}', "jsonl", "Not valid 1 error, 1 schema error"],
  ['{}\n{"a":1,}\n{}', "jsonl", "Not valid 1 error, no schema errors in what could be read"],
])("the verdict of %j as %s", async (text, dialect, words) => {
  expect(wordsOf(await (await checked(text, dialect)).report(0, [], ["schema"]))).toBe(words);
});
