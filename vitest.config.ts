import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/test/typescript/**/*.test.ts"],
    globalSetup: ["scripts/monaco-options.mjs", "src/test/typescript/support/build-command.ts"],
    testTimeout: 30_000,
  },
});
