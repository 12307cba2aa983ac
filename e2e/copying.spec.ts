import { expect, test } from "./app.ts";

const REPLY = '{"users":[{"name":"Zo\\u00eb","pay":1.50},{"name":"zoë","tags":[1e3]}],"next":null}';
const FIRST_USER = '{\n  "name": "Zo\\u00eb",\n  "pay": 1.50\n}';
const selectedRow = (page) => page.getByRole("treeitem", { selected: true });
const expectCopied = (app, text) => expect.poll(() => app.clipboard()).toBe(text);

test("the tree is searched and unfolded, and a value is copied from it or from the cursor", async ({ app, page }) => {
  await app.paste(REPLY);
  await app.runCommand("Go to Tree");
  await page.getByRole("textbox", { name: "Search keys and values" }).fill("ZOË");
  await expect(page.locator(".tree-count")).toHaveText("1 of 2");
  await app.press("Enter");
  await expect(page.locator(".tree-count")).toHaveText("2 of 2");
  await expect(selectedRow(page).locator("mark")).toHaveText("zoë");
  await app.press("Shift+Enter", "ArrowDown", "ArrowUp", "ControlOrMeta+C");
  await expectCopied(app, FIRST_USER);
  await app.press("ControlOrMeta+F", "Escape");
  await app.button("Expand all").click();
  await expect(page.getByRole("treeitem")).toHaveCount(10);
  await app.button("Collapse all").click();
  await expect(page.getByRole("treeitem")).toHaveCount(3);

  await app.press("Escape", "ControlOrMeta+End", "ArrowLeft", "ArrowLeft", "ControlOrMeta+C");
  await expectCopied(app, "null");
  await app.press("Shift+ArrowLeft", "Shift+ArrowLeft", "ControlOrMeta+C");
  await expectCopied(app, "ul");
  await app.runCommand("Copy the value at the cursor");
  await expectCopied(app, "null");
});

test("an unfinished item turns the page red only after a pause, and a mistake or a paste at once", async ({
  app,
  page,
}) => {
  const squiggles = page.locator("#editor .squiggly-error");
  await app.paste("[1]");
  await app.expectVerdict("valid");
  await app.press("End", "ArrowLeft");
  // The pause ends only when the test says so. Playwright's own clock breaks Monaco's measuring of keys.
  await page.evaluate(() => {
    const { setTimeout } = window;
    const hold = (run, delay, ...rest) => {
      if (delay !== 1000) return setTimeout(run, delay, ...rest);
      window.addEventListener("pause", run, { once: true });
      return 0;
    };
    Object.assign(window, { setTimeout: hold });
  });
  const expectLook = (look) => expect(app.verdict).toHaveAttribute("data-look", look);

  await app.press(",");
  await app.expectVerdict("invalid");
  await expect(app.verdict).toHaveText("Typing…");
  await expect(app.problems.or(squiggles)).toHaveCount(0);
  await page.evaluate(() => window.dispatchEvent(new Event("pause")));
  await expectLook("invalid");
  await expect(app.problems).toHaveCount(1);
  await expect(squiggles).toHaveCount(1);

  await app.press("2");
  await expectLook("valid");
  await app.press("Space", "3");
  await expectLook("invalid");
  await app.press("Backspace");
  await expectLook("valid");
  await app.pasteAtCursor(",");
  await expectLook("invalid");
});

test.describe(() => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true });

  test("a value and its path are copied by touch", async ({ app, page }) => {
    await app.paste(REPLY);
    await page.getByRole("tab", { name: "Tree" }).tap();
    await app.button("Expand all").tap();
    await page.getByRole("treeitem", { name: "0: object" }).tap();
    await app.button("Copy the row's value").tap();
    await expectCopied(app, FIRST_USER);
    await page.locator(".cursor-path > button").tap();
    await page.getByRole("menuitem", { name: "JSONPath" }).tap();
    await expectCopied(app, "$.users[0]");
    await page.locator(".cursor-path > button").tap();
    await page.getByRole("menuitem", { name: "Copy the value" }).tap();
    await expectCopied(app, FIRST_USER);
  });
});
