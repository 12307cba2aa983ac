// The ways in which a schema is changed from outside its editor.
import { batch, signal } from "@preact/signals";
import { decode } from "../../../core/decoding/decode.ts";
import { isError } from "../../../core/issues/finding.ts";
import { counted, quoted } from "../../../core/issues/quoting.ts";
import { freshReport, notice, tell, tellIfSlow } from "../../../platform/page/state.ts";
import { sizeWords } from "../../../platform/page/wording.ts";
import {
  fitsLimits,
  MAX_SCHEMA_FILES,
  MAX_SCHEMA_SIZE,
  NO_SCHEMA,
  type SchemaFile,
  type SchemaSet,
  withFile,
} from "../schema-set.ts";
import { schemaWorker, textLimitMs } from "./asking.ts";
import { inspected, schemaSet, setSchema, usesSchema } from "./state.ts";

/** What last went wrong in getting a schema. */
export const trouble = signal<string | undefined>(undefined);
/** The place in the set of the file that the editor shows. */
export const viewedFile = signal(0);
/** The search of the web stands in the editor's place. */
export const isFinding = signal(false);

export const OVER_LIMITS = `A schema can have at most ${MAX_SCHEMA_FILES} files and ${sizeWords(MAX_SCHEMA_SIZE)}. Yours is untouched.`;

/** Says what was done, and offers the way back. */
export function changeSchema(next: SchemaSet, message: string, view = 0): void {
  if (!fitsLimits(next)) {
    trouble.value = OVER_LIMITS;
    return;
  }
  const before = schemaSet.peek();
  const undo = (): void => {
    setSchema(before);
    notice.value = undefined;
  };
  batch(() => {
    setSchema(next);
    viewedFile.value = view;
    isFinding.value = false;
    trouble.value = undefined;
    notice.value = { message, tone: "neutral", action: { label: "Undo", run: undo } };
  });
}

export function removeSchema(): void {
  if (schemaSet.peek() === NO_SCHEMA) tell("There is no schema to remove.");
  else changeSchema(NO_SCHEMA, "Removed the schema.");
}

export function removeFile(index: number): void {
  const set = schemaSet.peek();
  const [root, ...others] = set.files;
  const [removed] = others.splice(index - 1, 1);
  if (removed) changeSchema({ ...set, files: [root, ...others] }, `Removed ${quoted(removed.name)}.`);
}

export function addFiles(files: SchemaFile[]): void {
  const last = files.at(-1);
  if (!last) return;
  const next = files.reduce(withFile, schemaSet.peek());
  const what = files.length === 1 ? quoted(last.name) : counted(files.length, "file");
  changeSchema(next, `Added ${what} to the schema.`, next.files.indexOf(last));
}

/** The first file becomes the schema, and the rest are for its `$ref`s. */
export async function openSchemaFiles(files: File[]): Promise<void> {
  const [root, ...others] = await readFiles(files);
  if (!root) return;
  const next = others.reduce(withFile, { ...schemaSet.peek(), files: [root] });
  changeSchema(next, `Opened ${quoted(root.name)} as the schema.`);
}

/** A file that has the last part of a missing document's name is given all of that name. */
export async function addSchemaFiles(files: File[]): Promise<void> {
  const named = (file: SchemaFile): SchemaFile => ({ ...file, name: missingAs(file.name) ?? file.name });
  addFiles((await readFiles(files)).map(named));
}

export async function supplyMissing(name: string, files: File[]): Promise<void> {
  addFiles((await readFiles(files)).map((file, index) => (index === 0 ? { ...file, name } : file)));
}

export function takeDroppedFiles(files: File[]): Promise<void> {
  const [, ...others] = schemaSet.peek().files;
  const isReferred = ({ name }: File): boolean => !!missingAs(name) || others.some((other) => other.name === name);
  return usesSchema.peek() && files.some(isReferred) ? addSchemaFiles(files) : openSchemaFiles(files);
}

export async function inferFromText(): Promise<void> {
  if ((await freshReport()).verdict === "empty") return tell("Nothing to infer a schema from: there is no text yet.");
  const { answer: text, fault } = await tellIfSlow(
    "Inferring a schema…",
    schemaWorker.ask<string | undefined>((service) => service.infer(), { limitMs: 5 * textLimitMs() }),
  );
  if (text !== undefined) {
    const files: SchemaSet["files"] = [{ ...NO_SCHEMA.files[0], text }];
    changeSchema({ ...schemaSet.peek(), files }, "Inferred a schema from the text.");
  } else if (!fault) {
    tell("A schema can be inferred once the text has no syntax errors.");
  } else {
    tell(`No schema was inferred: ${fault === "stale" ? "the text changed meanwhile" : "the work did not finish"}.`);
  }
}

export function chooseFiles(take: (files: File[]) => unknown): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => take([...(input.files ?? [])]));
  input.click();
}

function missingAs(fileName: string): string | undefined {
  const missing = inspected.peek()?.fault?.missing;
  return missing?.split("/").at(-1) === fileName ? missing : undefined;
}

/** None, and the reason, if any of them cannot be read. */
async function readFiles(files: File[]): Promise<SchemaFile[]> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_SCHEMA_SIZE) {
    trouble.value = OVER_LIMITS;
    return [];
  }
  const read: SchemaFile[] = [];
  for (const file of files) {
    const bytes = await file.arrayBuffer().catch(() => undefined);
    const decoded = bytes && decode(new Uint8Array(bytes));
    const fault = decoded?.issues.find(isError);
    if (!decoded || fault) {
      trouble.value = `${quoted(file.name)} could not be read.${fault ? ` ${fault.message}.` : ""}`;
      return [];
    }
    read.push({ name: file.name, text: decoded.text });
  }
  return read;
}
