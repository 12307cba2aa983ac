import { JSONArray, JSONObject, type JSONValue } from "../../core/ast/nodes.ts";
import type { WorkerFeature } from "../../platform/documents/feature.ts";

const MOST_MEMBERS = 20;
const DEEPEST = 2;
/** Fewer are read as easily in the text. */
const LEAST_RECORDS = 3;

/** For the checker, which only says whether a table is worth offering. */
export const tableDetector = {
  name: "table",
  answers: { hasRecords: ({ json }) => hasRecords(json.analysis.root, 0) },
} as const satisfies WorkerFeature;

function hasRecords(value: JSONValue | undefined, depth: number): boolean {
  if (value instanceof JSONArray) return value.itemAt(LEAST_RECORDS - 1) instanceof JSONObject;
  if (!(value instanceof JSONObject) || depth === DEEPEST) return false;
  return Array.from({ length: Math.min(value.size, MOST_MEMBERS) }, (_, index) => value.itemAt(index)?.value).some(
    (inner) => hasRecords(inner, depth + 1),
  );
}
