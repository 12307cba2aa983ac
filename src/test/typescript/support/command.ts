import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inject, onTestFinished } from "vitest";

/** A scratch folder that holds the files, with the built command line to run in it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "jsonproof-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const command = inject("command");
  const run = (words, input = "", flags = []) =>
    spawnSync(process.execPath, [...flags, command, ...(Array.isArray(words) ? words : words.split(" "))], {
      cwd: folder,
      input,
      encoding: "utf8",
    });
  return { folder, command, run, path: (name) => join(folder, name) };
}
