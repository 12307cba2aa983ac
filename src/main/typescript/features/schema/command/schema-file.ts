import { existsSync, readFileSync, statSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { JSONDocument } from "../../../core/ast/document.ts";
import { decode } from "../../../core/decoding/decode.ts";
import { dialectOfFile } from "../../../core/issues/dialect.ts";
import { isError } from "../../../core/issues/finding.ts";
import { type Json, plainValue } from "../../../core/plain-value.ts";
import { listIssues, type Schema, validRoot } from "../../../core/validate.ts";
import { refuseIfTooLarge } from "../../../platform/terminal/inputs.ts";
import { placeText } from "../../../platform/terminal/output.ts";
import { reasonOf, UsageError } from "../../../platform/terminal/terminal.ts";
import type { SchemaOptions } from "../load-schema.ts";
import { loadFrom } from "../loading/load.ts";
import { SchemaError } from "../schema-error.ts";

const NO_NETWORK = "jsonproof never uses the network: save that schema as a file";

/** A relative `$ref` is read from beside the schema, also where the schema's `$id` is a web address. */
export async function loadSchemaFile(path: string, options: SchemaOptions): Promise<Schema> {
  if (/^https?:\/\//i.test(path)) throw new UsageError(`--schema takes a file. ${NO_NETWORK}`);
  const base = pathToFileURL(path).href;
  let unreadable: unknown;
  const find = (_: string, fromRoot: string): Json | undefined => {
    const url = new URL(fromRoot, base);
    if (url.protocol !== "file:" || url.host !== "" || !existsSync(url)) return undefined;
    try {
      return readSchema(relative("", fileURLToPath(url)));
    } catch (error) {
      unreadable = error;
      throw error;
    }
  };
  try {
    const loaded = loadFrom(readSchema(path), { base, find }, options);
    if (loaded.missing[0]) throw loaded.missing[0];
    return loaded;
  } catch (error) {
    if (unreadable || !(error instanceof SchemaError)) throw unreadable ?? error;
    const message = error.message.replaceAll(`${pathToFileURL("").href}/`, "");
    throw new UsageError(
      `${path}: ${message}${/^https?:/.test(error.missing ?? "") ? `. ${NO_NETWORK}, and refer to that` : ""}`,
    );
  }
}

function readSchema(path: string): Json {
  let bytes: Buffer;
  try {
    refuseIfTooLarge(statSync(path).size, "it is");
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`${path}: ${reasonOf(error)}`);
  }
  const { text, issues } = decode(bytes);
  const document = new JSONDocument(text, dialectOfFile(path));
  const fault = [...issues, ...listIssues(document.analysis.findings, document.text)].find(isError);
  if (fault)
    throw new UsageError(`${placeText(path, fault.position.start)}: the schema cannot be read: ${fault.message}`);
  return plainValue(validRoot(document));
}
