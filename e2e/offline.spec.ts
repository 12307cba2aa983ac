import { once } from "node:events";
import { appendFile, cp, readdir, readFile, rename, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { sealBuild } from "../scripts/offline.mjs";
import { SITE_FOLDER } from "../scripts/settings.mjs";
import { serveUnderSubPath } from "../scripts/sub-path-server.mjs";
import { App, expect, test } from "./app.ts";

test.use({ serviceWorkers: "allow" });

/** Replaces the site with a build that differs in one script. None of the old addresses is left. */
async function deploy(site) {
  const old = (await readdir(site)).find((name) => name.startsWith("app-"));
  await rename(join(site, old), join(site, "app"));
  await appendFile(join(site, "app", "page.js"), `\ndocument.title = "after ${old}";`);
  const html = join(site, "index.html");
  await writeFile(html, (await readFile(html, "utf8")).replaceAll(old, "app"));
  await sealBuild(site);
  return `after ${old}`;
}

test("the site works offline, and a deployment neither strands a page nor loses its text", async ({ page }, info) => {
  const site = info.outputPath("site");
  await cp(SITE_FOLDER, site, { recursive: true });
  const server = await serveUnderSubPath(0, site);
  const app = new App(page);
  try {
    await page.goto(server.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    let title = "";
    // Twice, since the build before the latest is kept in any case.
    for (const text of ["[1]", "{'a': 1}"]) {
      await app.paste(text);
      await expect(app.toast).toBeEmpty();
      title = await deploy(site);
      await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
      await expect(app.toast).toContainText("A new version");
    }
    await app.button("Fix all").click();
    await app.expectVerdict("valid");
    await page.reload();
    await expect(page).toHaveTitle(title);
    await expect(app.lines).toHaveText('{"a": 1}');
  } finally {
    server.close();
  }

  await page.reload();
  await expect(app.lines).toHaveText('{"a": 1}');
  await app.open("offline.json", "[1,]");
  await app.button("Fix all").click();
  await app.expectVerdict("valid");
  expect(await app.share()).toContain("#v1.");
});

test("a later program on the same port is shown, even if slow and failing, and the site clears out", async ({
  page,
}) => {
  const server = await serveUnderSubPath(0);
  await page.goto(server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  server.close();
  const later = createServer((_, response) => {
    setTimeout(() => response.writeHead(500, { "content-type": "text/html" }).end("<h1>Later</h1>"), 2500);
  });
  await once(later.listen(Number(new URL(server.url).port), "127.0.0.1"), "listening");
  try {
    await page.reload();
    await expect(page.getByRole("heading")).toHaveText("Later");
    const left = async () => [...(await navigator.serviceWorker.getRegistrations()), ...(await caches.keys())].length;
    await expect.poll(() => page.evaluate(left)).toBe(0);
  } finally {
    later.close().closeAllConnections();
  }
});
