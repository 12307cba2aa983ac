import { existsSync, readFileSync, statSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { JSONDocument } from "../ast/document.ts";
import { decode } from "../features/decode.ts";
import { dialectOfFile } from "../features/file-dialect.ts";
import { validRoot } from "../features/invalid-json.ts";
import { type Json, plainValue } from "../features/plain-value.ts";
import { loadFrom } from "../features/schema/load.ts";
import type { SchemaOptions } from "../features/schema/load-schema.ts";
import { SchemaError } from "../features/schema/schema-error.ts";
import type { Schema } from "../features/validate.ts";
import { listIssues } from "../features/validate.ts";
import { isError } from "../issues/finding.ts";
import { refuseIfTooLarge } from "./inputs.ts";
import { placeText } from "./reporters/text.ts";
import { reasonOf, UsageError } from "./terminal.ts";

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
    return await loadFrom(readSchema(path), { base, find }, options);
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
