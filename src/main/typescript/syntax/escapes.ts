/** A backslash and what it takes with it, in JSON or in a language near it. */
export const ESCAPE =
  /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|u\{[\da-fA-F]{1,6}\}|U00[\da-fA-F]{6}|0(?!\d)|\r\n|[\s\S]|$)/g;

const JSON_ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})$/;
const FOREIGN_ESCAPE = /^\\(?:['v\r\n\u2028\u2029]|\r\n|[xuU].{2,})$/;
const SHORT: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };
const LAST_CODE_POINT = 0x10ffff;

export function isJsonEscape(spelling: string): boolean {
  return JSON_ESCAPE.test(spelling);
}

/** An escape that JavaScript or Python has, and that a path or a pattern is unlikely to hold by chance. */
export function isForeignEscape(spelling: string): boolean {
  return spelling === "\\0" || FOREIGN_ESCAPE.test(spelling);
}

/** `follower` is the character after the escape. */
export function isJson5Escape(spelling: string, follower: string): boolean {
  if (spelling === "\\0") return !/\d/.test(follower);
  return !/^\\(?:[1-9xu]?$|u\{)/.test(spelling);
}

/** What a match of `ESCAPE` stands for. An unknown escape stands for its own character, as in JavaScript. */
export function escapeValue(spelling: string): string {
  const rest = spelling.slice(1);
  if (/^[\r\n\u2028\u2029]/.test(rest)) return "";
  if (rest.length <= 1) return SHORT[rest] ?? (rest || "\\");
  const codePoint = Number.parseInt(rest.replace(/[xuU{}]/g, ""), 16);
  return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : spelling;
}

/** What a run of `\x` escapes in Python's bytes stands for: UTF-8, or else a character each. */
export function bytesValue(escapes: string): string {
  try {
    return decodeURIComponent(escapes.replaceAll("\\x", "%"));
  } catch {
    return unescapeLoosely(escapes);
  }
}

export function unescapeLoosely(text: string): string {
  return text.replace(ESCAPE, escapeValue);
}

/** The text as it is written between JSON's quotes. */
export function escapeForJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
