// YAML that reads the same in 1.1 and 1.2. A string is left bare only where no version of either could take it for more.
import { unicodeEscapes } from "../../../core/issues/quoting.ts";
import type { Data, Remarks } from "../data.ts";

const BARE = /^[\p{L}_/](?:[\p{L}\p{N}_./@()+-]|:(?=[\w/])| (?=[\p{L}\p{N}(]))*$/u;
const RESERVED = /^(?:y|n|yes|no|on|off|true|false|null|e[+-]?\d+|_[\d_.]*)$/i;
/** Longer keys must be marked with a question mark. */
const LONGEST_SIMPLE_KEY = 1000;

export function writeYaml(root: Data, indent: number, remarks: Remarks): string {
  const unit = " ".repeat(indent);
  const spelt = (text: string, at: Data): string => {
    if (/\p{Cs}/u.test(text))
      remarks.lost("lost-character", at, "Half of a surrogate pair, which many YAML parsers refuse");
    return BARE.test(text) && !RESERVED.test(text)
      ? text
      : JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, unicodeEscapes);
  };
  /** Its first line has no margin, since it may follow a dash. */
  const write = (data: Data, margin: string): string => {
    if (data.type === "string") return spelt(data.text, data);
    // For YAML 1.1, a number with an exponent needs a point and a sign.
    if (data.type === "number")
      return data.text.replace(
        /(\.\d+)?(e)([+-]?)/i,
        (_, fraction = ".0", mark, sign) => `${fraction}${mark}${sign || "+"}`,
      );
    if (data.type === "array")
      return data.items.map((item) => `- ${write(item, `${margin}  `)}`).join(`\n${margin}`) || "[]";
    if (data.type !== "object") return data.text;
    const lines = Array.from(data.members, ([name, value]) => {
      const key = spelt(name, value);
      const isBlock =
        value.type === "array" ? value.items.length > 0 : value.type === "object" && value.members.size > 0;
      return `${key.length > LONGEST_SIMPLE_KEY ? `? ${key}\n${margin}` : key}:${isBlock ? `\n${margin}${unit}` : " "}${write(value, margin + unit)}`;
    });
    return lines.join(`\n${margin}`) || "{}";
  };
  return `${write(root, "")}\n`;
}
