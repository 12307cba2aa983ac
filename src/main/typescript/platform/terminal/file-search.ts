import { readdirSync, statSync } from "node:fs";
import { isAbsolute, join, sep } from "node:path";
import { globSync } from "tinyglobby";
import { dialectOfFile } from "../../core/issues/dialect.ts";

const SKIPPED = ["node_modules", ".git"];

/** The JSON files of any dialect under a folder. Links to folders are not followed, so the walk ends. */
export function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED.includes(entry.name) ? [] : filesOrFault(path);
    const isJson = /\.json$/i.test(entry.name) || dialectOfFile(entry.name) !== undefined;
    return isJson && (entry.isFile() || (entry.isSymbolicLink() && !isFolder(path))) ? [path] : [];
  });
}

/** A skipped folder is searched only where the pattern names it. */
export function filesMatching(pattern: string): string[] {
  const portable = pattern.replaceAll(sep, "/");
  const skipped = SKIPPED.filter((name) => !portable.split("/").includes(name));
  const ignore = skipped.map((name) => `**/${name}/**`);
  const files = globSync(portable, { dot: true, ignore, absolute: isAbsolute(pattern), expandDirectories: false });
  // `ignore` does not reach above the working folder.
  return files.filter((file) => !file.split("/").some((name) => skipped.includes(name))).sort();
}

/** A folder that cannot be read stands for itself, and is named when its turn comes. It must not pass unseen. */
function filesOrFault(folder: string): string[] {
  try {
    return filesIn(folder);
  } catch {
    return [folder];
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
