import { rm } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { runCommand } from "./packages.mjs";
import { LIBRARY_FOLDER } from "./settings.mjs";

export async function buildLibrary() {
  await rm(LIBRARY_FOLDER, { recursive: true, force: true });
  await build({
    entryPoints: { index: "src/main/typescript/index.ts" },
    outdir: LIBRARY_FOLDER,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    packages: "external",
    target: "es2023",
  });
  runCommand("typescript", "tsc", ["--project", "tsconfig.lib.json", "--outDir", join(LIBRARY_FOLDER, "types")]);
}
