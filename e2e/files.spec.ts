import { truncate, writeFile } from "node:fs/promises";
import { expect, test } from "./app.ts";

test("the Open button opens a file, and Undo brings back the text before it", async ({ app, page }) => {
  await app.paste("[1,]");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await (await chooser).setFiles("package.json");
  await expect(app.lines).toContainText("jsonproof");
  await app.expectVerdict("valid");
  await app.press("ControlOrMeta+Z");
  await expect(app.lines).toHaveText("[1,]");
  await app.expectVerdict("invalid");
  await app.press("ControlOrMeta+Shift+Z");
  await expect(page.locator(".file-name")).toHaveText("package.json");
});

test("a dropped file opens", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{"é": true}'], "dropped.json"));
    return transfer;
  });
  await app.lines.dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByText("Drop the file to check it")).toBeVisible();
  await app.lines.dispatchEvent("drop", { dataTransfer });
  await expect(app.names("boolean")).toHaveText('"é"');
  await expect(page.locator(".size")).toHaveText("12 bytes");
  await expect(page.getByText("Drop the file to check it")).toBeHidden();
});

for (const [ends, text] of [
  ["CRLF", '{\r\n"a": 1,\r\n"b": 2,\r\n"c": True}'],
  ["CR", '{\r"a": 1,\r"b": 2,\r"c": True}'],
  ["mixed", '{\r\n"a": 1,\n"b": 2,\r"c": True}'],
]) {
  test(`places stay right through edits with ${ends} line ends`, async ({ app }) => {
    await app.open("ends.json", text);
    await expect(app.problems).toContainText("Line 4, column 6");
    await app.problems.click();
    await app.press("Delete");
    await app.pasteAtCursor("\n\nt");
    await app.expectVerdict("valid");
    await expect(app.names("boolean")).toHaveText('"c"');
  });
}

test("a byte-order mark shifts nothing, in a file or in a paste", async ({ app }) => {
  await app.open("marked.json", '\ufeff{"file": 1}');
  await app.expectVerdict("valid");
  await expect(app.names("number")).toHaveText('"file"');
  await app.paste(`\ufeff{"a": 1}${"\n".repeat(600_000)}`);
  await expect(app.problems).toHaveText([/byte.order mark/i]);
  await expect(app.names("number")).toHaveText('"a"');
});

test("bytes that are not UTF-8 are an error until they are replaced", async ({ app }) => {
  await app.open("latin.json", Buffer.from('["caf\xe9"]', "latin1"));
  await app.expectVerdict("invalid");
  await expect(app.problems).toContainText("UTF-8");
  await app.paste('["café"]');
  await app.expectVerdict("valid");
});

test("a file over the limit is refused, and the text stays", async ({ app, page }, testInfo) => {
  const path = testInfo.outputPath("huge.json");
  await writeFile(path, "");
  await truncate(path, 250_000_000);
  await app.paste("[1]");
  await page.locator("#open-file").setInputFiles(path);
  await expect(page.locator(".banner")).toContainText("250 MB, over the limit of 200 MB");
  await expect(app.lines).toHaveText("[1]");
});

test("a large paste lands at the cursor, and is one undo step", async ({ app, page }) => {
  await app.paste("[0]");
  await app.press("Home", "ArrowRight");
  await app.pasteAtCursor("12345678,\n".repeat(100_000));
  await expect(page.locator(".size")).toHaveText("1 MB");
  await app.expectVerdict("valid");
  await expect(app.cursorPlace).toHaveText("Line 100001, column 1");
  await app.press("ControlOrMeta+Z");
  await expect(app.lines).toHaveText("[0]");
});

test("Copy works without the clipboard interface, as over plain http", async ({ app, page }) => {
  await app.paste("[1, 2]");
  await app.expectVerdict("valid");
  await page.evaluate(async () => {
    await navigator.clipboard.writeText("nothing was copied");
    Object.defineProperty(navigator, "clipboard", { value: undefined, configurable: true });
  });
  await app.button("Copy").click();
  await expect(app.toast).toContainText("Copied");
  await page.evaluate(() => Reflect.deleteProperty(navigator, "clipboard"));
  expect(await app.clipboard()).toBe("[1, 2]");
});
