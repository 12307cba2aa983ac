export { type SchemaStatus, schemaStatus } from "./status.ts";
