import { JSONDocument } from "../../core/ast/document.ts";
import type { Dialect } from "../../core/issues/dialect.ts";
import { byteLength } from "./byte-length.ts";

/** A document, with its size as UTF-8. */
export interface HeldText {
  readonly json: JSONDocument;
  bytes: number;
}

const OTHER_THAN_CRLF = /\r(?!\n)|(?<!\r)\n/;

export function holdText(text: string, dialect?: Dialect): HeldText {
  return { json: new JSONDocument(text, dialect), bytes: byteLength(text) };
}

/** As an editor's model has it, with one kind of line end. Most texts are so already, and keep their analysis. */
export function withLineEnd(held: HeldText, lineEnd: string): HeldText {
  const text = held.json.text.toString();
  const isUneven = lineEnd === "\n" ? text.includes("\r") : OTHER_THAN_CRLF.test(text);
  return isUneven ? holdText(text.replace(/\r\n?|\n/g, lineEnd), held.json.dialect) : held;
}
