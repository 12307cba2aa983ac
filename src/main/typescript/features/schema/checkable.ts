import type { JSONDocument } from "../../core/ast/document.ts";
import { isError } from "../../core/issues/finding.ts";

/** A document with syntax errors is not checked against a schema. In JSON Lines, only its broken lines are not. */
export function isCheckable({ analysis, dialect }: JSONDocument): boolean {
  const { root, findings, validIn } = analysis;
  return root !== undefined && (!findings.some(isError) || (dialect === "jsonl" && !validIn));
}
