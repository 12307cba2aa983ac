import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./app.ts";

const UNDO = "ControlOrMeta+Z";
const WITH_A_GUESS = '{\n  "a": True,\n  "<b>": NaN\n}';

test("a row offers each reading, marks guesses, and its fix is one undo step", async ({ app }) => {
  await app.paste("[True, 02134]");
  await expect(app.problems.first().locator(".problem-message code")).toHaveText(["True", "true"]);
  await expect(app.problems.locator(".fix")).toHaveText([/^Write true\s*$/, /string guess$/, /zero guess$/]);
  await app.button("Drop the leading zero guess").click();
  await expect(app.lines).toHaveText("[True, 2134]");
  await app.press(UNDO);
  await expect(app.lines).toHaveText("[True, 02134]");

  await app.paste('{"applyMonacoConfiguration": true, "tabsize": 2}');
  await app.problems.getByRole("button", { name: /tabSize.*guess/ }).click();
  await app.expectVerdict("valid");
});

test("quick fixes work from the keyboard, and show a light bulb", async ({ app, page }) => {
  await app.paste("[1, 02134]");
  await app.press("ArrowLeft");
  await expect(page.locator("#editor [class*=light-bulb], #editor [class*=lightbulb]").first()).toBeVisible();
  await app.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("Guess: Drop the leading zero");
  await app.press("Enter");
  await expect(app.lines).toHaveText('[1, "02134"]');
});

test("a fix is never applied to a text that has changed", async ({ app, page }) => {
  await app.paste("[1,]");
  const fix = await app.button("Remove comma").elementHandle();
  // In one task, so that the row is still the old report's.
  await fix.evaluate((button) => {
    document.execCommand("insertText", false, " ");
    button.click();
  });
  await expect(page.locator(".toasts")).toContainText("not applied");
  await app.expectVerdict("invalid");
  expect(await app.copyAll()).toBe("[1,] ");
});

test("a kind folds into one row, whose button mends the unlisted ones too", async ({ app, page }) => {
  await app.open("many.jsonc", `[\n${"True,\n".repeat(1200)}1 2]`);
  await expect(app.problems).toHaveText([/1,200\+ of this kind/]);
  await app.button("Write true, everywhere").click();
  await expect(page.locator(".toasts")).toContainText("Fixed 1,200 errors. 1 error remains.");
  await expect(page.locator(".file-name")).toHaveText("many.jsonc");
  await expect(app.dialect).toHaveValue("jsonc");
  await app.press(UNDO);
  await expect(app.verdict).toContainText("1,201 errors");

  await app.paste(`[${"9007199254740993, ".repeat(4)}1]`);
  await app.button("Make it a string, 4 times guess").click();
  await expect(page.getByText("No problems")).toBeVisible();
});

test("a whole paste converts with one button", async ({ app }) => {
  await app.open("dict.txt", `[${"{'a': True},\n".repeat(2000)}1]`);
  await app.problems.getByRole("button", { name: "Convert to JSON" }).click();
  await app.expectVerdict("valid");
});

test("Fix all applies certain fixes at once, and says what it did", async ({ app, page }) => {
  await app.paste("[1 2, True,]");
  await app.button("Fix all").click();
  await expect(page.locator(".toasts")).toContainText("Fixed 3 errors. The text is now valid JSON.");
  await expect(app.lines).toHaveText("[1, 2, true]");
  await app.runCommand("Fix all");
  await expect(page.locator(".toasts")).toContainText("Nothing to fix");
  await app.press(UNDO);
  await expect(app.lines).toHaveText("[1 2, True,]");
  await expect(page.locator(".toasts")).toBeEmpty();
});

test("Fix all shows its guesses first, to cancel, leave out or accept", async ({ app, page }) => {
  const dialog = page.getByRole("dialog", { name: "Review the fixes" });
  await app.paste(WITH_A_GUESS);
  await app.button("Fix all").click();
  await expect(dialog.getByRole("listitem").filter({ hasText: "guess" })).toContainText('"<b>": null');
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await app.press("Escape");
  await expect(app.button("Fix all")).toBeFocused();
  await expect(app.verdict).toContainText("2 errors");

  await app.press("Enter");
  await app.button("Only the certain fixes").click();
  await expect(page.locator(".toasts")).toContainText("Fixed 1 error. 1 error remains.");
  await app.button("Undo").click();

  await app.button("Fix all").click();
  await expect(app.button("Accept")).toBeFocused();
  await app.press("Enter");
  await expect(page.locator(".toasts")).toContainText("Fixed 2 errors, 1 by guessing.");
  await app.press(UNDO);
  expect(await app.copyAll()).toBe(WITH_A_GUESS);
});

test("the review lets a reading be chosen by key or tap, and applies what it shows as one undo step", async ({
  app,
  page,
}) => {
  const text = `[\n${"  02134,\n".repeat(8)}  True\n]`;
  await page.setViewportSize({ width: 360, height: 640 });
  await app.paste(text);
  await app.button("Fix all").click();
  const groups = page.getByRole("radiogroup", { name: /leading zero/ });
  await expect(groups.getByRole("radio", { name: "Keep it as a string", checked: true })).toHaveCount(8);
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);

  await groups.first().locator(".answer").last().click();
  await groups.last().getByRole("radio").first().focus();
  await app.press("ArrowDown");
  const rival = groups.last().getByRole("radio", { name: "Drop the leading zero" });
  const place = await rival.boundingBox();
  await expect(app.button("Accept")).toBeEnabled();
  await expect(rival).toBeChecked();
  await expect(rival).toBeFocused();
  await expect(rival).toHaveAccessibleDescription(/\b2134,/);
  expect(await rival.boundingBox()).toEqual(place);

  await app.button("Accept").click();
  await expect(app.toast).toContainText("Fixed 9 errors, 8 by guessing.");
  expect(JSON.parse(await app.copyAll())).toEqual([2134, ...Array(6).fill("02134"), 2134, true]);
  await app.press(UNDO);
  expect(await app.copyAll()).toBe(text);
});

test("a choice that is not worked out cannot be accepted, and one that fails is taken back", async ({
  app,
  page,
  context,
}) => {
  await app.paste("[02134]");
  await app.button("Fix all").click();
  const rival = page.getByRole("radio", { name: "Drop the leading zero" });
  await expect(rival).toBeVisible();
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await context.route("**/job.worker.js", (route) => held.then(() => route.abort()));
  await rival.press("Space");
  await app.button("Updating…").press("Enter");
  release();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("could not be worked out");
  await expect(rival).not.toBeChecked();
  await app.button("Accept").click();
  await expect(app.lines).toHaveText('["02134"]');
});

test("a slow job shows progress, and ends on Cancel, on an edit, or with its worker", async ({
  app,
  page,
  context,
}) => {
  await context.route("**/job.worker.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  const progress = page.getByRole("progressbar", { name: "Fixing" });
  await app.paste("[1,]");
  await app.button("Fix all").click();
  await app.button("Cancel").click();
  await expect(progress).toBeHidden();

  await app.runCommand("Fix all");
  await expect(progress).toBeVisible();
  await app.press("ArrowLeft", "2");
  await expect(page.locator(".toasts")).toContainText("cancelled");
  await app.expectVerdict("valid");
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes("job."))).toEqual([]);

  await context.route("**/job.worker.js", (route) => route.abort());
  await app.press("Backspace");
  await app.button("Fix all").click();
  await expect(page.locator(".banners")).toContainText("Fixing failed");
  await expect(app.lines).toHaveText("[1,]");
});
