// The tokens of a query, in any of its three languages and however unfinished. It imports nothing, so the page can colour with it.
import type { Span } from "../../core/text/position.ts";

export type Language = "jsonpath" | "pointer" | "expression";
export type TokenKind =
  "root" | "name" | "function" | "string" | "number" | "literal" | "operator" | "punctuation" | "invalid";

export interface QueryToken extends Span {
  kind: TokenKind;
  text: string;
}

const NAME = String.raw`[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*`;
const RULES: [TokenKind, string][] = [
  ["string", String.raw`"(?:[^"\\]|\\.)*(?:"|\\?$)|'(?:[^'\\]|\\.)*(?:'|\\?$)`],
  ["number", String.raw`\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`],
  ["function", String.raw`@${NAME}|(?<!\.)${NAME}(?=\s*\()`],
  ["literal", String.raw`(?<!\.)(?:true|false|null)(?![\w\u0080-\uffff])`],
  ["name", NAME],
  ["root", "[$@]"],
  ["operator", String.raw`[=!]==?|[<>]=?|&&|\|\||[-+*/%!?:]`],
  ["punctuation", String.raw`\.\.?|[[\](),]`],
  ["invalid", String.raw`\S`],
];
const TOKEN = new RegExp(RULES.map(([, pattern]) => `(${pattern})`).join("|"), "gs");
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

export function languageOf(query: string): Language {
  const first = query.trimStart().charAt(0);
  return first === "$" ? "jsonpath" : first === "/" ? "pointer" : "expression";
}

export function tokensOf(query: string): QueryToken[] {
  const isPointer = languageOf(query) === "pointer";
  return Array.from(query.matchAll(isPointer ? /\/|(?<=\/)[^/]+/g : TOKEN), (match) => {
    const { 0: text, index: start } = match;
    const pointerKind = text === "/" ? "punctuation" : "name";
    const kind = isPointer ? pointerKind : (RULES.find((_, rule) => match[rule + 1])?.[0] ?? "invalid");
    return { kind, text, start, end: start + text.length };
  });
}

export function isClosedString({ text }: QueryToken): boolean {
  return /^(["'])(?:(?!\1)[^\\]|\\.)*\1$/s.test(text);
}

export function stringValue(token: QueryToken): string {
  return token.text
    .slice(1, isClosedString(token) ? -1 : undefined)
    .replace(/\\(?:u([\da-f]{4})|(.))/gis, (_, hex?: string, other = "") =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[other] ?? other),
    );
}

export function isPlainName(name: string): boolean {
  return new RegExp(`^${NAME}$`).test(name);
}
