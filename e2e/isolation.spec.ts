import { expect, test } from "./app.ts";
import { storedDrafts } from "./storage.ts";

// Tests share a browser context. These two run in one, in order, and each leaves behind what the other must not find.
test.describe.configure({ mode: "default" });

for (const turn of ["first", "second"]) {
  test(`the ${turn} test finds nothing of an earlier one`, async ({ app, page, context }) => {
    const found = await page.evaluate(() => ({
      stored: [localStorage.left, sessionStorage.left, document.cookie, Reflect.get(window, "left")].filter(Boolean),
      isDark: matchMedia("(prefers-color-scheme: dark)").matches,
      isOnline: navigator.onLine,
      width: innerWidth,
      now: Date.now(),
    }));
    expect(found).toMatchObject({ stored: [], isDark: false, isOnline: true, width: 1280 });
    expect(found.now).toBeGreaterThan(0);
    expect(context.pages()).toHaveLength(1);
    expect(await storedDrafts(page)).toEqual([]);

    await app.paste("[1]");
    await app.expectVerdict("valid");
    await expect.poll(() => storedDrafts(page)).toHaveLength(1);
    await page.evaluate(() => {
      localStorage.left = "yes";
      sessionStorage.left = "yes";
    });
    await context.addCookies([{ name: "left", value: "yes", url: page.url() }]);
    await page.addInitScript("window.left = true");
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 640 });
    await page.clock.setFixedTime(0);
    await context.newPage();
    await context.route("**", (route) => route.abort());
    await context.setOffline(true);
  });
}
