import { expect, test } from "./app.ts";

/** Visits again, with the full page's script held back until the function that it gives is called. */
async function visitSlowly(page) {
  let arrive = (_how) => {};
  const arrival = new Promise((resolve) => {
    arrive = resolve;
  });
  await page.route("**/page.js", async (route) => ((await arrival) === "never" ? route.abort() : route.continue()));
  await page.reload({ waitUntil: "commit" });
  await expect(page.locator(".first-text")).toBeFocused();
  return async (how) => {
    arrive(how);
    if (how !== "never") await page.locator("#editor .view-lines").waitFor();
  };
}

/** Where the frame's parts stand. */
const frameOf = (page) =>
  page
    .locator(".toolbar .button, .edit-bar .button, [role=tab], .editor-area, .empty-state h2, #verdict")
    .evaluateAll((parts) =>
      parts
        .filter((part) => part.checkVisibility())
        .map((part) => {
          const { x, y, width, height } = part.getBoundingClientRect();
          return [part.getAttribute("data-action") ?? part.tagName, ...[x, y, width, height].map(Math.round)].join(" ");
        }),
    );

for (const width of [1280, 360]) {
  test(`at ${width} px the frame is painted in the chosen theme before the editor, and nothing moves when that comes`, async ({
    app,
    page,
  }) => {
    await page.getByRole("combobox", { name: "Theme" }).selectOption("Dark");
    await page.setViewportSize({ width, height: 700 });
    const arrive = await visitSlowly(page);
    await expect(page.locator("html")).toHaveAttribute("data-theme", "vs-dark");
    await expect(page.getByRole("heading", { name: "Paste JSON, or drop a file" })).toBeVisible();
    const first = await frameOf(page);
    await arrive();
    await app.expectVerdict("empty");
    expect(first).toEqual(await frameOf(page));
  });
}

test("an early paste and keys are checked at once, go on in the editor, and win over the draft", async ({
  app,
  page,
}) => {
  await app.paste('["draft"]');
  await app.expectVerdict("valid");
  const arrive = await visitSlowly(page);
  await app.pasteAtCursor('{"a": 1,}');
  await expect(app.problems).toContainText("Trailing comma");
  await app.press("End", "ArrowLeft");
  await page.keyboard.type(' "b": 2');
  await app.expectVerdict("valid");
  await arrive();
  await expect(app.toast).toContainText("Your earlier draft is kept");
  await page.keyboard.type("3");
  expect(await app.copyAll()).toBe('{"a": 1, "b": 23}');
  await app.chooseMore("Other drafts…");
  await expect(page.getByRole("dialog")).toContainText('["draft"]');
});

test("an early file, or a text too long for a text area, arrives whole", async ({ app, page }) => {
  let arrive = await visitSlowly(page);
  const drop = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["// note\n[1,]"], "settings.jsonc"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer: drop });
  await expect(app.verdict).toContainText("Valid JSONC");
  await arrive();
  await expect(page.locator(".file-name")).toHaveText("settings.jsonc");
  await expect(app.verdict).toContainText("Valid JSONC");
  // The checker is the first page's, and must outlive what that leaves behind.
  await page.requestGC();
  await app.paste("[");
  await app.expectVerdict("invalid");

  arrive = await visitSlowly(page);
  const long = `[\n${"1234567,\n".repeat(30_000)}]`;
  await app.pasteAtCursor(long);
  await expect(app.problems).toContainText("Line 30001");
  await arrive();
  expect(await app.copyAll()).toBe(long);
});

test("if the editor does not load the page says so, and the text stays through another try", async ({ app, page }) => {
  const arrive = await visitSlowly(page);
  await page.keyboard.type("[1 2]");
  await arrive("never");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expect(page.locator(".first-text")).toHaveValue("[1 2]");
  await app.expectVerdict("invalid");
  await page.unroute("**/page.js");
  await app.button("Try again").click();
  await expect(app.lines).toHaveText("[1 2]");
});

test("Help leads to the manual, whose links lead to its pages", async ({ app, page }) => {
  await app.chooseMore("Help and shortcuts");
  await page.goto(await page.getByRole("link", { name: "manual" }).evaluate((link) => link.href));
  await page.getByRole("link", { name: "Files", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Offline" })).toBeVisible();
});
