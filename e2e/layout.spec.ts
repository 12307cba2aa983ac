import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./app.ts";

const widthOf = async (locator) => (await locator.boundingBox()).width;

test("the theme follows the system until one is chosen, and the choice is kept", async ({ app, page }) => {
  const editor = page.locator("#editor > .monaco-editor");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(editor).toHaveClass(/vs-dark/);
  await page.emulateMedia({ contrast: "more" });
  await expect(editor).toHaveClass(/hc-black/);
  await app.runCommand("Theme: Light");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "vs");
  await page.reload();
  await expect(page.getByRole("combobox", { name: "Theme" })).toHaveValue("vs");
  await expect(editor).not.toHaveClass(/hc-black|vs-dark/);
});

test("the page follows axe's best practices, beyond the rules of WCAG", async ({ app, page }) => {
  const violations = async () =>
    (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  expect(await violations()).toEqual([]);
  await page.getByRole("button", { name: "Common mistakes" }).click();
  await app.expectVerdict("invalid");
  expect(await violations()).toEqual([]);
});

test("the panel can be resized, closed and opened", async ({ app, page }) => {
  const panel = page.getByRole("region", { name: "Panel" });
  const handle = page.getByRole("separator", { name: "Panel size" });
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(page.viewportSize().width - 600, 300);
  await page.mouse.up();
  await expect.poll(() => widthOf(panel)).toBeCloseTo(600, -1);
  await handle.press("ArrowRight");
  await expect.poll(() => widthOf(panel)).toBeLessThan(580);
  await page.getByRole("button", { name: "Close the panel" }).click();
  await expect(panel).toBeHidden();
  await app.runCommand("Show or hide the panel");
  await expect(page.getByRole("tab", { name: "Problems" })).toBeVisible();
});

test("on a phone the panel is below the editor, and every control is on the screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.getByRole("button", { name: "Common mistakes" }).click();
  await app.expectVerdict("invalid");
  await app.dialect.selectOption("JSON Lines");
  const editor = await page.locator("#editor").boundingBox();
  const panel = await page.getByRole("region", { name: "Panel" }).boundingBox();
  expect(editor.x + editor.width).toBe(360);
  expect(panel.y).toBeGreaterThanOrEqual(editor.y + editor.height - 1);
  for (const control of await page.locator(".toolbar .button, #verdict strong").all()) {
    await expect(control).toBeInViewport({ ratio: 0.99 });
  }
});
