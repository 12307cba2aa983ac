import { expect, test } from "./app.ts";
import { holdAnswers, kill } from "./workers.ts";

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
  await page.reload();
  await expect(app.verdict).toHaveText("Not checked");
  await app.paste("[1]");
  await app.expectVerdict("checking");
  await context.unrouteAll();
  await page.getByRole("button", { name: "Restart the checker" }).click();
  await app.expectVerdict("valid");
  await expect(page.locator(".banner")).toHaveCount(0);
  expect(await app.copyAll()).toBe("[1]");
});
