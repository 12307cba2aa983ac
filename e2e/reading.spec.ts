import { expect, test } from "./app.ts";

const replyOf = (count: number) =>
  JSON.stringify({ first: true, body: '{"n":1.0}', users: Array.from({ length: count }, (_, id) => ({ id, a: "b" })) });

test("a pasted reply shows its start, its shape and what to do next", async ({ app, page }) => {
  const offers = page.locator(".offers");
  await expect(page.locator(".edit-bar")).toBeHidden();
  for (const count of [9000, 500]) {
    await app.paste(replyOf(count));
    await expect(offers).toContainText(`array of ${count.toLocaleString("en")} items`);
    await expect(app.cursorPlace).toHaveText("Line 1, column 1");
    await expect(app.lines).toContainText('"first"');
  }
  await page.getByRole("checkbox", { name: "Format on paste" }).check();
  await app.button("Format the text").click();
  await expect(app.button("Format the text")).toBeHidden();
  await app.button("Unpack").click();
  await expect(offers).toContainText("body object of 1 member");
  await offers.getByRole("button", { name: "users" }).click();
  await expect(app.cursorPlace).toHaveText("Line 6, column 3");

  await app.reload();
  await app.expectVerdict("valid");
  await app.paste('{"a":[1]}');
  await expect(app.toast).toContainText("Formatted on paste");
  expect(await app.copyAll()).toBe('{\n  "a": [\n    1\n  ]\n}');
  await app.press("ControlOrMeta+Z");
  expect(await app.copyAll()).toBe('{"a":[1]}');
});

test("New document leaves the last one to Undo and in its draft", async ({ app, page }) => {
  await app.open("old.jsonc", "[1] // kept");
  await app.chooseMore("New document");
  await app.expectVerdict("empty");
  await expect(app.dialect).toHaveValue("json");
  await expect(page.locator(".file-name")).toBeEmpty();
  await app.press("ControlOrMeta+Z");
  await expect(app.dialect).toHaveValue("jsonc");
  await expect(app.lines).toContainText("kept");
  await app.runCommand("New document");
  await app.paste("[2]");
  await app.chooseMore("Other drafts…");
  await expect(page.getByRole("dialog")).toContainText("old.jsonc");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test("paste, format, fix, copy, clear and undo need only taps", async ({ app, page }) => {
    const tap = (action: string) => page.locator(`[data-action="${action}"]`).tap();
    await page.evaluate(() => navigator.clipboard.writeText('{"a":1,"b":[2,]}'));
    await tap("paste");
    await app.expectVerdict("invalid");
    await tap("format");
    await expect(app.toast).toContainText("still not valid");
    await expect(app.problems).toContainText("Line 4, column 6");
    await tap("fix-all");
    await app.expectVerdict("valid");
    await tap("clear");
    await app.expectVerdict("empty");
    await tap("undo");
    await app.expectVerdict("valid");
    await tap("copy");
    await expect.poll(() => app.clipboard()).toBe('{\n  "a": 1,\n  "b": [\n    2\n  ]\n}');

    await page.evaluate(() => {
      navigator.clipboard.readText = () => Promise.reject(new DOMException("Denied", "NotAllowedError"));
    });
    await tap("paste");
    await expect(app.toast).toContainText("Allow it in the site's settings");
  });
});
