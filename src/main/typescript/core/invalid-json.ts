import type { JSONDocument } from "./ast/document.ts";
import type { JSONValue } from "./ast/nodes.ts";
import { isError } from "./issues/finding.ts";
import type { Issue } from "./issues/issue.ts";
import { listIssues } from "./validate.ts";

/** Thrown by what can work only on valid text. */
export class InvalidJsonError extends Error {
  override readonly name = "InvalidJsonError";
  /** As `validate` gives them. At least one is an error. */
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    const { message, position } = issues.find(isError) as Issue;
    super(`${message} (line ${position.start.line}, column ${position.start.column + 1})`);
    this.issues = issues;
  }
}

export function validRoot(document: JSONDocument): JSONValue {
  const { root, findings } = document.analysis;
  if (!root || findings.some(isError)) throw new InvalidJsonError(listIssues(findings, document.text));
  return root;
}
