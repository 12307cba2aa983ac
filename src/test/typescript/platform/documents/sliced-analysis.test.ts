import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { HeldDocument } from "../../../../main/typescript/platform/documents/held-document.ts";
import { reportOn } from "../../../../main/typescript/platform/documents/report.ts";
import { DocumentService } from "../../../../main/typescript/platform/documents/service.ts";
import { FIRST_SLICE_MS } from "../../../../main/typescript/platform/documents/sliced-analysis.ts";

const SLOW = `[${"{'a': [1, 2]}, ".repeat(30)}{"last": 1}]`;
const REPLACEMENT = { start: 0, end: SLOW.length, text: "[1]" };

/** The clock moves by one for each look at it, so a slice is a number of checkpoints. */
let ticks = 0;

beforeEach(() => {
  ticks = 0;
  vi.spyOn(performance, "now").mockImplementation(() => ticks++);
});

afterEach(() => vi.restoreAllMocks());

const sizes = { name: "sizes", answers: { root: ({ json }) => json.analysis.root.size } };

function opened(text: string): DocumentService {
  const service = new DocumentService([sizes]);
  service.hold(0, text);
  return service;
}

test("a short analysis is answered without a turn of the message queue", async () => {
  const turns = vi.spyOn(MessagePort.prototype, "postMessage");
  expect(await opened('{"a": 1}').call(0, "sizes", "root")).toBe(1);
  expect(turns).not.toHaveBeenCalled();
});

test("an analysis in slices gives the answers of one in a piece", async () => {
  const service = opened(SLOW);
  const answers = await Promise.all([service.report(0), service.call(0, "sizes", "root")]);
  expect(ticks).toBeGreaterThan(4 * FIRST_SLICE_MS);
  expect(answers).toEqual([reportOn(new HeldDocument(SLOW)), 31]);
});

test("questions share one slice, and none is answered about a newer text", async () => {
  const service = opened(SLOW);
  const older = [service.report(0), service.report(0), service.call(0, "sizes", "root")];
  expect(ticks).toBeLessThan(2 * FIRST_SLICE_MS);
  service.edit(0, [REPLACEMENT]);
  expect((await service.report(0)).verdict).toBe("valid");
  expect(await Promise.all(older)).toEqual(older.map(() => undefined));
  expect(ticks).toBeLessThan(2 * FIRST_SLICE_MS);
});

test("each key starts again with a short slice, and the verdict comes after the last", async () => {
  const service = opened(SLOW);
  for (let key = 0; key < 5; key++) {
    const before = ticks;
    const report = service.report(0);
    service.edit(0, [{ start: 1, end: 1, text: " " }]);
    expect(await report).toBeUndefined();
    expect(ticks - before).toBeLessThan(2 * FIRST_SLICE_MS);
  }
  expect((await service.report(0)).verdict).toBe("invalid");
});

test("reading ahead ends when the text is forgotten", async () => {
  const service = opened("");
  service.hold(1, SLOW);
  const prepared = service.prepare(1, "json");
  service.forget(1);
  await prepared;
  expect(ticks).toBeLessThan(2 * FIRST_SLICE_MS);
});

test("a text that is shown while it is read ahead gets its verdict", async () => {
  const service = opened("");
  service.hold(1, SLOW);
  void service.prepare(1, "json");
  service.show(1, "\n", 0);
  expect((await service.report(1)).verdict).toBe("invalid");
});

test("a failure in a later slice reaches the question", async () => {
  const report = opened(SLOW).report(0);
  vi.spyOn(performance, "now").mockImplementationOnce(() => {
    throw new Error("broken");
  });
  await expect(report).rejects.toThrow("broken");
});
