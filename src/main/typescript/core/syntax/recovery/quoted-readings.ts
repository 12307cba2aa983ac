import { isLineBreak, skipWhitespace, skipWhitespaceBack } from "../../text/characters.ts";
import { RunKind } from "../clean/run.ts";
import type { RunIndex } from "../clean/run-index.ts";
import { spend, stepsFor } from "../effort.ts";
import type { Lexer } from "../lexer.ts";
import { type QuoteFamily, quoteFamily } from "../quotes.ts";
import { TextToken, Type } from "../token.ts";
import { couldEndAt, peek, type Role, type TextReading } from "./text-ends.ts";
import { Margin, Weight } from "./weights.ts";

const MOST_READINGS = 24;
const MOST_PIECES = 200;
const JOINING_GAP = /^(?:\s*\+\s*|\s+)(?=["'])/;
const SENTENCE_GOES_ON = / $|\\n/;
const LONGEST_STRING = 1 << 20;
const LONGEST_WITHOUT_START = 2000;
const QUOTED_NAME = /^(["'“‘])[^"'“”‘’\r\n]*["'”’]\s*[:=]/;
const APOSTROPHE = /^\p{L}['’]\p{L}$/u;
const BARE_NAME = /^\s*[\w$]+\s*:\s/;
const GAP_WITHOUT_WORDS = /^[\s,;:=，：、.|]*$/;
const END_QUOTE_OR_BREAK = /["'`”’»\\\r\n]/g;

/** The places where a string that opens at `start` might have been meant to end. */
export function quotedReadings(lexer: Lexer, index: RunIndex, start: number, role: Role): TextReading[] {
  const family = quoteFamily(lexer.text.charAt(start));
  if (!family) return missingStartReadings(lexer, start, role);
  return [
    ...new StringWalk(lexer, start, family, role).readings(),
    ...embeddedJsonReadings(lexer, index, start, role),
    ...continuedReadings(lexer, start, role),
  ];
}

class StringWalk {
  private readonly lexer: Lexer;
  private readonly start: number;
  private readonly family: QuoteFamily;
  private readonly role: Role;
  private readonly found: TextReading[] = [];
  private swallowed = 0;
  private innerQuotes = 0;
  private lastInnerQuote = 0;
  private openBrackets = 0;
  private hasApostrophe = false;
  private isFirstLine = true;
  private readonly unpaired = new Set<QuoteFamily>();

  constructor(lexer: Lexer, start: number, family: QuoteFamily, role: Role) {
    this.lexer = lexer;
    this.start = start;
    this.family = family;
    this.role = role;
  }

  readings(): TextReading[] {
    const { text, end } = this.lexer;
    const limit = Math.min(end, this.start + LONGEST_STRING);
    let at = this.start + 1;
    for (; at < limit && this.swallowed < Margin.LongestString && this.found.length < MOST_READINGS; at++) {
      const character = text.charAt(at);
      const family = quoteFamily(character);
      if (family) this.quote(at, family);
      else if (character === "\\") at += this.backslash(at);
      else if (character === "\n" || character === "\r") this.lineBreak(at);
      else if (",:=[]{}".includes(character)) this.punctuation(at, character);
    }
    spend(stepsFor(at - this.start));
    // Names are short, so a text is seldom cut off inside one that has swallowed anything.
    if (at >= end) this.unclosed(this.trimmed(end), Weight.CutInString + (this.role === "name" ? this.swallowed : 0));
    return this.found;
  }

  private quote(at: number, family: QuoteFamily): void {
    const { text } = this.lexer;
    spend(1);
    const isOwn = family === this.family;
    const isApostrophe = family !== "double" && APOSTROPHE.test(text.slice(at - 1, at + 2));
    this.hasApostrophe ||= isApostrophe && isOwn;
    if (isApostrophe) return;
    const couldEnd = couldEndAt(this.lexer, at + 1, this.role);
    if (couldEnd) {
      if (isOwn && this.hasApostrophe && this.innerQuotes === 0) {
        this.closed(at, Weight.InnocentMark);
      } else if (isOwn && (this.innerQuotes > 0 || !this.isFirstLine)) {
        const base = this.innerQuotes > 0 ? Weight.InnerQuotes : Weight.Slip;
        this.closed(at, base + (this.innerQuotes % 2) * Weight.OddLayout);
      } else if (!isOwn && this.isFirstLine && this.innerQuotes === 0) {
        this.closed(at, Weight.MismatchedQuote + (this.unpaired.has(family) ? Weight.Unpaired : 0));
      }
    }
    if (!this.unpaired.delete(family)) this.unpaired.add(family);

    const previous = skipWhitespaceBack(text, at);
    const startsLine = /[\r\n]/.test(text.slice(previous, at));
    const opensItem = startsLine || ",:[{".includes(text.charAt(previous - 1));
    const startsMember = QUOTED_NAME.test(peek(this.lexer, at));
    if (startsMember) this.swallowed += opensItem ? Weight.SwallowedMember : Weight.SwallowedCloser;
    if (!isOwn) return;
    const closesItem = ",:]}".includes(text.charAt(skipWhitespace(text, at + 1)));
    if (this.innerQuotes === 0 && couldEnd)
      this.swallowed += this.role === "name" ? Weight.SwallowedMember : Weight.PassedOwnEnd;
    this.swallowed += opensItem || closesItem ? Weight.Unpaired : Weight.Punctuation;
    // The quote before this one would have closed the string, and this one would open the next.
    const followsClosed = this.innerQuotes % 2 === 1 && at - this.lastInnerQuote < LONGEST_WITHOUT_START;
    if (followsClosed && GAP_WITHOUT_WORDS.test(text.slice(this.lastInnerQuote + 1, at))) {
      const isDoubled = at === this.lastInnerQuote + 1;
      // Strings seldom start or end with a space, so `say ""hi"" now` is one.
      const isInSentence = isDoubled && (text.charAt(at - 2) === " " || text.charAt(at + 1) === " ");
      if (!isInSentence) this.swallowed += isDoubled ? Weight.SwallowedItem / 2 : Weight.SwallowedItem;
    }
    this.innerQuotes++;
    this.lastInnerQuote = at;
  }

  /** Returns how many further characters the backslash takes. */
  private backslash(at: number): number {
    const { text } = this.lexer;
    const mayEndPath = this.innerQuotes === 0 && quoteFamily(text.charAt(at + 1)) === this.family;
    if (mayEndPath && couldEndAt(this.lexer, at + 2, this.role)) {
      // An odd number of escaped quotes before this one suggests that this one is escaped on purpose too.
      const isPaired = text.slice(this.start + 1, at).split(`\\${text.charAt(at + 1)}`).length % 2 === 0;
      this.closed(at + 1, Weight.InnocentMark + (isPaired ? Weight.Unpaired : 0));
    }
    return isLineBreak(text.charCodeAt(at + 1)) ? 0 : 1;
  }

  private lineBreak(at: number): void {
    const end = this.trimmed(at);
    if (this.isFirstLine) this.unclosed(end, Weight.Slip);
    // The comma is a neighbour of the quote in the line's habitual ending, and may stand in its place.
    const endsInComma = this.isFirstLine && end > this.start + 1 && this.lexer.text.charAt(end - 1) === ",";
    if (endsInComma && this.role !== "name" && this.innerQuotes === 0) this.closed(end - 1, Weight.Slip - Weight.Again);
    this.isFirstLine = false;
    if (this.innerQuotes % 2 === 1 && BARE_NAME.test(peek(this.lexer, at))) this.swallowed += Weight.SwallowedCloser;
    this.swallowed += this.role === "name" ? Weight.Unpaired : Weight.Punctuation;
  }

  private punctuation(at: number, character: string): void {
    spend(1 / 2);
    const isCloser = character === "]" || character === "}";
    const isColon = character === ":" || character === "=";
    const couldFollow = this.role === "name" ? isColon : isCloser || character === ",";
    if (couldFollow && this.isFirstLine && couldEndAt(this.lexer, at, this.role)) {
      const isPaired = isCloser && this.openBrackets > 0;
      this.unclosed(character === "," ? at : this.trimmed(at), Weight.Slip + (isPaired ? Weight.Unpaired : 0));
    }
    if (character === "[" || character === "{") this.openBrackets++;
    else if (isCloser && this.openBrackets > 0) this.openBrackets--;
    else if (isCloser) this.swallowed += Weight.SwallowedCloser;
    else if (character === "," && BARE_NAME.test(peek(this.lexer, at + 1))) this.swallowed += Weight.SwallowedCloser;
    else if (couldFollow) this.swallowed += Weight.Punctuation;
  }

  private closed(quote: number, price: number): void {
    this.found.push(reading(this.start, this.start + 1, quote, quote + 1, price + this.swallowed));
  }

  private unclosed(end: number, price: number): void {
    const isSecondDefect = this.innerQuotes > 0 || (this.family === "double" && this.unpaired.has("curly double"));
    const cost = price + this.swallowed + (isSecondDefect ? Weight.Repeat : 0);
    this.found.push(reading(this.start, this.start + 1, end, end, cost));
  }

  private trimmed(end: number): number {
    return Math.max(skipWhitespaceBack(this.lexer.text, end), this.start + 1);
  }
}

/** `"{"a": 1}"`: a whole clean container between the quotes is one mistake, however many quotes it has. */
function embeddedJsonReadings(lexer: Lexer, index: RunIndex, start: number, role: Role): TextReading[] {
  const { text } = lexer;
  const opener = text.charAt(start + 1);
  const inner =
    role !== "name" && (opener === "{" || opener === "[")
      ? index.inDialect("json").stretchInside(start + 1)
      : undefined;
  if (!inner) return [];
  const closer = skipWhitespace(text, inner.end);
  const closes = text.charAt(closer) === (inner.kind === RunKind.Members ? "}" : "]");
  const isQuoted = closes && closer + 2 <= lexer.end && text.charAt(closer + 1) === text.charAt(start);
  return isQuoted ? [reading(start, start + 1, closer + 1, closer + 2, Weight.Slip)] : [];
}

/**
 * A string that goes on in new quotes, as in Python or C, or after a `+`. Two elements are far likelier to lack a
 * comma, unless a space at the joint shows one sentence, or round brackets group them as Python does.
 */
function continuedReadings(lexer: Lexer, start: number, role: Role): TextReading[] {
  let end = start;
  let pieces = 0;
  const isGrouped = lexer.text.charAt(skipWhitespaceBack(lexer.text, start) - 1) === "(";
  for (let piece = lexer.next(start); isClosed(piece.type) && pieces < MOST_PIECES; pieces++) {
    end = piece.end;
    const gap = JOINING_GAP.exec(peek(lexer, end))?.[0] ?? "";
    const isSentence =
      SENTENCE_GOES_ON.test(lexer.text.slice(end - 3, end - 1)) || lexer.text.charAt(end + gap.length + 1) === " ";
    const joins =
      gap !== "" && (isSentence || isGrouped || gap.includes("+") || (role === "member value" && /[\r\n]/.test(gap)));
    piece = lexer.tokenAt(joins ? end + gap.length : lexer.end);
  }
  const isContinued = role !== "name" && pieces > 1 && couldEndAt(lexer, end, role);
  return isContinued ? [reading(start, start + 1, end - 1, end, isGrouped ? Weight.Again : Weight.Continued)] : [];
}

function isClosed(type: number): boolean {
  return type === Type.STRING || type === Type.ODD_STRING;
}

/** Text that has only its closing quote. */
function missingStartReadings(lexer: Lexer, start: number, role: Role): TextReading[] {
  const { text } = lexer;
  const limit = Math.min(lexer.end, start + LONGEST_WITHOUT_START);
  const found: TextReading[] = [];
  for (
    let at = text.find(END_QUOTE_OR_BREAK, start, limit);
    at < limit;
    at = text.find(END_QUOTE_OR_BREAK, at + 1, limit)
  ) {
    const character = text.charAt(at);
    if (character === "\\") at++;
    else if (!quoteFamily(character)) break;
    else if (couldEndAt(lexer, at + 1, role)) {
      const content = text.slice(start, at);
      const isPaired = content.split(character).length % 2 === 0;
      const price = Weight.Slip + (isPaired ? Weight.Unpaired : 0) + swallowedWithoutStart(content);
      found.push(reading(start, start, at, at + 1, price));
    }
    if (character === '"' || found.length > 2) break;
  }
  return found;
}

function swallowedWithoutStart(content: string): number {
  const count = (pattern: RegExp): number => content.match(pattern)?.length ?? 0;
  return (
    count(/,/g) * Weight.Punctuation +
    count(/,\s*['‘]?[\w$]+['’]?\s*:\s/g) * Weight.SwallowedMember +
    Math.abs(count(/[\]}]/g) - count(/[[{]/g)) * Weight.SwallowedCloser +
    count(/^\[[^a-zA-Z]*\]$|^\{\}$/g) * Weight.Unpaired +
    // A quote that follows punctuation is far likelier to open a string than to close one.
    count(/^[,:\]}]|[,:[{]\s*$/g) * Weight.Unpaired
  );
}

function reading(start: number, contentStart: number, contentEnd: number, end: number, cost: number): TextReading {
  return { token: new TextToken({ start, end }, { start: contentStart, end: contentEnd }), cost };
}
