// Marks that a tool or a medium scatters through JSON. All of one kind are one mistake.
import { unescapeLoosely } from "../escapes.ts";
import { type Encoding, isJson } from "./encodings.ts";

interface Noise extends Encoding {
  sign: { test(head: string): boolean };
  /** The sign could be something else, so the noise counts only if the text is JSON without it. */
  needsProof?: true;
}

const STRING = String.raw`"(?:[^"\\\r\n]|\\.)*"`;
const STRING_LITERALS = new RegExp(STRING, "g");
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes start with Escape
const COLOUR_CODE = /\u001b\[[\d;]*[mK]/g;
const RECORD_SEPARATOR = "\u001e";
const DIFF_HEADER = /^(?:diff --git |index \w+\.\.|--- |\+\+\+ |@@ |\\ No newline).*(?:\r?\n)?/gm;

/** Applies a replacement everywhere but inside strings. */
function outsideStrings(pattern: string, replacement: string): (text: string) => string {
  const either = new RegExp(`(${STRING})|${pattern}`, "gm");
  return (text) => text.replace(either, (_, string?: string) => string ?? replacement);
}

const NOISES: Noise[] = [
  {
    sign: new RegExp(`^[^"]*${COLOUR_CODE.source}`),
    description: "mixed with a terminal's colour codes",
    decode: (text) => text.replace(COLOUR_CODE, ""),
  },
  {
    sign: { test: (head) => head.startsWith(RECORD_SEPARATOR) },
    description: "a text sequence, with a record separator (U+001E) before each value",
    decode: (text) => text.replaceAll(RECORD_SEPARATOR, ""),
  },
  {
    sign: /^(?:diff --git |--- .*\r?\n\+\+\+ |@@ -\d)/,
    description: "shown as a diff",
    drops: "the removed lines",
    decode: afterDiff,
  },
  {
    sign: /^\+\s+["[\]{}]/m,
    needsProof: true,
    description: "shown as a diff",
    drops: "the removed lines",
    decode: afterDiff,
  },
  {
    sign: /^"\s*[[{][^\r\n]*"\s*\+\s*"/,
    needsProof: true,
    description: "split over string literals joined with `+`",
    decode: (text) =>
      (text.match(STRING_LITERALS) ?? []).map((literal) => unescapeLoosely(literal.slice(1, -1))).join(""),
  },
  {
    sign: /\\\r?\n[\s\S]*\\\r?\n/,
    needsProof: true,
    description: "continued over lines with backslashes, as in a shell",
    decode: outsideStrings(String.raw`[ \t]*\\(?=\r?\n)`, ""),
  },
  {
    sign: /[:,[{]\s*(?:\\\[|\*\*")|^\\\[|"\w+\\_[\w\\]*"\s*:/,
    needsProof: true,
    description: "marked up as Markdown",
    decode: (text) =>
      outsideStrings(
        String.raw`\*\*`,
        "",
      )(text).replace(/\\([\s\S])/g, (all, next: string) => ("_*[]{}".includes(next) ? next : all)),
  },
  {
    sign: /^[[{]\s*<br ?\/?>/i,
    needsProof: true,
    description: "laid out with HTML's `<br>`",
    decode: (text) => outsideStrings("&nbsp;", " ")(outsideStrings(String.raw`<(?:br|BR) ?/?>(?:\r?\n)?`, "\n")(text)),
  },
  {
    sign: /^[\w ?]+\r?\n-{3,}\r?\n\s*[[{]/,
    needsProof: true,
    description: "a cell of psql's output",
    drops: "the table around it",
    decode: (text) => text.replace(/^.*\r?\n-+\r?\n|\s*\(1 row\)$|[ \t]*\+(?=\r?\n)/g, ""),
  },
  {
    sign: /\[\s*0:\s/,
    needsProof: true,
    description: "shown with its array indexes, as in a browser's console",
    decode: outsideStrings(String.raw`(?<=[[,]\s*)\d+:\s*`, ""),
  },
  {
    sign: /\[[ \t]*\r?\n\s*- /,
    needsProof: true,
    description: "written with YAML's dashes before its items",
    decode: (text) => text.replace(/(?<=[^[,\s])(\s*\n[ \t]*)- /g, ",$1").replace(/^([ \t]*)- /gm, "$1"),
  },
  {
    sign: { test: isHardWrapped },
    needsProof: true,
    description: "broken into lines by a terminal or a mail program",
    decode: (text) => text.replace(/\r?\n/g, ""),
  },
];

/** `head` is the start of the trimmed text, and `isWhole` says that there is no more. */
export function findNoise(head: string, isWhole: boolean): Encoding | undefined {
  return NOISES.find(
    ({ sign, needsProof, decode }) =>
      (!needsProof || isWhole) && sign.test(head) && (!needsProof || isJson(decode(head))),
  );
}

/** Lines of one width, or a break that splits a key or a literal. A lone break in a string may be the string's own. */
function isHardWrapped(text: string): boolean {
  if (/[{,] ?"\w+\r?\n\w*":|": ?[a-z]{1,4}\r?\n[a-z]/.test(text)) return true;
  const widths = text.split(/\r?\n/, 6).map(({ length }) => length);
  return widths.length > 2 && widths.slice(0, -1).every((width) => width === widths[0] && width >= 40);
}

function afterDiff(text: string): string {
  return text
    .replace(DIFF_HEADER, "")
    .replace(/^-.*(?:\r?\n)?/gm, "")
    .replace(/^[+ ]/gm, "");
}
