// The one finding for a paste that is encoded as a whole, or is not JSON at all.
import { pasteIssues } from "../../issues/catalogue/pastes.ts";
import type { Finding } from "../../issues/finding.ts";
import type { Envelope } from "../../syntax/paste/envelope.ts";
import { isProved, LONGEST_PROVED } from "../../syntax/paste/proof.ts";
import { skipWhitespace, skipWhitespaceBack } from "../../text/characters.ts";
import { type Edit, replace } from "../../text/edit.ts";
import type { Span } from "../../text/position.ts";
import type { SourceText } from "../../text/source-text.ts";
import { firstLine } from "./wrappers.ts";

const OUTER_QUOTE = /^[b@]?["'`]$/;

export function wholeFinding(text: SourceText, range: Span, envelope: Exclude<Envelope, { kind: "wrapped" }>): Finding {
  if (envelope.kind === "other") {
    const start = skipWhitespace(text, range.start);
    return pasteIssues["not-json"](firstLine(text, { start, end: range.end }), envelope.format, envelope.title);
  }
  const { payload, encoding } = envelope;
  const outside = around(text, range, payload);
  const dropsText = outside.some(({ start, end }) => end - start > 2 || !OUTER_QUOTE.test(text.slice(start, end)));
  const whole = {
    start: outside[0] ? Math.min(outside[0].start, payload.start) : payload.start,
    end: Math.max(outside.at(-1)?.end ?? 0, payload.end),
  };
  const encoded = (): string => text.slice(payload.start, payload.end);
  const drops = encoding.drops ?? (dropsText ? "the text around it" : undefined);
  // Outer quotes of another kind than JSON's have escapes of their own, which the encoding does not undo.
  const outerQuote = outside[0] ? text.charAt(outside[0].end - 1) : '"';
  const isCertain =
    !drops &&
    payload.end - payload.start <= LONGEST_PROVED &&
    (outerQuote === '"' || !encoded().includes(outerQuote)) &&
    isProved(encoding, encoded());
  const edits = (): Edit[] => [replace(whole, encoding.decode(encoded()))];
  return pasteIssues["encoded-json"](firstLine(text, payload), encoding.description, drops, isCertain, edits);
}

/** What the range holds before and after the payload, whitespace aside. */
export function around(text: SourceText, range: Span, payload: Span): Span[] {
  const before = { start: skipWhitespace(text, range.start), end: skipWhitespaceBack(text, payload.start) };
  const after = { start: skipWhitespace(text, payload.end), end: skipWhitespaceBack(text, range.end) };
  return [before, after].filter(({ start, end }) => start < end);
}
