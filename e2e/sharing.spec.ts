import { randomBytes } from "node:crypto";
import { expect, test } from "./app.ts";
import frozen from "./fixtures/link-v1.json" with { type: "json" };
import { storedDrafts } from "./storage.ts";

test("a link carries the text to another tab, and no request does", async ({ app, context }) => {
  const requests = [];
  context.on("request", (request) => requests.push(request));
  const text = '{"<img src=x>": "[confidential](https://example.com)"}';
  await app.open("confidential.json", text);
  await app.download();
  const link = await app.share();
  const other = await app.newTab(link);
  await other.expectVerdict("valid");
  expect(await other.copyAll()).toBe(text);

  expect(requests.length).toBeGreaterThan(5);
  for (const request of requests) {
    const sent = JSON.stringify([request.url().split("#")[0], await request.allHeaders()]);
    expect([request.method(), request.postData()]).toEqual(["GET", null]);
    expect(sent).not.toContain("confidential");
    expect(sent).not.toContain(new URL(link).hash.slice(4, 24));
  }
});

test("a link of version 1 opens beside the draft", async ({ app, page }) => {
  await app.paste('["mine"]');
  await page.goto(`./#${frozen.fragment}`);
  await expect(app.lines).toContainText("9007199254740993");
  await expect(app.dialect).toHaveValue("jsonc");
  await app.button("Back to your text").click();
  await expect(app.lines).toHaveText('["mine"]');
  expect(page.url()).not.toContain("#");

  await page.goto(`./#${frozen.fragment}`);
  await app.reload();
  await expect(app.toast).toContainText("Your draft is kept");
  expect(await app.copyAll()).toBe(frozen.shared.text);
  await app.paste("[2]");
  await expect(page).not.toHaveURL(/#/);
  expect(await storedDrafts(page)).toHaveLength(2);
  expect(await storedDrafts(page)).toContainEqual(
    expect.objectContaining({ preview: "[2]", parts: frozen.shared.parts }),
  );
  await app.chooseMore("Other drafts…");
  await app.button("Restore").click();
  await expect(app.lines).toHaveText('["mine"]');
});

test("a link that cannot be opened or made says why, and the text stays", async ({ app, page }) => {
  await app.paste("[1]");
  await page.goto(`./#${frozen.fragment.slice(0, -9)}`);
  await expect(app.banners).toContainText("This link is damaged");
  await page.goto("./#v2.abc");
  await expect(app.banners).toContainText("newer version");
  await expect(app.lines).toHaveText("[1]");
  await app.open("noise.json", `"${randomBytes(60_000).toString("base64")}"`);
  await app.button("Share").click();
  await expect(app.toast).toContainText("too long for a link");
});
