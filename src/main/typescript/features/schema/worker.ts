import { isError } from "../../core/issues/finding.ts";
import type { Route, WorkerFeature } from "../../platform/documents/feature.ts";
import type { HeldDocument } from "../../platform/documents/held-document.ts";
import { inferSchema } from "./infer.ts";
import { type Inspection, inspectSchema } from "./inspection.ts";
import type { LoadedSchema } from "./schema.ts";
import type { SchemaSet } from "./schema-set.ts";
import type { SchemaOutcome } from "./status.ts";

/** One compiled schema, under the page's number for it. */
class Compiled {
  id: number | undefined;
  schema: LoadedSchema | undefined;
}

/** Asked about a schema that it does not hold, it answers undefined. */
export const schemaWorker = {
  name: "schema",
  tasks: {
    holds: (document, id: number) => document.state(Compiled).id === id,
    async load(document, id: number, set: SchemaSet): Promise<Inspection> {
      const { schema, inspection } = await inspectSchema(set);
      Object.assign(document.state(Compiled), { id, schema });
      return inspection;
    },
    check(document, id: number): SchemaOutcome | undefined {
      const findings = schemaOf(document, id)?.check(document.json);
      const isEndless = findings?.some(({ code }) => code === "not-checked");
      return findings && { findings, obstacle: isEndless ? "endless" : undefined };
    },
    advice: (document, id: number, route: Route) => schemaOf(document, id)?.adviceAt(route),
    findMissing: async (_, set: SchemaSet) => (await inspectSchema(set)).inspection.fault?.missing,
    /** The text of a schema. Undefined if the document has errors. */
    infer: ({ json }) =>
      json.analysis.findings.some(isError) ? undefined : `${JSON.stringify(inferSchema(json), undefined, 2)}\n`,
  },
} as const satisfies WorkerFeature;

function schemaOf(document: HeldDocument, id: number): LoadedSchema | undefined {
  const compiled = document.state(Compiled);
  return compiled.id === id ? compiled.schema : undefined;
}
