// What Monaco lays over the text.
import { expect, test } from "./app.ts";

const THEMES = {
  vs: ["light", "no-preference"],
  "vs-dark": ["dark", "no-preference"],
  "hc-light": ["light", "more"],
  "hc-black": ["dark", "more"],
};
const TEXT = `{"applyMonacoConfiguration": true,\n"cursorStyle": "lin"\n}`;

/** Runs in the page. Each piece of text must have 4.5:1 contrast on an opaque fill within the surface. */
function unreadableIn(surface) {
  const channels = (colour) => colour.match(/[\d.]+/g).map(Number);
  const over = (ground, [red, green, blue, alpha = 1]) =>
    [red, green, blue].map((channel, at) => ground[at] + (channel - ground[at]) * alpha);
  const level = (colour) => {
    const [red, green, blue] = colour.map((byte) => (byte <= 10 ? byte / 3295 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const hasText = (element) => [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
  const shown = [...surface.querySelectorAll("*")].filter(
    (element) => hasText(element) && element.checkVisibility() && !element.closest(".disabled"),
  );
  if (shown.length === 0) return ["no text"];
  return shown.flatMap((element) => {
    const fills = [];
    for (let at = element; surface.contains(at); at = at.parentElement) {
      fills.unshift(channels(getComputedStyle(at).backgroundColor));
    }
    if (!fills.some(([, , , alpha = 1]) => alpha === 1)) return [`${element.textContent}: no background`];
    const ground = fills.reduce(over, [0, 0, 0]);
    const levels = [ground, over(ground, channels(getComputedStyle(element).color))].map(level);
    const contrast = Math.max(...levels) / Math.min(...levels);
    return contrast >= 4.5 ? [] : [`${element.textContent}: ${contrast.toFixed(2)}`];
  });
}

async function expectReadable(page, selector) {
  const surface = page.locator(`${selector}:visible`);
  await expect(surface).toHaveText(/\S/);
  for (const [theme, [colorScheme, contrast]] of Object.entries(THEMES)) {
    await page.emulateMedia({ colorScheme, contrast });
    await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
    await expect.poll(() => surface.evaluate(unreadableIn), { message: `${selector} in ${theme}` }).toEqual([]);
  }
  await page.keyboard.press("Escape");
}

async function expectCommonSurfaces(app, editor) {
  const { page } = app;
  await page
    .locator(`${editor} .view-line`)
    .first()
    .click({ button: "right", position: { x: 4, y: 4 } });
  await app.press("ArrowDown");
  await expectReadable(page, ".monaco-menu-container");
  await app.press("ControlOrMeta+End", "ArrowUp", "End", "ArrowLeft", "ArrowLeft", "Control+Space");
  await expectReadable(page, `${editor} .suggest-widget`);
  await app.press("ControlOrMeta+K", "ControlOrMeta+I");
  await expectReadable(page, `${editor} .monaco-hover`);
  await app.press("ControlOrMeta+F");
  await expectReadable(page, `${editor} .find-widget`);
}

test("every surface of the main editor is opaque and readable in every theme", async ({ app, page }) => {
  await app.paste(TEXT);
  await app.expectVerdict("invalid");
  await expectCommonSurfaces(app, "#editor");
  await app.press("ControlOrMeta+.");
  await expectReadable(page, ".action-widget");
  await app.press("F8");
  // Its heading is a tint, in a gap between the lines.
  await expectReadable(page, ".zone-widget .body");
  await app.press("F1");
  await expectReadable(page, ".quick-input-widget");
});

test("so is every surface of the schema's editor", async ({ app, page }) => {
  await page.getByRole("tab", { name: "Schema" }).click();
  await page.getByRole("textbox", { name: "Schema text" }).focus();
  await app.pasteAtCursor('{\n"type": "str"\n}');
  await expect(page.locator("#schema-editor .squiggly-error")).not.toHaveCount(0);
  await expectCommonSurfaces(app, "#schema-editor");
});

test("sticky lines keep their colours after a jump, and a string differs from its name", async ({ app, page }) => {
  const list = Array.from({ length: 600 }, () => ({ name: "value" }));
  await app.open("list.json", JSON.stringify({ first: list, outer: { list } }, null, 2));
  await app.expectVerdict("valid");
  await app.press("ControlOrMeta+End");
  await expect(page.locator(".sticky-widget .object-member")).toHaveText('"outer"');
  await expect(page.locator(".sticky-widget .array-member")).toHaveText('"list"');
  const name = await app
    .names("string")
    .last()
    .evaluate((element) => getComputedStyle(element).color);
  await expect(app.lines.getByText('"value"').last()).not.toHaveCSS("color", name);
  await expectReadable(page, ".sticky-widget");
});
