import type { Edit } from "../text/edit.ts";
import type { Position } from "../text/position.ts";

export type IssueType = "lexical" | "syntactic" | "semantic";
export type Severity = "error" | "warning" | "info";

export interface Issue {
  /** Stable, such as "missing-comma". */
  code: string;
  type: IssueType;
  severity: Severity;
  message: string;
  position: Position;
  related: { message: string; position: Position }[];
  /** The likeliest first. */
  fixes: Fix[];
}

export interface Fix {
  title: string;
  /** False for a guess at what was meant, and for any fix that drops or invents data. */
  certain: boolean;
  edits: Edit[];
}
