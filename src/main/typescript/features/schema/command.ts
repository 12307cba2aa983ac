import { flag, type Options, oneOf, type SchemaSource } from "../../platform/terminal/command.ts";
import { DRAFT_URIS, type Draft } from "./drafts.ts";

const OPTIONS = {
  schema: { placeholder: "FILE", help: "Also check against a JSON Schema", read: (path) => path },
  draft: {
    placeholder: "DRAFT",
    help: "For a schema that names none: 4, 6, 7, 2019-09 or 2020-12 (default)",
    needs: "schema",
    read: oneOf(Object.keys(DRAFT_URIS) as Draft[]),
  },
  "no-formats": { ...flag("Do not check the schema's formats"), needs: "schema" },
} satisfies Options;

export const schemaSource: SchemaSource = {
  options: OPTIONS,
  async load(call) {
    const { schema, draft, "no-formats": skipsFormats } = call.read(OPTIONS);
    if (schema === undefined) return undefined;
    return (await import("./command/schema-file.ts")).loadSchemaFile(schema, { draft, assertFormats: !skipsFormats });
  },
};
