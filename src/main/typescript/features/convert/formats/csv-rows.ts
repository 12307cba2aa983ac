// From the text of a sheet to its header and rows.
import Papa from "papaparse";
import { counted, quoted } from "../../../core/issues/quoting.ts";
import type { Span } from "../../../core/text/position.ts";
import { Refusal, type Remarks, START } from "../data.ts";

export interface Row extends Span {
  cells: string[];
}

export interface Sheet {
  header: Row;
  rows: Row[];
  delimiter: string;
  /** Another delimiter that fits as well. */
  rival: string | undefined;
}

/** The earlier win a tie: a comma is the likeliest of them to be part of the data. */
export const DELIMITERS: Record<string, string> = { "\t": "tab", ";": "semicolon", ",": "comma" };
const SAMPLE_ROWS = 50;
const SAMPLE_LENGTH = 200_000;

export function readSheet(text: string, chosen: string | undefined, remarks: Remarks): Sheet {
  const [lead = "", declared] = /^\ufeff?(?:"?sep=(.)"?[,;\t]*(?:\r\n?|\n))?/i.exec(text) ?? [];
  const [delimiter = ",", rival] =
    chosen !== undefined || declared ? [chosen ?? declared] : likelyDelimiters(text.slice(lead.length, SAMPLE_LENGTH));
  const all = rowsOf(text, lead.length, delimiter);
  const rows = all.filter(isFilled);
  const blank = all.find((row) => !isFilled(row) && row.end > row.start);
  if (blank) remarks.noted("assumed-empty-rows", blank, "Empty rows are left out");
  const titles = rows.splice(0, titleRows(rows));
  for (const title of titles)
    remarks.lost(
      "assumed-title",
      title,
      `${quoted(title.cells.join(""))} is taken for a title above the header, and left out`,
    );
  const header = rows.shift();
  if (!header) throw new Refusal("empty", START, "The document is empty");
  const read = `${counted(header.cells.length, "column")} with a ${DELIMITERS[delimiter] ?? quoted(delimiter)} between them`;
  if (rival) remarks.lost("assumed-delimiter", header, `Read as ${read}, but a ${DELIMITERS[rival]} would fit as well`);
  else remarks.noted("assumed-delimiter", header, `Read as ${read}, and this row as their names`);
  return { header, rows, delimiter, rival };
}

function isFilled({ cells }: Row): boolean {
  return cells.some((cell) => cell.trim() !== "");
}

function rowsOf(text: string, from: number, delimiter: string, preview = 0): Row[] {
  const rows: Row[] = [];
  let start = from;
  // Left to guess, the parser takes the first kind of line end for the only one.
  const newline =
    /\r(?!\n)/.test(text.slice(0, SAMPLE_LENGTH)) && !/\n/.test(text.replace(/"[^"]*"/g, "")) ? "\r" : "\n";
  // A mark at the start would be dropped, and shift every place.
  Papa.parse<string[]>(`${newline}${text.slice(from)}`, {
    delimiter,
    newline,
    preview,
    step({ data: cells, errors: [error], meta }) {
      const end = from + meta.cursor - 1;
      if (error && preview === 0) {
        const at = from + (error.index ?? 2) - 2;
        const message =
          error.code === "MissingQuotes"
            ? "This quoted cell is never closed"
            : "This quoted cell has a quote that is not doubled, or text after its end";
        throw new Refusal("invalid-csv", { start: at, end: at + 1 }, message);
      }
      const last = cells.at(-1) ?? "";
      if (last.endsWith("\r") && !/\r"\r?\n?$/.test(text.slice(Math.max(end - 4, start), end)))
        cells[cells.length - 1] = last.slice(0, -1);
      if (end > from)
        rows.push({
          cells,
          start,
          end: text[end - 1] === newline ? Math.max(end - (text[end - 2] === "\r" ? 2 : 1), start) : end,
        });
      start = end;
    },
  });
  return rows;
}

/** Those that give the most rows as many cells as the header has. */
function likelyDelimiters(sample: string): string[] {
  const scored = Object.keys(DELIMITERS).map((delimiter) => {
    const rows = rowsOf(sample, 0, delimiter, SAMPLE_ROWS).filter(isFilled);
    const titles = titleRows(rows);
    const [header, ...others] = rows.slice(titles);
    const width = header?.cells.length ?? 0;
    const even = others.filter(({ cells }) => cells.length === width).length;
    // To a wrong delimiter, every row that lacks it looks like a title, and quotes seem to stand inside cells.
    const doubt = titles > 0 ? (header?.cells.some((cell) => cell.includes('"')) ? even + 0.75 : 0.5) : 0;
    return { delimiter, score: width > 1 && (others.length > 0 || rows.length === 1) ? 1 + even - doubt : 0 };
  });
  const best = Math.max(...scored.map(({ score }) => score));
  return best === 0 ? [] : scored.flatMap(({ delimiter, score }) => (score === best ? delimiter : []));
}

/** Rows with one filled cell, above one that is wider and all names. */
function titleRows(rows: Row[]): number {
  const filled = ({ cells }: Row): string[] => cells.filter((cell) => cell.trim() !== "");
  const first = rows.slice(0, SAMPLE_ROWS).findIndex((row) => filled(row).length > 1);
  const header = rows[first];
  return header && first + 1 < rows.length && filled(header).every((cell) => /\p{L}/u.test(cell)) ? first : 0;
}
