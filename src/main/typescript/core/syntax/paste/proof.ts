// Unpacking rewrites the whole text, and a certain fix is applied unasked. So it is a guess until it is proved.
import { parsedStrictly } from "../strict-json.ts";

export interface Encoding {
  /** Completes "The JSON is …". */
  description: string;
  decode(text: string): string;
  /** What decoding loses, if anything. */
  drops?: string;
  /** Whether the format leaves no doubt what this text stands for. Only a format with a strict definition has this. */
  isExact?(text: string): boolean;
  /** Another way in which the same text may have been meant. */
  rival?(text: string): string;
}

/** The proof is made at every analysis, so a longer text goes without it. */
export const LONGEST_PROVED = 8_000_000;

/** The encoding is exact, it gives valid JSON, and its rival gives no other value. */
export function isProved(encoding: Encoding, text: string): boolean {
  if (!encoding.isExact?.(text)) return false;
  const decoded = encoding.decode(text);
  const value = parsedStrictly(decoded);
  if (value === undefined) return false;
  const rival = encoding.rival?.(text) ?? decoded;
  const other = rival === decoded ? undefined : parsedStrictly(rival);
  return other === undefined || spellings(rival) === spellings(decoded);
}

/** The strings of valid JSON, each in one spelling. Rivals differ in nothing else, and this needs no recursion. */
function spellings(json: string): string {
  return JSON.stringify(json.match(/"[^"\\]*(?:\\.[^"\\]*)*"/g)?.map(parsedStrictly));
}
