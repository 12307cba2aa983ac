import { afterEach, expect, test, vi } from "vitest";
import { DraftLocks } from "../../../../main/typescript/features/drafts/page/draft-locks.ts";

afterEach(() => vi.unstubAllGlobals());

test("without Web Locks, a tab gets an idle draft but not one that another holds", async () => {
  vi.stubGlobal("navigator", {});
  const onLost = vi.fn();
  const [first, second] = [new DraftLocks(onLost), new DraftLocks(onLost)];
  await first.claim("held", { isNew: true });
  expect(await Promise.all([second.claim("held"), second.claim("idle")])).toEqual([false, true]);
  expect(["held", "idle", "other"].map(await first.query())).toEqual([true, true, false]);
  expect(onLost).not.toHaveBeenCalled();

  // As if the first tab had missed the roll call.
  await second.claim("held", { isNew: true });
  await vi.waitFor(() => expect(onLost).toHaveBeenCalledExactlyOnceWith("held"));
});
