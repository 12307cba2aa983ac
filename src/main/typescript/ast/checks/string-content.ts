import { escapeIssues } from "../../issues/catalogue/escapes.ts";
import {
  bytesValue,
  ESCAPE,
  escapeForJson,
  escapeValue,
  isForeignEscape,
  isJson5Escape,
  isJsonEscape,
} from "../../syntax/escapes.ts";
import type { Edit } from "../../text/edit.ts";
import type { Report } from "../report.ts";

export interface Content {
  text: string;
  start: number;
  /** Quotes that may be escaped here because they would end the string. */
  ownQuotes: string;
  /** Python's triple quotes and JavaScript's backticks allow line breaks. */
  spansLines: boolean;
  /** Python's `r` prefix. */
  isRaw: boolean;
  /** Python's `b` prefix: a run of `\x` escapes is UTF-8. */
  isBytes: boolean;
  /** The text is cut off here. */
  isCut: boolean;
}

export interface Mended {
  value: string;
  /** Edits that belong to the string's quotes, being needed only because those change. */
  quoteEdits: Edit[];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON forbids in a string
const NEEDS_A_LOOK = /[\\\u0000-\u001f]/;
const ESCAPE_OR_CONTROL = new RegExp(`${ESCAPE.source}|[\\u0000-\\u001f]`, "g");
const PATH =
  /^(?:[A-Za-z]:\\|\\\\[\w.$]|\.\.?\\|%\w+%\\)|\s[A-Za-z]:\\|^[\w. -]+(?:\\[\w. -]+)*\\(?:v[a-z]|0\d|x(?:32|64|86)\b)/;
const BYTES_OR_ESCAPE = new RegExp(`(?:\\\\x[89a-fA-F][\\da-fA-F])+|${ESCAPE_OR_CONTROL.source}`, "g");
const BROKEN_ESCAPE_AT_END = /(?<!\\)(?:\\\\)*(\\(?:u[\da-fA-F]{0,3})?)$/;

interface Piece extends Edit {
  written: string;
}

/** Reports raw control characters and escapes that JSON lacks, once a string. */
export function checkContent(report: Report, content: Content): Mended {
  if (!NEEDS_A_LOOK.test(content.text)) return { value: content.text, quoteEdits: [] };
  const quoteEdits: Edit[] = [];
  let { text } = content;
  const broken = content.isCut ? BROKEN_ESCAPE_AT_END.exec(text)?.[1] : undefined;
  if (broken) {
    text = text.slice(0, -broken.length);
    quoteEdits.push({ start: content.start + text.length, end: content.start + content.text.length, text: "" });
  }

  const pattern = content.isBytes ? BYTES_OR_ESCAPE : ESCAPE_OR_CONTROL;
  const pieces: Piece[] = Array.from(text.matchAll(pattern), ({ 0: written, index }) => {
    const start = content.start + index;
    return { start, end: start + written.length, text: written, written };
  });
  const isOwnQuote = ({ written }: Piece): boolean =>
    written.length === 2 && content.ownQuotes.includes(written.charAt(1));
  const isQuote = (piece: Piece): boolean => isOwnQuote(piece) || piece.written === '\\"';
  const controls = pieces.filter(({ written }) => !written.startsWith("\\"));
  const escapes = pieces.filter((piece) => piece.written.startsWith("\\") && !isQuote(piece));
  const odd = escapes.filter(({ written }) => !isJsonEscape(written));
  const isJson5 = odd.every(({ written, end }) => isJson5Escape(written, report.text.charAt(end)));
  const isPath = PATH.test(text);
  const isForeign = !isPath && odd.every(({ written }) => isForeignEscape(written));
  const isLiteral = content.isRaw || (odd.length > 0 && !isForeign && !(isJson5 && report.dialect === "json5"));
  const meaning = (written: string): string => {
    if (!written.startsWith("\\")) return written;
    if (content.isBytes && !isLiteral && /^\\x[89a-f]/i.test(written)) return bytesValue(written);
    return isLiteral && !isQuote({ written } as Piece) ? written : escapeValue(written);
  };
  const mend = (piece: Piece): Edit => ({
    start: piece.start,
    end: piece.end,
    text: escapeForJson(meaning(piece.written)),
  });

  for (const piece of pieces) if (isOwnQuote(piece) && piece.written !== '\\"') quoteEdits.push(mend(piece));
  const [first] = odd;
  if (content.isRaw) {
    for (const piece of escapes) quoteEdits.push(mend(piece));
  } else if (first && isLiteral) {
    const onlyBad = odd.length < escapes.length ? odd.map(mend) : undefined;
    // No path has a name that starts like `u00e9`, so some escapes here were meant.
    const isPlainPath = isPath && !escapes.some(({ written }) => written.length === 6 && isJsonEscape(written));
    const at = { start: first.start, end: Math.min(first.end, first.start + 2) };
    const finding = escapeIssues["bad-escape"](at, first.written.slice(0, 2), escapes.map(mend), onlyBad, isPlainPath);
    report.add(finding, isJson5 ? "json5" : undefined);
  } else if (first) {
    // In JSON's own quotes nothing else says that the text is from another language.
    const isEvident =
      content.ownQuotes !== '"' || content.isBytes || odd.every(({ written }) => !/^\\\w/.test(written));
    const literally = isEvident
      ? undefined
      : escapes.map((piece) => ({ ...mend(piece), text: escapeForJson(piece.written) }));
    const finding = escapeIssues["foreign-escape"](first, first.written, mend(first).text, odd.map(mend), literally);
    report.add(finding, isJson5 ? "json5" : undefined);
  }

  if (content.spansLines) for (const piece of controls) quoteEdits.push(mend(piece));
  else reportControls(report, controls, controls.map(mend));
  return { value: text.replace(pattern, meaning), quoteEdits };
}

function reportControls(report: Report, controls: Piece[], edits: Edit[]): void {
  const lineBreak = controls.find(({ written }) => written === "\n" || written === "\r");
  const [first] = controls;
  if (lineBreak) {
    // A line break has no width: the character before it carries the mark.
    report.add(escapeIssues["line-break-in-string"]({ start: lineBreak.start - 1, end: lineBreak.end }, edits));
  } else if (first) {
    report.add(escapeIssues["control-character"](first, first.written, escapeForJson(first.written), edits), "json5");
  }
}
