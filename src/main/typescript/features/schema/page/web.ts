// Loading from the web. Each function here runs only on a click beside the address that it asks.
import { signal } from "@preact/signals";
import { counted } from "../../../core/issues/quoting.ts";
import { sizeWords } from "../../../platform/page/wording.ts";
import { CATALOGUE_ADDRESS, type CatalogueEntry, readCatalogue } from "../catalogue.ts";
import { DRAFT_URIS, draftNamed } from "../drafts.ts";
import { type Download, type DownloadFailure, gather, referenceTo } from "../gather.ts";
import { MAX_SCHEMA_FILES, MAX_SCHEMA_SIZE, type SchemaSet } from "../schema-set.ts";
import { despiteEdits, loadLimitMs, schemaWorker } from "./asking.ts";
import { changeSchema, trouble } from "./changes.ts";
import { download } from "./download.ts";
import { schemaSet } from "./state.ts";

const REQUEST_LIMIT_MS = 15_000;
/** For a schema with all that it refers to. */
const TOTAL_LIMIT_MS = 60_000;

/** The address that is being asked. */
export const loadingFrom = signal<string | undefined>(undefined);
export const catalogue = signal<CatalogueEntry[] | undefined>(undefined);

let running: AbortController | undefined;

// What was being loaded for another schema, or another draft, must not replace this one.
schemaSet.subscribe(cancelLoading);

export function cancelLoading(): void {
  running?.abort();
  loadingFrom.value = undefined;
}

export async function loadCatalogue(): Promise<void> {
  const { get, isCancelled } = begin();
  const got = await get(CATALOGUE_ADDRESS, MAX_SCHEMA_SIZE);
  if (isCancelled()) return;
  loadingFrom.value = undefined;
  if (got.failure) return explain(got.failure);
  catalogue.value = readCatalogue(JSON.parse(got.text));
  if (!catalogue.value) trouble.value = `${CATALOGUE_ADDRESS} did not answer with a catalogue of schemas.`;
}

/** Loads a schema and those that it refers to: as the schema, or as further files of the present one. */
export async function loadFromWeb(uri: string, role: "schema" | "reference"): Promise<void> {
  const present = schemaSet.peek();
  const draft = role === "schema" && draftNamed(uri);
  if (draft) {
    changeSchema(
      { ...present, files: [referenceTo(DRAFT_URIS[draft])] },
      `Checking the text as a draft ${draft} schema.`,
    );
    return;
  }
  const { get, isCancelled } = begin();
  const { set, failure } = await gather(uri, role === "schema" ? undefined : present, { download: get, findMissing });
  if (isCancelled()) return;
  loadingFrom.value = undefined;
  if (set) {
    const count = set.files.length - (role === "schema" ? 0 : present.files.length);
    changeSchema({ ...present, files: set.files }, `Loaded ${counted(Math.max(count, 1), "schema file")}.`);
  }
  if (failure) explain(failure);
}

function begin(): { get: (address: string, mostBytes: number) => Promise<Download>; isCancelled: () => boolean } {
  cancelLoading();
  trouble.value = undefined;
  running = new AbortController();
  const { signal: cancelled } = running;
  const overdue = AbortSignal.timeout(TOTAL_LIMIT_MS);
  return {
    isCancelled: () => cancelled.aborted,
    get: (address, mostBytes) => {
      if (!cancelled.aborted) loadingFrom.value = address;
      return download(address, mostBytes, AbortSignal.any([cancelled, overdue, AbortSignal.timeout(REQUEST_LIMIT_MS)]));
    },
  };
}

async function findMissing(set: SchemaSet): Promise<string | undefined> {
  const question = { limitMs: loadLimitMs(set), needsText: false };
  const { answer } = await despiteEdits(() =>
    schemaWorker.ask<string | undefined>((service) => service.findMissing(set), question),
  );
  return answer;
}

function explain({ cause, address, status }: DownloadFailure): void {
  const reasons: Record<typeof cause, string> = {
    offline: "you are offline",
    unreachable:
      "the server cannot be reached, or does not let other sites read it (CORS). Save the file yourself, and open it here",
    status: status === 404 ? "there is nothing at that address (404)" : `the server answered with status ${status}`,
    "not-json": "the answer is not JSON",
    "too-large": `it passes the limit of ${sizeWords(MAX_SCHEMA_SIZE)} for a schema with all its files`,
    "too-slow": "the server took too long",
    "too-many": `a schema can have at most ${MAX_SCHEMA_FILES} files`,
    local: "a schema from the web refers to this address on your own machine",
    cancelled: "it was cancelled",
  };
  trouble.value = `Could not load ${address}: ${reasons[cause]}.`;
}
