import { expect, test } from "./app.ts";
import { holdAnswers, kill, workerOf } from "./workers.ts";

test("a worker that ends in the middle of a check is restarted, and the text is untouched", async ({ app, page }) => {
  await app.paste('{"a": 1}');
  await app.expectVerdict("valid");
  const checker = await holdAnswers(page, "service");
  await app.press("x");
  await checker.waitFor("verdict");
  await kill(page, "service");
  await expect(page.locator(".banner")).toContainText("was restarted");
  await app.expectVerdict("invalid");
  expect(await app.copyAll()).toBe('{"a": 1}x');
});

test("a worker that cannot start gives no verdict, and can be tried again", async ({ app, page, context }) => {
  await context.route("**/service.worker.js", (route) => route.abort());
  await app.reload();
  await expect(app.verdict).toHaveText("Not checked");
  await app.paste("[1]");
  await app.expectVerdict("checking");
  await context.unrouteAll();
  await page.getByRole("button", { name: "Restart the checker" }).click();
  await app.expectVerdict("valid");
  await expect(page.locator(".banner")).toHaveCount(0);
  expect(await app.copyAll()).toBe("[1]");
});

test("a newer edit ends the long analysis of an older text", async ({ app, page }) => {
  await app.paste('{"a": 1}');
  await app.expectVerdict("valid");
  // A racing clock makes any analysis long, and it stays between two slices until the test lets it go on.
  const checker = await (await workerOf(page, "service")).evaluateHandle(() => {
    const seen = { turns: [], verdicts: [], edits: 0 };
    const [answer, post] = [self.postMessage.bind(self), MessagePort.prototype.postMessage];
    let time = performance.now();
    performance.now = () => (time += 1000);
    MessagePort.prototype.postMessage = function (...message) {
      seen.turns.push(() => post.apply(this, message));
    };
    self.postMessage = (message, ...rest) => {
      if (message.value?.verdict) seen.verdicts.push(message.value.verdict);
      answer(message, ...rest);
    };
    self.addEventListener("message", ({ data }) => data.path?.[0] === "edit" && seen.edits++);
    const goOn = () => {
      MessagePort.prototype.postMessage = post;
      for (const turn of seen.turns) turn();
    };
    return { seen, goOn };
  });
  await app.press("x");
  await expect.poll(() => checker.evaluate(({ seen }) => seen.turns.length)).toBeGreaterThan(0);
  await app.press("Backspace");
  await expect.poll(() => checker.evaluate(({ seen }) => seen.edits)).toBe(2);
  await checker.evaluate(({ goOn }) => goOn());
  await expect.poll(() => checker.evaluate(({ seen }) => seen.verdicts[0])).toBe("valid");
  await app.expectVerdict("valid");
});
