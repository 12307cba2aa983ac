// Installs the dependencies where any is missing or out of date, so that a fresh clone needs one command.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { readManifest } from "./packages.mjs";

const { dependencies, devDependencies } = readManifest(".");
const isInstalled = ([name, version]) =>
  existsSync(`node_modules/${name}/package.json`) && readManifest(`node_modules/${name}`).version === version;

if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund --ignore-scripts", {
    shell: true,
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
}
