// Compiles the user's schema files, and says what is wrong with them and where.
import { JSONDocument } from "../../core/ast/document.ts";
import { JSONContainer, JSONMember } from "../../core/ast/nodes.ts";
import { dialectOfFile } from "../../core/issues/dialect.ts";
import { type Finding, isError } from "../../core/issues/finding.ts";
import { valueAt } from "../../core/paths/locate.ts";
import { fromPointer } from "../../core/paths/path.ts";
import { isJsonObject, type Json, plainValue } from "../../core/plain-value.ts";
import type { Position } from "../../core/text/position.ts";
import { listIssues, validRoot } from "../../core/validate.ts";
import { type ReportedIssue, withoutEdits } from "../../platform/documents/report.ts";
import { DRAFT_URIS, type Draft, draftNamed } from "./drafts.ts";
import { libraryOf } from "./loading/library.ts";
import { loadFrom, metaSchemaOf } from "./loading/load.ts";
import type { LoadedSchema } from "./schema.ts";
import { SchemaError, type SchemaFault } from "./schema-error.ts";
import { addressOf, hasText, type SchemaFile, type SchemaSet } from "./schema-set.ts";

export interface Inspection {
  /** For each file of the set, those beyond its syntax. */
  issues: ReportedIssue[][];
  /** The one that the schema names itself. */
  namedDraft: Draft | undefined;
  fault: PlacedFault | undefined;
}

export interface PlacedFault {
  code: SchemaFault;
  message: string;
  /** Its place in the set. */
  file: number;
  position: Position;
  /** The name or URI of a document that has to be supplied. */
  missing?: string | undefined;
}

interface ReadFile {
  name: string;
  document: JSONDocument;
  syntaxError: Finding | undefined;
  findings: Finding[];
  /** Undefined for a blank or broken file. */
  value: Json | undefined;
}

type Fault = Pick<PlacedFault, "code" | "missing"> & { file: ReadFile; finding: Finding };

export async function inspectSchema(set: SchemaSet): Promise<{ schema?: LoadedSchema; inspection: Inspection }> {
  const files = set.files.map(readFile);
  const root = files[0] as ReadFile;
  const namedDraft = draftOf(root.value);
  const result = syntaxFault(files) ?? (await compile(files, { ...set, draft: namedDraft ?? set.draft }));
  const issues = files.map(({ findings, document }) => listIssues(findings, document.text).map(withoutEdits));
  if (!("finding" in result)) return { schema: result, inspection: { issues, namedDraft, fault: undefined } };
  const { code, missing, file, finding } = result;
  const place = { file: files.indexOf(file), position: file.document.text.positionOf(finding) };
  return { inspection: { issues, namedDraft, fault: { code, missing, message: finding.message, ...place } } };
}

function readFile(file: SchemaFile): ReadFile {
  const document = new JSONDocument(file.text, dialectOfFile(file.name));
  const syntaxError = hasText(file) ? document.analysis.findings.find(isError) : undefined;
  const value = hasText(file) && !syntaxError ? plainValue(validRoot(document)) : undefined;
  return { name: file.name, document, syntaxError, findings: [], value };
}

function syntaxFault(files: ReadFile[]): Fault | undefined {
  const file = files.find(({ syntaxError }) => syntaxError);
  return file?.syntaxError && { code: "invalid-schema", file, finding: file.syntaxError };
}

/** A fault's findings are added to those of its file. */
async function compile(files: ReadFile[], { draft, assertFormats }: SchemaSet): Promise<LoadedSchema | Fault> {
  const root = files[0] as ReadFile;
  const base = addressOf(root.name) && root.name;
  const library = libraryOf(Object.fromEntries(files.map(({ name, value }) => [name, value])));
  const read = new Map<string, unknown>([["", root.value]]);
  const find = (uri: string, fromRoot: string): unknown => {
    // Hyperjump has each draft under one spelling of its URI.
    const known = draftNamed(uri);
    read.set(uri, library.find(uri, fromRoot) ?? (known && { $ref: DRAFT_URIS[known] }));
    return read.get(uri);
  };
  try {
    const loaded = loadFrom(root.value, { base, find }, { draft, assertFormats });
    if (loaded.missing[0]) throw loaded.missing[0];
    return loaded;
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const { code, uri, missing } = error;
    const faulty = read.get(uri) ?? library.find(uri, uri);
    const file = files.find(({ value }) => value !== undefined && value === faulty) ?? root;
    const meta = code === "invalid-schema" ? metaSchemaOf(draftOf(file.value) ?? draft) : undefined;
    const mismatches = meta?.check(file.document) ?? [];
    const finding = mismatches.find(isError) ?? findingOf(error, file.document);
    file.findings.push(...(mismatches.includes(finding) ? mismatches : [finding]));
    return { code, missing, file, finding };
  }
}

/** A pointer into a resource with an `$id` of its own may lead nowhere in the file, and is followed as far as it goes. */
function findingOf({ code, message, uri, pointer }: SchemaError, document: JSONDocument): Finding {
  let node = validRoot(document);
  for (const step of fromPointer(pointer) ?? []) {
    const inner = valueAt(node, [step]);
    if (!inner) break;
    node = inner;
  }
  const head = node.parent instanceof JSONMember ? node.parent.key : { start: node.start, end: node.start + 1 };
  const { start, end } = node instanceof JSONContainer ? head : node;
  const reason = message.replace(` (at ${uri}#${pointer})`, "");
  return { code, type: "semantic", severity: "error", message: reason, start, end, related: [], fixes: [] };
}

function draftOf(schema: Json | undefined): Draft | undefined {
  return isJsonObject(schema) && typeof schema.$schema === "string" ? draftNamed(schema.$schema) : undefined;
}
