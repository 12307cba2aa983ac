import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DocumentService } from "../../../../main/typescript/platform/documents/document-service.ts";
import { FIRST_SLICE_MS } from "../../../../main/typescript/platform/documents/sliced-analysis.ts";
import { withWaitingQuestions } from "../../../../main/typescript/platform/documents/waiting-questions.ts";
import { WorkerService } from "../../../../main/typescript/platform/documents/worker-service.ts";

const SLOW = `[${"{'a': [1, 2]}, ".repeat(30)}{"last": 1}]`;
const REPLACEMENT = { start: 0, end: SLOW.length, text: "[1]" };

/** The clock moves by one for each look at it, so a slice is a number of checkpoints. */
let ticks = 0;

beforeEach(() => {
  ticks = 0;
  vi.spyOn(performance, "now").mockImplementation(() => ticks++);
});

afterEach(() => vi.restoreAllMocks());

function opened(text: string): WorkerService {
  const service = withWaitingQuestions(new WorkerService());
  service.open(text);
  return service;
}

test("a short analysis is answered without a turn of the message queue", async () => {
  const turns = vi.spyOn(MessagePort.prototype, "postMessage");
  expect(await opened('{"a": 1}').path(6)).toEqual(["a"]);
  expect(turns).not.toHaveBeenCalled();
});

test("an analysis in slices gives the answers of one in a piece", async () => {
  const plain = new DocumentService();
  plain.open(SLOW);
  const service = opened(SLOW);
  const all = [{ start: 0, end: SLOW.length }];
  const answers = await Promise.all([service.report(), service.colours(all)]);
  expect(ticks).toBeGreaterThan(4 * FIRST_SLICE_MS);
  expect(answers).toEqual([await plain.report(), plain.colours(all)]);
});

test("questions share one slice, and none is answered about a newer text", async () => {
  const service = opened(SLOW);
  const near = [{ start: 0, end: 3 }];
  const older = [
    service.report(),
    service.colours(near),
    service.pathLabel(1),
    service.subject(1),
    service.slot(1),
    service.foldingRanges(near),
    service.selectionSpans([1]),
  ];
  expect(ticks).toBeLessThan(2 * FIRST_SLICE_MS);
  service.edit([REPLACEMENT]);
  expect((await service.report()).verdict).toBe("valid");
  expect(await Promise.all(older)).toEqual(older.map(() => undefined));
  expect(ticks).toBeLessThan(2 * FIRST_SLICE_MS);
});

test("each key starts again with a short slice, and the verdict comes after the last", async () => {
  const service = opened(SLOW);
  for (let key = 0; key < 5; key++) {
    const before = ticks;
    const report = service.report();
    service.edit([{ start: 1, end: 1, text: " " }]);
    expect(await report).toBeUndefined();
    expect(ticks - before).toBeLessThan(2 * FIRST_SLICE_MS);
  }
  expect((await service.report()).verdict).toBe("invalid");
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
  service.show(1, "\n");
  expect((await service.report()).verdict).toBe("invalid");
});

test("a failure in a later slice reaches the question", async () => {
  const report = opened(SLOW).report();
  vi.spyOn(performance, "now").mockImplementationOnce(() => {
    throw new Error("broken");
  });
  await expect(report).rejects.toThrow("broken");
});
