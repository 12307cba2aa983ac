// The stored form of a draft. Every later release must read it: add optional fields, or raise the version.
import { DIALECT_NAMES, type Dialect } from "../../../core/issues/dialect.ts";
import type { Finding } from "../../../core/issues/finding.ts";
import type { Edit } from "../../../core/text/edit.ts";
import { SourceText } from "../../../core/text/source-text.ts";
import { LINE_ENDS, type LineEnds } from "../../../platform/documents/line-ends.ts";

export const DRAFT_VERSION = 1;

/** The text is a record of its own, so that a key press rewrites only this small one. */
export interface DraftRecord {
  version: typeof DRAFT_VERSION;
  /** In milliseconds since 1970. */
  savedAt: number;
  textKey: string;
  /** Made since the text was stored. Each refers to the text as the one before it left it. */
  edits: Edit[];
  /** Of the text after the edits. */
  length: number;
  /** How the text starts, for a list of drafts. */
  preview: string;
  name: string | undefined;
  dialect: Dialect;
  encoding: string;
  lineEnds: LineEnds | undefined;
  fileFindings: Finding[];
  /** What is kept beside the text, by name: see parts.ts. */
  parts: Record<string, unknown>;
}

type Fields = Record<string, unknown>;

/** Undefined for a record of another version, or a damaged one. */
export function asDraft(record: unknown): DraftRecord | undefined {
  const isSound =
    isRecord(record) &&
    record.version === DRAFT_VERSION &&
    [record.savedAt, record.length].every(Number.isSafeInteger) &&
    [record.textKey, record.preview, record.name ?? "", record.dialect, record.encoding].every(isString) &&
    Object.hasOwn(DIALECT_NAMES, record.dialect as string) &&
    [undefined, ...LINE_ENDS].includes(record.lineEnds as LineEnds) &&
    isListOfSpans(record.edits, ({ text }) => isString(text)) &&
    isListOfSpans(record.fileFindings, isFinding) &&
    isRecord(record.parts);
  return isSound ? (record as unknown as DraftRecord) : undefined;
}

/** Undefined where the stored text is not the one that the draft was made from. */
export function textOfDraft({ edits, length }: DraftRecord, stored: unknown): string | undefined {
  if (!isString(stored)) return undefined;
  const text = new SourceText(stored);
  for (const edit of edits) {
    if (edit.end > text.length) return undefined;
    text.apply(edit);
  }
  return text.length === length ? text.toString() : undefined;
}

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isFinding({ code, message, type, severity, related, fixes }: Fields): boolean {
  const isEmptyList = (list: unknown): boolean => Array.isArray(list) && list.length === 0;
  return (
    [code, message, type].every(isString) &&
    (severity === "error" || severity === "warning") &&
    [related, fixes].every(isEmptyList)
  );
}

function isListOfSpans(list: unknown, isSound: (item: Fields) => boolean): boolean {
  const isSpan = ({ start, end }: Fields): boolean =>
    [start, end].every(Number.isSafeInteger) && 0 <= (start as number) && (start as number) <= (end as number);
  return Array.isArray(list) && list.every((item) => isRecord(item) && isSpan(item) && isSound(item));
}
