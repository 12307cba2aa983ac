import { computed, signal } from "@preact/signals";
import { parts } from "../../../platform/page/parts.ts";
import type { Inspection } from "../inspection.ts";
import { asSchemaSet, hasText, NO_SCHEMA, type SchemaSet } from "../schema-set.ts";

/** The schema is a part of the draft, and has no other home. */
export const schemaSet = computed(() => asSchemaSet(parts.value.schema) ?? NO_SCHEMA);
export const usesSchema = computed(() => hasText(schemaSet.value.files[0]));
/** The latest, with the set that it is about. */
export const inspected = signal<(Inspection & { set: SchemaSet }) | undefined>(undefined);
/** The document's own `$schema`, where it can be loaded. */
export const namedSchema = signal<string | undefined>(undefined);

export function setSchema(set: SchemaSet): void {
  const { schema: _, ...others } = parts.peek();
  const { files, draft, assertFormats } = set;
  const isUnused = files.length === 1 && files[0].text === "" && draft === NO_SCHEMA.draft && assertFormats;
  parts.value = isUnused ? others : { ...others, schema: set };
}
