// Steps through text that the scanner has proved valid, and so checks nothing.
import { Char, isWhitespace } from "../../text/characters.ts";

/** The end of the string whose opening quote is at `quote`. */
export function validStringEnd(text: string, quote: number): number {
  for (let at = text.indexOf('"', quote + 1); ; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === Char.Backslash) backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
}

/** The end of a number or a literal. */
export function validWordEnd(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Comma || code === Char.CloseBrace || code === Char.CloseBracket || code <= Char.Space) break;
  }
  return at;
}

export function validValueEnd(text: string, start: number): number {
  const first = text.charCodeAt(start);
  if (first === Char.Quote) return validStringEnd(text, start);
  if (first !== Char.OpenBrace && first !== Char.OpenBracket) return validWordEnd(text, start);
  let depth = 1;
  let at = start + 1;
  while (depth > 0) {
    const code = text.charCodeAt(at);
    at = code === Char.Quote ? validStringEnd(text, at) : at + 1;
    if (code === Char.OpenBrace || code === Char.OpenBracket) depth++;
    else if (code === Char.CloseBrace || code === Char.CloseBracket) depth--;
  }
  return at;
}

/** The start of the next name or value, past whitespace and a separator. */
export function nextValidToken(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isWhitespace(code) && code !== Char.Comma && code !== Char.Colon) break;
  }
  return at;
}

export function validStringValue(raw: string): string {
  return raw.includes("\\") ? (JSON.parse(raw) as string) : raw.slice(1, -1);
}
