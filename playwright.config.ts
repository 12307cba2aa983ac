import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/browser.mjs";
import { TEST_PORT } from "./scripts/settings.mjs";
import { SUB_PATH } from "./scripts/sub-path-server.mjs";

export default defineConfig({
  testDir: "e2e",
  outputDir: `test-results/${TEST_PORT}`,
  globalSetup: "./e2e/serve-site.ts",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // The tests paste through the clipboard. Each headless browser on Linux has its own; elsewhere they may share one.
  workers: process.platform === "linux" ? 2 : 1,
  fullyParallel: true,
  retries: 0,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: `http://127.0.0.1:${TEST_PORT}${SUB_PATH}`,
    // A new context is a new window and new processes, which cost more than the page does. Between tests Playwright
    // leaves the page, closes other tabs, and clears storage, caches, routes and emulation: see e2e/isolation.spec.ts.
    reuseContext: true,
    permissions: ["clipboard-read", "clipboard-write"],
    // Only offline.spec.ts wants one. Elsewhere it would store the whole build, and hide requests from routes.
    serviceWorkers: "block",
    launchOptions: await chromiumOptions(),
  },
});
