// Which files a search passes over. A file that is named is never asked about.

import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import picomatch from "picomatch";
import { folderHolding } from "./terminal.ts";

export type PathTest = (path: string) => boolean;

/** From the folder, with slashes. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/**
 * Globs that start from a folder. One without a slash matches at any depth, one for a folder matches all in it, and a
 * later one with `!` takes back an earlier.
 */
export function globTest(globs: readonly string[], folder: string): PathTest {
  const tests = globs.map((glob) => {
    const bare = glob.replace(/^!/, "").replace(/\/+$/, "");
    const whole =
      isAbsolute(bare) && bare.startsWith(folder + sep)
        ? pathFrom(folder, bare)
        : bare.includes("/")
          ? bare.replace(/^\.?\//, "")
          : `**/${bare}`;
    return { matches: picomatch([whole || ".", `${whole}/**`], { dot: true }), isTakenBack: glob.startsWith("!") };
  });
  return (path) => tests.findLast(({ matches }) => matches(pathFrom(folder, path) || "."))?.isTakenBack === false;
}

/** The `.gitignore` files that bear on a search from one folder. Those above it count unless they ignore that very folder. */
export class GitIgnores {
  readonly #top: string;
  readonly #rules = new Map<string, Ignore | undefined>();

  constructor(start: string) {
    const [from, working] = [resolve(start), resolve()];
    this.#top = folderHolding(".git", from) ?? (from.startsWith(working + sep) ? working : from);
    if (this.ignores(from, true)) this.#top = from;
  }

  ignores(path: string, isFolder: boolean): boolean {
    const whole = resolve(path);
    // The nearest file that has an opinion decides.
    for (let inner = whole; inner !== this.#top && inner !== dirname(inner); inner = dirname(inner)) {
      const folder = dirname(inner);
      const verdict = this.#rulesIn(folder)?.test(pathFrom(folder, whole) + (isFolder ? "/" : ""));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (existsSync(join(folder, ".git"))) break;
    }
    return false;
  }

  #rulesIn(folder: string): Ignore | undefined {
    if (!this.#rules.has(folder)) {
      const file = join(folder, ".gitignore");
      this.#rules.set(
        folder,
        existsSync(file)
          ? ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(file, "utf8"))
          : undefined,
      );
    }
    return this.#rules.get(folder);
  }
}
