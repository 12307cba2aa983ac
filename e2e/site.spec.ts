import { expect, test } from "./app.ts";

test("everything loads from under the site's own sub-path", async ({ app, page, context, baseURL }) => {
  const urls = [];
  context.on("request", (request) => urls.push(request.url()));
  await app.reload();
  await app.paste("[1,]");
  await app.expectVerdict("invalid");
  await app.press("ControlOrMeta+F");
  await expect(page.locator(".find-widget")).toBeVisible();
  expect(new URL(baseURL).pathname).toBe("/repo/");
  expect(urls).toContainEqual(expect.stringMatching(/\/repo\/app-\w+\/service\.worker\.js$/));
  expect(urls.filter((url) => !url.startsWith(baseURL))).toEqual([]);
});

test("the content security policy allows code only from the site itself, and no eval", async ({ app }) => {
  const policy = await app.page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toContain("default-src 'self'");
  const forSchemas = "connect-src 'self' https: http://localhost:* http://127.0.0.1:*;";
  expect(policy).toContain(forSchemas);
  expect(policy.replace(forSchemas, "")).not.toMatch(/unsafe-eval|https?:|\*/);
});

test("the licences of the bundled packages are published", async ({ request }) => {
  const notices = await (await request.get("licences.txt")).text();
  for (const name of ["monaco-editor", "antlr4ng", "preact", "comlink"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
});
