import { JSONDocument } from "../ast/document.ts";
import { type FormatOptions, formatValid } from "../features/format/format.ts";
import { byPlace, type Finding, isError } from "../issues/finding.ts";
import { MAX_DOCUMENT_SIZE } from "../text/limits.ts";
import type { Position } from "../text/position.ts";
import { byteLength } from "./byte-length.ts";
import type { Rewrite } from "./rewrite.ts";

export type FormatPlan =
  | { outcome: "formatted"; rewrite: Rewrite }
  | { outcome: "unchanged" }
  | { outcome: "invalid"; firstError: Position }
  | { outcome: "too-large"; bytes: number };

export function planFormat(
  text: string,
  options: FormatOptions,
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
  // A warning about a file's bytes is about its start, which stays where it is.
  return { outcome: "formatted", rewrite: { text: formatted, fileFindings } };
}
