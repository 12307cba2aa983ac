import type { WorkerFeature } from "../../platform/documents/feature.ts";
import type { Foreign } from "./names.ts";

const FOREIGN: Record<string, Foreign> = { YAML: "yaml", CSV: "csv" };

/** For the checker, which only says what a text that is no JSON looks like. */
export const formatDetector = {
  name: "convert",
  answers: {
    foreignFormat: ({ json }) => ({
      format: FOREIGN[json.analysis.findings.find(({ code }) => code === "not-json")?.facts?.language ?? ""],
    }),
  },
} as const satisfies WorkerFeature;
