// Apart from load.ts, so that the published types do not lead to Hyperjump's.
import type { Schema } from "../../core/validate.ts";
import type { Draft } from "./drafts.ts";
import { libraryOf, loadFrom } from "./load.ts";

export interface SchemaOptions {
  /** For a schema that names none in `$schema`. "2020-12" unless given. */
  draft?: Draft | undefined;
  /** Parsed schemas that `$ref` may point to, by URI or by a name relative to the schema. Each is looked at only when it is referred to. */
  documents?: Record<string, unknown> | undefined;
  /** Whether `format` is checked. True unless given. */
  assertFormats?: boolean | undefined;
}

/** Compiles a parsed schema for `validate`. It never uses the network. Rejects with a `SchemaError` if the schema cannot be used. */
export async function loadSchema(schema: unknown, options: SchemaOptions = {}): Promise<Schema> {
  return loadFrom(schema, libraryOf(options.documents ?? {}), options);
}
