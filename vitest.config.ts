import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["src/test/typescript/**/*.test.ts"], testTimeout: 30_000 },
});
