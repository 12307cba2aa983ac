import { existsSync, readFileSync, statSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { JSONDocument } from "../../../core/ast/document.ts";
import { decode } from "../../../core/decoding/decode.ts";
import { type Exact, exactValue } from "../../../core/exact-value.ts";
import { dialectOfFile } from "../../../core/issues/dialect.ts";
import { isError } from "../../../core/issues/finding.ts";
import { counted } from "../../../core/issues/quoting.ts";
import { listIssues, type Schema, validRoot } from "../../../core/validate.ts";
import { refuseIfTooLarge } from "../../../platform/terminal/inputs.ts";
import { placeText } from "../../../platform/terminal/output.ts";
import { complain, reasonOf, UsageError } from "../../../platform/terminal/terminal.ts";
import type { SchemaOptions } from "../load-schema.ts";
import { loadFrom } from "../loading/load.ts";
import { SchemaError } from "../schema-error.ts";

const NO_NETWORK = "jsonproof never uses the network: save that schema as a file";

const MOST_NOTES = 5;

/** A relative `$ref` is read from beside the schema, also where the schema's `$id` is a web address. */
export function loadSchemaFile(path: string, options: SchemaOptions): Schema {
  if (/^https?:\/\//i.test(path)) throw new UsageError(`--schema takes a file. ${NO_NETWORK}`);
  const base = pathToFileURL(path).href;
  const find = (_: string, fromRoot: string): Exact | undefined => {
    const url = URL.canParse(fromRoot, base) ? new URL(fromRoot, base) : undefined;
    if (url?.protocol !== "file:" || url.host !== "" || /%2f|%00/i.test(url.pathname)) return undefined;
    return existsSync(url) ? readSchema(relative("", fileURLToPath(url))) : undefined;
  };
  const local = (text: string): string => text.replaceAll(`${pathToFileURL("").href}/`, "");
  const worded = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      const advice = /^https?:/.test(error.missing ?? "") ? `. ${NO_NETWORK}, and refer to that` : "";
      throw new UsageError(`${path}: ${local(error.message)}${advice}`);
    }
  };
  const schema = worded(() => loadFrom(readSchema(path), { base, find, isExact: true }, options));
  const { notes } = schema;
  for (const { uri, pointer, message } of notes.slice(0, MOST_NOTES))
    complain(`${local(uri) || path}${pointer && `#${pointer}`}: note: ${message}`);
  if (notes.length > MOST_NOTES) complain(`${path}: ${counted(notes.length - MOST_NOTES, "more note")} of that kind`);
  return { check: (document) => worded(() => schema.check(document)) };
}

function readSchema(path: string): Exact {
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
  return exactValue(validRoot(document).raw);
}
