// From the text of a sheet to its header and rows.
import Papa from "papaparse";
import { counted, quoted, unicodeEscapes } from "../../../core/issues/quoting.ts";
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
  /** Rows above the header were taken for a title. */
  hasTitle: boolean;
}

export interface SheetOptions {
  /** Between cells. Found from the text unless given. */
  delimiter?: string | undefined;
  /** Which of the rows that are not empty has the names: 1 for the first, 0 for none. Found from the text unless given. */
  header?: number | undefined;
}

/** The earlier win a tie: a comma is the likeliest of them to be part of the data. */
export const DELIMITERS: Record<string, string> = { "\t": "tab", ";": "semicolon", ",": "comma" };
/** A sheet has these for names of columns too. */
export const YEAR_OR_DATE = /^(?:19|20)\d\d(?:[-/]\d\d){0,2}$/;
const QUOTED = /"[^"]*"/g;
const SAMPLE_ROWS = 50;
const SAMPLE_LENGTH = 200_000;

export function readSheet(text: string, { delimiter: chosen, header: place }: SheetOptions, remarks: Remarks): Sheet {
  const [lead = "", declared] = /^\ufeff?(?:"?sep=(.)"?[,;\t]*(?:\r\n?|\n))?/i.exec(text) ?? [];
  const [delimiter = ",", rival] =
    chosen !== undefined || declared
      ? [chosen ?? declared]
      : likelyDelimiters(text.slice(lead.length, SAMPLE_LENGTH), place);
  // A space after every comma is layout. Where one comma lacks it, splitting at both would join two cells.
  const isSpaced = delimiter === "," && text.includes(", ") && !/,(?! )/.test(text.replace(QUOTED, ""));
  const all = rowsOf(text, lead.length, isSpaced ? ", " : delimiter);
  const rows = all.filter(isFilled);
  const end = rows.at(-1)?.start ?? 0;
  const blank = all.find((row) => !isFilled(row) && (row.end > row.start || row.start < end));
  if (blank) remarks.noted("assumed-empty-rows", blank, "Empty rows are left out");
  const titles = rows.splice(0, titleRows(rows, place));
  for (const title of titles)
    remarks.lost(
      "assumed-title",
      title,
      `${quoted(title.cells.join(""))} is taken for a title above the header, and left out`,
    );
  const [first] = rows;
  if (!first) throw new Refusal("empty", START, "The document is empty");
  const header =
    place === 0 ? { ...first, cells: first.cells.map((_, index) => `column ${index + 1}`) } : (rows.shift() as Row);
  const { length } = header.cells;
  const read =
    length > 1
      ? `${counted(length, "column")} with a ${DELIMITERS[delimiter] ?? quoted(delimiter)} between them`
      : "one column";
  if (rival) remarks.lost("assumed-delimiter", header, `Read as ${read}, but a ${DELIMITERS[rival]} would fit as well`);
  else if (place === undefined)
    remarks.noted(
      "assumed-delimiter",
      header,
      `Read as ${read}, and this row as ${length > 1 ? "their names" : "its name"}`,
    );
  return { header, rows, delimiter, rival, hasTitle: titles.length > 0 && place === undefined };
}

function isFilled({ cells }: Row): boolean {
  return cells.some((cell) => cell.trim() !== "");
}

function rowsOf(text: string, from: number, delimiter: string, preview = 0): Row[] {
  const rows: Row[] = [];
  let start = from;
  // A mark at the start would be dropped, and shift every place.
  Papa.parse<string[]>(`\n${withLineFeeds(text.slice(from), delimiter)}`, {
    delimiter,
    newline: "\n",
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
          end: Math.max(end - (/\r\n$|[\r\n]$/.exec(text.slice(Math.max(end - 2, 0), end))?.[0].length ?? 0), start),
        });
      start = end;
    },
  });
  return rows;
}

/** The parser knows one kind of line end, so each lone CR outside a quoted cell becomes LF. Every place stays. */
function withLineFeeds(text: string, delimiter: string): string {
  if (!/\r(?!\n)/.test(text)) return text;
  const mark = unicodeEscapes(delimiter);
  const quotedCellOrReturn = new RegExp(`(?<=^|[\\r\\n]|${mark})(?:"[^"]*")+|\\r(?!\\r?\\n)`, "g");
  return text.replace(quotedCellOrReturn, (found) => (found === "\r" ? "\n" : found));
}

/** Those that give the most rows as many cells as the header has. */
function likelyDelimiters(sample: string, place: number | undefined): string[] {
  const scored = Object.keys(DELIMITERS).map((delimiter) => {
    const rows = rowsOf(sample, 0, delimiter, SAMPLE_ROWS).filter(isFilled);
    const titles = titleRows(rows, place);
    const [header, ...others] = rows.slice(titles);
    const width = header?.cells.length ?? 0;
    const even = others.filter(({ cells }) => cells.length === width).length;
    // To a wrong delimiter, every row that lacks it looks like a title, and quotes seem to stand inside cells.
    const doubt = titles > 0 ? (header?.cells.some((cell) => cell.includes('"')) ? even + 0.75 : 0.5) : 0;
    const isProse = titles > 0 && place === undefined && header?.cells[1]?.startsWith(" ");
    const fits = width > 1 && !isProse && (others.length > 0 || rows.length === 1);
    return { delimiter, score: fits ? 1 + even - doubt : 0, splits: rows.some(({ cells }) => cells.length > 1) };
  });
  const best = Math.max(...scored.map(({ score }) => score));
  if (best > 0) return scored.flatMap(({ delimiter, score }) => (score === best ? delimiter : []));
  // A sheet of one column takes a delimiter that it lacks, and one that it has is the rival.
  return [false, true].flatMap((wanted) => scored.findLast(({ splits }) => splits === wanted)?.delimiter ?? []);
}

/** Unless the header's place is given: rows with one filled cell, above one that is wider and all names. */
function titleRows(rows: Row[], place: number | undefined): number {
  if (place !== undefined) return Math.max(place - 1, 0);
  const filled = ({ cells }: Row): string[] => cells.filter((cell) => cell.trim() !== "");
  // An index column has no name, as pandas saves it.
  const isHeader = (row: Row): boolean => filled(row).length > 1 || (row.cells.length === 2 && row.cells[0] === "");
  const first = rows.slice(0, SAMPLE_ROWS).findIndex(isHeader);
  const [header, ...below] = first < 0 ? [] : rows.slice(first, first + SAMPLE_ROWS);
  const isAllNames = header && filled(header).every((cell) => /\p{L}/u.test(cell) || YEAR_OR_DATE.test(cell));
  return isAllNames && 2 * below.filter(({ cells }) => cells.length > 1).length > below.length ? first : 0;
}
