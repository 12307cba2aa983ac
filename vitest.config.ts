import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/test/typescript/**/*.test.ts"],
    globalSetup: "scripts/monaco-options.mjs",
    testTimeout: 30_000,
  },
});
