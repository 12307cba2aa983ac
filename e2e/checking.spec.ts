import { expect, test } from "./app.ts";

const TWO_MISTAKES = '{\n  "a": 1\n  "b": 2,\n  "c": True\n}';

test("starts empty and focused, with examples that load", async ({ app, page }) => {
  await expect(page.getByRole("textbox", { name: "JSON text" })).toBeFocused();
  await expect(page.getByText("Nothing leaves your browser")).toBeVisible();
  for (const [example, words] of [
    ["Valid document", /^Valid JSON\s*$/],
    ["Common mistakes", "5 errors"],
    ["Valid, but risky", "3 warnings"],
  ]) {
    await page.getByRole("button", { name: example }).click();
    await expect(app.verdict).toContainText(words);
    await app.press("ControlOrMeta+Z");
    await app.expectVerdict("empty");
  }
});

test("blank text is not an error", async ({ app, page }) => {
  await app.paste(" \n\t");
  await app.expectVerdict("empty");
  await expect(page.locator(".squiggly-error")).toHaveCount(0);
});

test("the verdict and the markers follow typing", async ({ app, page }) => {
  await app.paste("[1, 2]");
  await app.expectVerdict("valid");
  await app.press("ArrowLeft", ",");
  await app.expectVerdict("invalid");
  await expect(app.verdict).toContainText("1 error");
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await app.press("3");
  await app.expectVerdict("valid");
  await expect(page.locator(".squiggly-error")).toHaveCount(0);
});

test("a row in Problems jumps to its place, by mouse or keyboard", async ({ app }) => {
  await app.paste(TWO_MISTAKES);
  await expect(app.problems).toHaveCount(2);
  await app.problems.last().click();
  await expect(app.cursorPlace).toHaveText("Line 4, column 8");
  await app.press("ControlOrMeta+Home", "ControlOrMeta+Shift+M");
  await expect(app.problems.first().getByRole("button").first()).toBeFocused();
  await app.press("ArrowDown", "Enter");
  await expect(app.cursorPlace).toHaveText("Line 4, column 8");
});

test("F8 walks the problems", async ({ app, page }) => {
  await app.paste(TWO_MISTAKES);
  await expect(app.problems).toHaveCount(2);
  await app.press("ControlOrMeta+Home", "F8");
  await expect(page.locator(".marker-widget")).toContainText("comma");
  await app.press("F8");
  await expect(app.cursorPlace).toHaveText("Line 4, column 8");
});

test("a warning leaves the text valid, and points at both places", async ({ app, page }) => {
  await app.paste('{"😀": 1,\n "😀": 2}');
  await app.expectVerdict("valid");
  await expect(page.locator(".squiggly-warning")).toHaveCount(1);
  await expect(app.problems).toContainText("Line 2, column 2");
  await app.problems.getByRole("button").last().click();
  await expect(app.cursorPlace).toHaveText("Line 1, column 2");
});

test("markup in the text stays text", async ({ app }) => {
  await app.paste('{"<b>x</b>": 1, "<b>x</b>": 2}');
  await expect(app.problems).toContainText("<b>x</b>");
});

test("a long list draws only its visible rows, and says that there are more", async ({ app, page }) => {
  await app.paste(`[\n${"True,\n".repeat(1500)}1]`);
  await expect(page.getByText("There are more")).toBeVisible();
  await app.problems.getByRole("button", { expanded: false }).click();
  await expect(app.problems.nth(1)).toContainText("Line 2,");
  expect(await app.problems.count()).toBeLessThan(40);
  await app.problems.first().hover();
  await expect(async () => {
    await page.mouse.wheel(0, 100_000);
    await expect(app.problems.last()).toContainText("Line 1001,", { timeout: 500 });
  }).toPass();
});

test("edits at several cursors, and their undo, keep the checker in step", async ({ app }) => {
  await app.paste('{"aa": 1, "b": {"aa": 2}, "c": {"aa": 3}}');
  await app.press("Home", "ArrowRight", "ArrowRight", "ControlOrMeta+Shift+L");
  await app.pasteAtCursor("longer");
  await expect(app.names("number")).toHaveText(['"longer"', '"longer"', '"longer"']);
  await app.press("ControlOrMeta+Z");
  await expect(app.names("number")).toHaveText(['"aa"', '"aa"', '"aa"']);
  await app.expectVerdict("valid");
});
