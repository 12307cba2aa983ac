export type { Schema } from "../../core/validate.ts";
export type { Draft } from "../../features/schema/drafts.ts";
export { loadSchema, type SchemaOptions } from "../../features/schema/load-schema.ts";
export { SchemaError, type SchemaNote } from "../../features/schema/schema-error.ts";
