import { expect, type Page } from "@playwright/test";

type Kind = "service" | "job" | "schema" | "query";

export async function workerOf(page: Page, kind: Kind) {
  const find = () => page.workers().findLast((worker) => worker.url().endsWith(`/${kind}.worker.js`));
  await expect.poll(find).toBeDefined();
  return find();
}

/** Ends a worker as the browser does, with no event, once the page is watching every worker's lock. */
export async function kill(page: Page, kind: Kind) {
  const worker = await workerOf(page, kind);
  const watched = async () =>
    (await navigator.locks.query()).pending.filter(({ name }) => name.startsWith("jsonproof-worker-")).length;
  const unwatched = async () =>
    page.workers().filter((one) => !one.url().endsWith("editor.worker.js")).length - (await page.evaluate(watched));
  await expect.poll(unwatched).toBeLessThanOrEqual(0);
  await Promise.all([worker.waitForEvent("close"), worker.evaluate(() => void setTimeout(() => self.close()))]);
}

/**
 * Makes a worker as slow as the test likes: it works on, but its answers wait. `fromEdit` spares the answers about the
 * present text: the page replaces a worker that still owes one of those after an edit.
 */
export async function holdAnswers(page: Page, kind: Kind, { fromEdit = false } = {}) {
  const gate = await (await workerOf(page, kind)).evaluateHandle((fromEdit) => {
    const post = self.postMessage.bind(self);
    const held = [];
    const hold = () => {
      self.postMessage = (...answer) => held.push(answer);
    };
    if (fromEdit) self.addEventListener("message", ({ data }) => data.path?.[0] === "edit" && hold());
    else hold();
    return { post, held };
  }, fromEdit);
  return {
    /** Waits until an answer with that property is ready. */
    waitFor: (property: string) =>
      expect
        .poll(() =>
          gate.evaluate(({ held }, name) => held.some(([{ value }]) => value?.[name] !== undefined), property),
        )
        .toBe(true),
    waitForAny: () => expect.poll(() => gate.evaluate(({ held }) => held.length)).toBeGreaterThan(0),
    /** Lets through the answers so far, and holds later ones. */
    deliver: () =>
      gate.evaluate(({ post, held }) => {
        for (const answer of held.splice(0)) post(...answer);
      }),
    release: () =>
      gate.evaluate(({ post, held }) => {
        self.postMessage = post;
        for (const answer of held.splice(0)) post(...answer);
      }),
  };
}
