import { closeSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { resolve } from "node:path";
import { encodingNamed } from "../../core/decoding/decoder.ts";
import { DIALECT_NAMES, type Dialect, dialectOfFile } from "../../core/issues/dialect.ts";
import { MAX_DOCUMENT_SIZE } from "../../core/text/limits.ts";
import { type Call, type Options, oneOf } from "./command.ts";
import { complain, Exit, reasonOf, UsageError } from "./terminal.ts";

export interface Input {
  /** As it is shown. */
  name: string;
  /** Undefined for standard input. */
  path: string | undefined;
  dialect: Dialect;
  /** Undefined where it is to be detected. */
  encoding: string | undefined;
}

const DIALECTS = Object.keys(DIALECT_NAMES) as Dialect[];

/** The options of every command that reads files. */
export const INPUT_OPTIONS = {
  dialect: { placeholder: DIALECTS.join("|"), help: "Chosen by each file's name unless given", read: oneOf(DIALECTS) },
  encoding: {
    placeholder: "NAME",
    help: "Such as windows-1252. UTF-8, UTF-16 and UTF-32 are detected",
    read(label) {
      const encoding = encodingNamed(label);
      if (encoding) return encoding;
      throw new UsageError(`No encoding is known as "${label}". Try utf-8, utf-16le, windows-1252 or shift_jis`);
    },
  },
} satisfies Options;

const CHUNK_SIZE = 1 << 20;

/**
 * Does the work for each file that the words stand for, and returns the worst status. A path or a file that cannot
 * be used is named, and the others still have their turn.
 */
export async function forEachInput(
  { words, read }: Call,
  work: (input: Input) => Promise<Exit>,
  onUnusable?: (name: string, reason: string) => void,
): Promise<Exit> {
  const { dialect, encoding } = read(INPUT_OPTIONS);
  const seen = new Set<string>();
  let status = Exit.Fine;
  const attempt = async (name: string, task: () => Promise<void>): Promise<void> => {
    try {
      await task();
    } catch (error) {
      complain(`${name}: ${reasonOf(error)}`);
      onUnusable?.(name, reasonOf(error));
      status = Exit.Unusable;
    }
  };
  for (const word of words.length > 0 ? words : ["-"]) {
    await attempt(word, async () => {
      for (const path of word === "-" ? [undefined] : await filesOf(word)) {
        const key = path === undefined ? "" : resolve(path);
        if (seen.has(key)) continue;
        seen.add(key);
        const input = { name: path ?? "<stdin>", path, dialect: dialect ?? dialectOfFile(key) ?? "json", encoding };
        await attempt(input.name, async () => {
          status = Math.max(await work(input), status);
        });
      }
    });
  }
  return status;
}

export async function* chunksOf({ path }: Input): AsyncGenerator<Buffer> {
  if (path === undefined) {
    if (process.stdin.isTTY) complain("Reading standard input. Press Ctrl+D to end it.");
    yield* process.stdin;
    return;
  }
  const file = openSync(path, "r");
  try {
    for (;;) {
      const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = readSync(file, buffer);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

export async function readWhole(input: Input): Promise<Buffer> {
  refuseIfTooLarge(sizeOf(input) ?? 0, "it is");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(input)) {
    size += chunk.length;
    refuseIfTooLarge(size, "it is at least");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Undefined for a pipe. */
export function sizeOf({ path }: Input): number | undefined {
  const stats = path === undefined ? undefined : statSync(path);
  return stats?.isFile() ? stats.size : undefined;
}

export function refuseIfTooLarge(size: number, subject: string): void {
  if (size <= MAX_DOCUMENT_SIZE) return;
  throw new UsageError(
    `${subject} ${Math.ceil(size / 1e6)} MB, over the limit of ${MAX_DOCUMENT_SIZE / 1e6} MB for one document`,
  );
}

/** A name that exists is taken as it stands, even if it looks like a glob. */
async function filesOf(word: string): Promise<string[]> {
  let stats: Stats | undefined;
  try {
    stats = statSync(word);
  } catch (error) {
    if (!/[*?[{(]/.test(word)) throw error;
  }
  if (stats && !stats.isDirectory()) return [word];
  const { filesIn, filesMatching } = await import("./file-search.ts");
  const files = stats ? filesIn(word) : filesMatching(word);
  if (files.length === 0) throw new UsageError(stats ? "the folder holds no JSON files" : "no file matches");
  return files;
}
