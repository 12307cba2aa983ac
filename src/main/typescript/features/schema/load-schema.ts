// Apart from the loader, so that the published types do not lead into it.
import type { Schema } from "../../core/validate.ts";
import type { Draft } from "./drafts.ts";
import { libraryOf } from "./loading/library.ts";
import { loadFrom } from "./loading/load.ts";
import type { SchemaNote } from "./schema-error.ts";

export interface SchemaOptions {
  /** For a schema that names none in `$schema`. Unless given, "2020-12", or the older draft that its keywords show. */
  draft?: Draft | undefined;
  /** Parsed schemas that `$ref` may point to, by URI or by a name relative to the schema. Each is looked at only when it is referred to. */
  documents?: Record<string, unknown> | undefined;
  /** Whether `format` is checked. True unless given. */
  assertFormats?: boolean | undefined;
}

/** Compiles a parsed schema for `validate`. It never uses the network. Rejects with a `SchemaError` if the schema cannot be used. */
export async function loadSchema(
  schema: unknown,
  options: SchemaOptions = {},
): Promise<Schema & { notes: readonly SchemaNote[] }> {
  const loaded = loadFrom(schema, libraryOf(options.documents ?? {}), options);
  const [missing] = loaded.missing;
  if (missing) throw missing;
  return loaded;
}
