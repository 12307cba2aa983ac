import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import type { Decoded } from "../../core/decoding/decode.ts";
import { encode } from "../../core/decoding/encode.ts";
import { markedEncoding } from "../../core/decoding/unicode.ts";
import { encodingName } from "../../core/issues/catalogue/files.ts";
import { UsageError } from "./terminal.ts";

/** Replaces a file's text, in the encoding that it had. `original` are its bytes, and `decoded` their text. */
export function save(path: string, text: string, original: Buffer, { text: before, encoding }: Decoded): void {
  const mark = markedEncoding(original) ? "\ufeff" : "";
  const bytes = encode(mark + text, encoding);
  // Some code pages have two spellings for one character, and writing the other would change data.
  const isFaithful = encoding.startsWith("utf") || original.equals(encode(before, encoding) ?? Buffer.alloc(0));
  if (!bytes || !isFaithful)
    throw new UsageError(`left alone, because it cannot be written exactly as ${encodingName(encoding)}`);
  replaceAtomically(realpathSync(path), bytes);
}

/** A reader sees the old file or the new, never a part of one. `target` is no link, so a link to it stays one. */
function replaceAtomically(target: string, bytes: Uint8Array): void {
  const stats = statSync(target);
  if (!stats.isFile()) throw new UsageError("--write needs a regular file");
  // Renaming would replace a read-only file too.
  accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.jsonproof-${randomUUID()}.tmp`);
  const file = openSync(temporary, "wx", 0o600);
  try {
    try {
      writeFileSync(file, bytes);
      keepOwner(file, stats.uid, stats.gid);
      fchmodSync(file, stats.mode);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function keepOwner(file: number, user: number, group: number): void {
  try {
    fchownSync(file, user, group);
  } catch {
    // Only the superuser may give a file away. It is then the writer's, as after saving it in an editor.
  }
}
