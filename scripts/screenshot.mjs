// Takes the README's picture from the built site.
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./browser.mjs";
import { serveUnderSubPath } from "./sub-path-server.mjs";

const site = await serveUnderSubPath(0);
const browser = await chromium.launch(await chromiumOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1080, height: 520 }, deviceScaleFactor: 2 });
  await page.goto(site.url);
  await page.getByRole("button", { name: "Common mistakes" }).click();
  await page.locator(".problem-main").first().click();
  await page.locator(".squiggly-error").first().waitFor();
  await page.locator(".object-member").first().waitFor();
  await page.screenshot({ path: "docs/screenshot.png" });
} finally {
  await browser.close();
  site.close();
}
