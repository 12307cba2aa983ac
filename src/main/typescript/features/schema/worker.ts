import { isError } from "../../core/issues/finding.ts";
import { SideService } from "../../platform/workers/side-service.ts";
import type { Advice, Route } from "./advice.ts";
import { inferSchema } from "./infer.ts";
import { type Inspection, inspectSchema } from "./inspection.ts";
import type { SchemaOutcome } from "./provider.ts";
import type { LoadedSchema } from "./schema.ts";
import type { SchemaSet } from "./schema-set.ts";

/** Holds one compiled schema, under the page's number for it. Asked about any other, it answers undefined. */
export class SchemaService extends SideService {
  #held: { id: number; schema?: LoadedSchema; inspection: Inspection } | undefined;

  holds(id: number): boolean {
    return this.#held?.id === id;
  }

  async load(id: number, set: SchemaSet): Promise<Inspection> {
    this.#held = { id, ...(await inspectSchema(set)) };
    return this.#held.inspection;
  }

  check(id: number): SchemaOutcome | undefined {
    const findings = this.#schema(id)?.check(this.document);
    const isEndless = findings?.some(({ code }) => code === "not-checked");
    return findings && { findings, obstacle: isEndless ? "endless" : undefined };
  }

  advice(id: number, route: Route): Advice | undefined {
    return this.#schema(id)?.adviceAt(route);
  }

  async findMissing(set: SchemaSet): Promise<string | undefined> {
    return (await inspectSchema(set)).inspection.fault?.missing;
  }

  /** The text of a schema. Undefined if the document has errors. */
  infer(): string | undefined {
    if (this.document.analysis.findings.some(isError)) return undefined;
    return `${JSON.stringify(inferSchema(this.document), undefined, 2)}\n`;
  }

  #schema(id: number): LoadedSchema | undefined {
    return this.holds(id) ? this.#held?.schema : undefined;
  }
}
