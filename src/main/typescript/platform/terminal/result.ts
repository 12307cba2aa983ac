import type { Dialect } from "../../core/issues/dialect.ts";
import type { Issue } from "../../core/issues/issue.ts";

/** An issue's line, or the part of it around the issue, in three pieces. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

/** What was found in one file. */
export interface Result {
  file: string;
  /** At most 1,000, in text order. */
  issues: { issue: Issue; excerpt: Excerpt }[];
  errors: number;
  warnings: number;
  /** There are, or may be, more issues than are listed and counted. */
  hasMore: boolean;
  /** Another dialect in which the text is valid. */
  validIn?: Dialect | undefined;
}

export interface Reporter {
  file(result: Result): void;
  unusable(file: string, reason: string): void;
  end(totals: Totals): void;
}

export interface Totals {
  files: number;
  invalidFiles: number;
  unusable: number;
  errors: number;
  warnings: number;
  hasMore: boolean;
}

export function cleanResult(file: string): Result {
  return { file, issues: [], errors: 0, warnings: 0, hasMore: false };
}
