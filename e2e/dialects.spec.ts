import { expect, test } from "./app.ts";

test("a dialect is offered, picked or commanded, and the verdict names it", async ({ app, page }) => {
  await expect(app.dialect).toHaveValue("json");
  await app.paste("[1, /* two */ 2,]");
  await app.button("Switch to JSONC").click();
  await expect(app.verdict).toHaveText("Valid JSONC");
  await expect(page.locator(".placeholder")).toContainText("valid JSONC");

  await app.paste("['a', 0xFF, \"b\", 1]");
  await app.dialect.selectOption("JSON5");
  await expect(app.verdict).toHaveText("Valid JSON5");
  // Read in one go, because Monaco replaces the elements as it redraws.
  const shareColour = (...texts) =>
    app.lines.evaluate((lines, wanted) => {
      const tokens = [...lines.querySelectorAll("span > span")];
      const found = wanted.map((text) => tokens.find((token) => token.textContent === text));
      return found.every(Boolean) && new Set(found.map((token) => getComputedStyle(token).color)).size === 1;
    }, texts);
  await expect.poll(() => shareColour("'a'", '"b"')).toBe(true);
  await expect.poll(() => shareColour("0xFF", "1")).toBe(true);

  await app.paste("[1]\n[2]");
  await app.runCommand("Dialect: JSON Lines");
  await expect(app.verdict).toHaveText("Valid JSON Lines");
});

test("a file's name chooses its dialect, which comes back with Undo", async ({ app }) => {
  await app.open("tsconfig.json", "{} // options");
  await expect(app.verdict).toHaveText("Valid JSONC");
  await app.open("data.json", "{} // data");
  await app.expectVerdict("invalid");
  await expect(app.dialect).toHaveValue("json");
  await app.press("ControlOrMeta+Z");
  await expect(app.verdict).toHaveText("Valid JSONC");
  await expect(app.dialect).toHaveValue("jsonc");
});
