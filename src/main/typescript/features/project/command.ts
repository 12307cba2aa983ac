import { join } from "node:path";
import type { Project } from "../../platform/terminal/command.ts";
import { folderHolding } from "../../platform/terminal/terminal.ts";

const FILE_NAME = "jsonproof.json";

/** The settings in the named file, or else in the nearest one from the working folder upward. */
export async function findProject(named: string | undefined): Promise<Project | undefined> {
  const folder = folderHolding(FILE_NAME, process.cwd());
  const path = named ?? (folder && join(folder, FILE_NAME));
  return path === undefined ? undefined : (await import("./command/read.ts")).readProject(path);
}
