import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { pathFrom } from "./ignoring.ts";
import { folderHolding } from "./terminal.ts";

/** What git ignores, in a search from one folder. The rules above that folder count unless they ignore the folder itself. */
export class GitIgnores {
  readonly #top: string;
  readonly #rules = new Map<string, Ignore | undefined>();
  readonly #folders = new Map<string, boolean>();
  #tracked: Set<string> | undefined;

  constructor(start: string) {
    const [from, working] = [resolve(start), resolve()];
    this.#top = folderHolding(".git", from) ?? (from.startsWith(working + sep) ? working : from);
    if (this.#matches(from, true)) this.#top = from;
    this.#folders.clear();
  }

  ignores(path: string, isFolder: boolean): boolean {
    if (!this.#matches(resolve(path), isFolder)) return false;
    this.#tracked ??= trackedDespiteRules(this.#top);
    return !this.#tracked.has(resolve(path));
  }

  /** Nothing in an ignored folder can be taken back. */
  #matches(path: string, isFolder: boolean): boolean {
    if (path === this.#top || path === dirname(path)) return false;
    const matches =
      this.#folders.get(path) ?? (this.#matches(dirname(path), true) || this.#matchesItself(path, isFolder));
    if (isFolder) this.#folders.set(path, matches);
    return matches;
  }

  /** The nearest file that has an opinion decides. */
  #matchesItself(path: string, isFolder: boolean): boolean {
    for (let folder = dirname(path), depth = 0; ; folder = dirname(folder), depth++) {
      const verdict = this.#rulesIn(folder, depth)?.test(pathFrom(folder, path) + (isFolder ? "/" : ""));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (folder === this.#top || folder === dirname(folder) || existsSync(join(folder, ".git"))) return false;
    }
  }

  /** For a path with `depth` folders in it. The package would judge those again, though a nearer file has taken them back. */
  #rulesIn(folder: string, depth: number): Ignore | undefined {
    const key = `${depth} ${folder}`;
    if (!this.#rules.has(key)) {
      const files = [".git/info/exclude", ".gitignore"].map((name) => join(folder, name)).filter(existsSync);
      const folders = Array.from({ length: depth }, (_, level) => `!/${"*/".repeat(level + 1)}`);
      const lists = [...files.map((file) => readFileSync(file, "utf8")), ...folders];
      const none = ignore({ ignorecase: false, allowRelativePaths: true });
      this.#rules.set(key, files.length > 0 ? lists.reduce((rules, list) => rules.add(list), none) : undefined);
    }
    return this.#rules.get(key);
  }
}

/** With their folders. Git ignores no file that it tracks. Without git or a repository there are none. */
function trackedDespiteRules(top: string): Set<string> {
  // A repository's settings could name a program to run as its monitor.
  const words = ["-c", "core.fsmonitor=", "ls-files", "-z", "--cached", "--ignored", "--exclude-standard"];
  const { stdout } = spawnSync("git", words, { cwd: top, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY });
  const paths = new Set<string>();
  for (const file of stdout?.split("\0") ?? [])
    for (let path = join(top, file); path.length > top.length; path = dirname(path)) paths.add(path);
  return paths;
}
