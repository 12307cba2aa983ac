// Steps through text that is valid in some dialect, and so checks nothing.
import { Char, isLineBreak } from "../../text/characters.ts";

const APOSTROPHE = 0x27;
const STAR = 0x2a;
const LINE_COMMENT_END = /[\r\n\u2028\u2029]|$/g;
const ODD_SPACE = /[\u2028\u2029\ufeff\p{Zs}]/u;

export function isQuote(code: number): boolean {
  return code === Char.Quote || code === APOSTROPHE;
}

/** JSON5's whitespace, which includes JSON's. */
export function isSpace(code: number): boolean {
  return code <= Char.Space || (code >= 0xa0 && ODD_SPACE.test(String.fromCharCode(code)));
}

export function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  let at = start + 1;
  for (let code = text.charCodeAt(at++); code !== quote; code = text.charCodeAt(at++))
    if (code === Char.Backslash) at++;
  return at;
}

export function isLineComment(text: string, start: number): boolean {
  return text.charCodeAt(start + 1) !== STAR;
}

export function commentEnd(text: string, start: number): number {
  if (!isLineComment(text, start)) return text.indexOf("*/", start + 2) + 2;
  LINE_COMMENT_END.lastIndex = start;
  return (LINE_COMMENT_END.exec(text) as RegExpExecArray).index;
}

/** The end of a number, a literal or a name without quotes. */
export function wordEnd(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const ends = code === Char.Comma || code === Char.Colon || code === Char.CloseBrace || code === Char.CloseBracket;
    if (ends || code === Char.Slash || isSpace(code)) break;
  }
  return at;
}

/** Whether only whitespace stands between the offset and the line break before it. */
export function startsLine(text: string, offset: number): boolean {
  let at = offset - 1;
  while (at >= 0 && isSpace(text.charCodeAt(at)) && !isLineBreak(text.charCodeAt(at))) at--;
  return at < 0 || isLineBreak(text.charCodeAt(at));
}
