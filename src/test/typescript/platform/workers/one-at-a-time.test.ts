import { expect, test } from "vitest";
import { oneAtATime } from "../../../../main/typescript/platform/workers/one-at-a-time.ts";

test("triggers that come during a run cause one more run, after it", async () => {
  const events = [];
  const trigger = oneAtATime(async () => {
    events.push("start");
    await Promise.resolve();
    events.push("end");
  });
  await Promise.all([trigger(), trigger(), trigger()]);
  expect(events).toEqual(["start", "end", "start", "end"]);
});

test("a run that fails does not block the next", async () => {
  let runs = 0;
  const trigger = oneAtATime(async () => {
    if (++runs === 1) throw new Error("first");
  });
  await expect(trigger()).rejects.toThrow("first");
  await trigger();
  expect(runs).toBe(2);
});
