import {
  addressOf,
  isLoopback,
  MAX_SCHEMA_FILES,
  MAX_SCHEMA_SIZE,
  NO_SCHEMA,
  type SchemaFile,
  type SchemaSet,
  sizeOf,
  withFile,
} from "./schema-set.ts";

export interface DownloadFailure {
  cause:
    | "offline"
    | "unreachable"
    | "status"
    | "not-json"
    | "too-large"
    | "too-slow"
    | "too-many"
    | "local"
    | "cancelled";
  address: string;
  status?: number;
}

export type Download = { text: string; failure?: undefined } | { failure: DownloadFailure };

export interface Sources {
  download(address: string, mostBytes: number): Promise<Download>;
  /** The URI of a document that the set needs and lacks. */
  findMissing(set: SchemaSet): Promise<string | undefined>;
}

export interface Gathered {
  /** With all that came before any failure. Undefined if nothing did. */
  set: SchemaSet | undefined;
  failure?: DownloadFailure;
}

/** Fetches a schema and those that it refers to. They join `set` if it is given, and else make a new one. */
export async function gather(firstUri: string, into: SchemaSet | undefined, sources: Sources): Promise<Gathered> {
  let set: SchemaSet | undefined;
  const fetched = new Set<string>();
  for (
    let uri: string | undefined = firstUri;
    uri && !fetched.has(uri);
    uri = set && (await sources.findMissing(set))
  ) {
    const address = addressOf(uri);
    if (!address) break;
    const held = set ?? into;
    // A schema from the web must not steer the browser to the user's own machine.
    if (isLoopback(address) && !isLoopback(firstUri)) return { set, failure: { cause: "local", address } };
    if (held && held.files.length >= MAX_SCHEMA_FILES) return { set, failure: { cause: "too-many", address } };
    const download = await sources.download(address, MAX_SCHEMA_SIZE - (held ? sizeOf(held) : 0));
    if (download.failure) return { set, failure: download.failure };
    fetched.add(uri);
    const [name = uri, fragment]: string[] = uri.split(/#(.*)/s);
    const file: SchemaFile = { name, text: download.text };
    set = held ? withFile(held, file) : { ...NO_SCHEMA, files: fragment ? [referenceTo(uri), file] : [file] };
  }
  return { set };
}

/** A schema that stands for another, or for a part of one. */
export function referenceTo(uri: string): SchemaFile {
  return { ...NO_SCHEMA.files[0], text: `${JSON.stringify({ $ref: uri }, undefined, 2)}\n` };
}
