import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { CORE_OPTIONS } from "./scripts/core-bundling.mjs";

export default defineConfig({
  resolve: { alias: { "meta-schemas": resolve(CORE_OPTIONS.alias["meta-schemas"]) } },
  test: {
    include: ["src/test/typescript/**/*.test.ts"],
    globalSetup: ["scripts/monaco-options.mjs", "src/test/typescript/support/build-command.ts"],
    testTimeout: 60_000,
    // No test leaves state behind, and loading the grammar anew for each file would take longer than most tests.
    isolate: false,
    restoreMocks: true,
    maxWorkers: "100%",
  },
});
