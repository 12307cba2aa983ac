import { expect, test } from "./app.ts";

const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
const ROW = '{"id":12,"note":"a\\nb","ok":true},';
const LAST = '{"last":345 "end":"tail"}';

async function expectValueColours(app) {
  // A string's value is in the colour of plain text, and so stands out from the grey punctuation.
  const models = { 345: app.page.locator(".legend").getByText("number"), '"tail"': app.page.locator("body") };
  for (const [text, model] of Object.entries(models)) {
    const colour = await colourOf(model);
    await expect(app.lines.getByText(text, { exact: true })).toHaveCSS("color", colour);
  }
  await expect(app.names("number").filter({ hasText: "last" })).toBeInViewport();
}

for (const [shape, text] of [
  ["more lines than Monaco tokenizes", `[${"0,\n".repeat(300_001)}${LAST}]`],
  ["one long line", `[${ROW.repeat(20_000)}${LAST}]`],
  ["a long line after more lines than Monaco wraps", `[${"0,\n".repeat(300_001)}${ROW.repeat(2000)}${LAST}]`],
]) {
  test(`an error at the end of ${shape} is seen, in colour, and mended by typing`, async ({ app, page }) => {
    await app.open("large.json", text);
    await app.problems.getByRole("button", { name: /Missing comma/ }).click();
    await expect(page.locator(".squiggly-error")).toBeInViewport();
    await expectValueColours(app);
    await app.press(",");
    await app.expectVerdict("valid");
    await app.press("ControlOrMeta+Home");
    await expect(app.lines.locator(".number-token").first()).toHaveText(/^(0|12)$/);
  });
}

test("a long line is formatted on request, broken or valid, as one undo step", async ({ app, page }) => {
  const text = `[${ROW.repeat(400)}${LAST}]`;
  await app.paste(text);
  await app.button("Format the text").click();
  const toast = page.locator(".toasts");
  await expect(toast).toContainText("Formatted. The text is still not valid.");
  await expect(app.lines).toContainText('"end"');
  await app.press("ControlOrMeta+Z");
  expect(await app.copyAll()).toBe(text);
  await app.expectVerdict("invalid");
  await app.button("Fix all").click();
  await app.expectVerdict("valid");
  const mended = await app.copyAll();
  await app.button("Format the text").click();
  await expect(app.button("Format the text")).toBeHidden();
  expect(await app.copyAll()).toBe(JSON.stringify(JSON.parse(mended), null, 2));
  await app.press("ControlOrMeta+Z");
  expect(await app.copyAll()).toBe(mended);
});

test("Undo and Redo across a large paste bring back each text with its own edits", async ({ app }) => {
  await app.paste("[1");
  await app.paste(`[\r\n${"0,\n".repeat(50_000)}0]`);
  await app.expectVerdict("valid");
  await app.press("ControlOrMeta+End", "x");
  await expect(app.problems).toContainText("Line 50002, column 3");
  await app.press("ControlOrMeta+Z", "ControlOrMeta+Z");
  await expect(app.lines).toHaveText("[1");
  await expect(app.problems).toContainText("Line 1");
  await app.press("ControlOrMeta+Shift+Z", "ControlOrMeta+Shift+Z");
  await expect(app.problems).toContainText("Line 50002, column 3");
});

test("a paste is refused by its size in bytes, and the text stays", async ({ app, page }) => {
  await app.paste("[1]");
  await page.evaluate(() => {
    // A real clipboard of this size takes many seconds.
    const clipboardData = { getData: () => "東".repeat(70_000_000) };
    document.activeElement.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }));
  });
  await expect(page.locator(".banner")).toContainText("210 MB, over the limit of 200 MB");
  await expect(app.lines).toHaveText("[1]");
});

test("a dump that is read only in part says so, and its row's fix converts all of it", async ({ app, page }) => {
  await app.open("dump.json", `[${"{'id': 7, 'ok': True},\n".repeat(2500)}{}]`);
  await expect(page.getByText("The rest of the text has not been read yet")).toBeVisible();
  await app.problems.getByRole("button", { name: /Convert to JSON/ }).click();
  await app.expectVerdict("valid");
});
