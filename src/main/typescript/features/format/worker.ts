import { JSONDocument } from "../../core/ast/document.ts";
import { byPlace, type Finding, isError } from "../../core/issues/finding.ts";
import { MAX_DOCUMENT_SIZE } from "../../core/text/limits.ts";
import type { Position } from "../../core/text/position.ts";
import type { WorkerFeature } from "../../platform/documents/feature.ts";
import { byteLength } from "../../platform/documents/text-forms.ts";
import { afterRespacing, afterSorting } from "./follow-cursor.ts";
import { type FormatOptions, formatValid } from "./format.ts";
import { type PackingRequest, planPacking } from "./packing.ts";

export interface FormatRequest extends Omit<FormatOptions, "dialect"> {
  /** An offset to find again in the result. */
  cursor?: number;
}

export type FormatPlan =
  | { outcome: "formatted"; text: string; cursor: number }
  | { outcome: "unchanged" }
  | { outcome: "invalid"; firstError: Position }
  | { outcome: "too-large"; bytes: number };

export const formatWorker = {
  name: "format",
  tasks: {
    format: ({ snapshot: { text, dialect }, onProgress }, request: FormatRequest, fileFindings: Finding[]) =>
      planFormat(text, { ...request, dialect }, fileFindings, onProgress),
    repack: ({ snapshot }, request: PackingRequest, fileFindings: Finding[]) =>
      planPacking(snapshot, request, fileFindings),
  },
} as const satisfies WorkerFeature;

export function planFormat(
  text: string,
  options: FormatRequest & FormatOptions,
  fileFindings: Finding[] = [],
  onProgress?: (share: number) => void,
): FormatPlan {
  const json = new JSONDocument(text, options.dialect);
  const [error] = json.analysis.findings.concat(fileFindings).filter(isError).sort(byPlace);
  if (error) return { outcome: "invalid", firstError: json.text.positionOf(error) };
  const formatted = formatValid(text, options, onProgress);
  if (formatted === text) return { outcome: "unchanged" };
  const bytes = byteLength(formatted);
  if (bytes > MAX_DOCUMENT_SIZE) return { outcome: "too-large", bytes };
  const { cursor = 0 } = options;
  const followed = options.sortKeys ? afterSorting(json, formatted, cursor) : afterRespacing(text, formatted, cursor);
  return { outcome: "formatted", text: formatted, cursor: followed };
}
