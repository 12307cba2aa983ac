import { expect, test } from "./app.ts";

const TYPES = ["string", "number", "boolean", "null", "object", "array"];
const ALL_TYPES = '{"string": "", "number": 1, "boolean": true, "null": null, "object": {}, "array": []}';

const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
const records = (count) => Array.from({ length: count }, (_, index) => ({ [`id${index}`]: index }));

test("each type gives its name its own colour, the one in the legend", async ({ app, page }) => {
  await app.paste(ALL_TYPES);
  const colours = new Set();
  for (const type of TYPES) {
    await expect(app.names(type)).toHaveText(`"${type}"`);
    const colour = await colourOf(page.locator(".legend").getByText(type));
    await expect(app.names(type)).toHaveCSS("color", colour);
    colours.add(colour);
  }
  expect(colours.size).toBe(6);
});

test("names keep their colours while the text has errors", async ({ app }) => {
  await app.paste(ALL_TYPES.replace("1,", "1").slice(0, -1));
  await app.expectVerdict("invalid");
  for (const type of TYPES) await expect(app.names(type)).toHaveText(`"${type}"`);
});

test("the range is exact when a name has escapes", async ({ app }) => {
  await app.paste(String.raw`{"😀": null, "a\u0041\"b": 1}`);
  await expect.poll(async () => (await app.names("number").allTextContents()).join("")).toBe(String.raw`"a\u0041\"b"`);
});

test("a colour follows the value's type, and is never absent on the way", async ({ app, page }) => {
  await app.paste('{"a": 1}');
  await expect(app.names("number")).toHaveCount(1);
  const watch = await app.lines.evaluateHandle((lines) => {
    const seen = { isUncoloured: false };
    const observer = new MutationObserver(() => {
      seen.isUncoloured ||= !lines.querySelector('[class*="-member"]');
    });
    observer.observe(lines, { childList: true, subtree: true });
    return seen;
  });
  await app.press("ArrowLeft");
  await page.keyboard.type("2345", { delay: 30 });
  await app.press("ControlOrMeta+Shift+ArrowLeft");
  await app.pasteAtCursor("[]");
  await expect(app.names("array")).toHaveText('"a"');
  expect(await watch.jsonValue()).toEqual({ isUncoloured: false });
});

test("values, escapes and invalid escapes differ, and an open string ends with its line", async ({ app }) => {
  await app.paste('["text\\n\\q", "open\n12, true, null]');
  const pieces = ["text", "\\n", "\\q", "12", "true", "null"];
  const colours = () => Promise.all(pieces.map((piece) => colourOf(app.lines.getByText(piece))));
  await expect.poll(async () => new Set(await colours()).size).toBe(pieces.length);
});

for (const [shape, text] of [
  ["a long document", JSON.stringify(records(20_000), null, 2)],
  ["one long line", JSON.stringify(records(20_000))],
  ["a document with too many errors to read", JSON.stringify(records(20_000), null, 2).replaceAll("},", "}")],
]) {
  test(`names are coloured at the end of ${shape}`, async ({ app }) => {
    await app.open("records.json", text);
    await expect(app.names("number").first()).toHaveText('"id0"');
    await app.press("ControlOrMeta+End");
    await expect(app.names("number").filter({ hasText: '"id19999"' })).toBeVisible();
  });
}
