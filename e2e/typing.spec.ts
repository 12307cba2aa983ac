import { expect, test } from "./app.ts";

const VALUE = { a: [[], { "]": "}\\" }], 'b"': ["[{ ", {}] };
const INDENTED = JSON.stringify(VALUE, null, 1);

test("a document typed key by key, closers included, is that document", async ({ app, page }) => {
  for (const text of [JSON.stringify(VALUE), INDENTED, INDENTED.replace(/^ +/gm, "")]) {
    await app.selectAll();
    await app.press("Delete");
    await page.keyboard.type(text);
    expect(JSON.parse(await app.copyAll())).toEqual(VALUE);
  }
});

test("closers are still supplied, and only one's own is replaced", async ({ app, page }) => {
  await app.selectAll();
  await page.keyboard.type('{\n"a": 1\n}');
  expect(await app.copyAll()).toBe('{\n  "a": 1\n}');
  await app.press("Delete");
  await page.keyboard.type("[\n[1]");
  await app.press("Backspace", "]");
  expect(await app.copyAll()).toBe("[\n  [1]\n]");
});

test("in a text that Monaco does not tokenize, a string gets no closers", async ({ app, page }) => {
  await app.open("long.json", `["${"x".repeat(11_000)}",\n\n0]`);
  await app.expectVerdict("valid");
  await app.press("ControlOrMeta+End", "ArrowUp");
  await page.keyboard.type('{\n"[ ": "{\\" \\\\"\n},');
  expect(JSON.parse(await app.copyAll())[1]).toEqual({ "[ ": '{" \\' });
});
