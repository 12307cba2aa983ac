// From a sheet to records: the names of its columns, and the type of each.
import { quoted } from "../../../core/issues/quoting.ts";
import { MAX_DEPTH } from "../../../core/text/limits.ts";
import { type Data, type Remarks, START } from "../data.ts";
import { DELIMITERS, type Row, readSheet, type Sheet, type SheetOptions, YEAR_OR_DATE } from "./csv-rows.ts";

export interface CsvOptions extends SheetOptions {
  /** In numbers. Unless given it is a point, or a comma where the delimiter is none and no cell could mean thousands. */
  decimal?: "." | "," | undefined;
}

/** Another way to read an ambiguous sheet. */
export interface Reading {
  title: string;
  options: CsvOptions;
}

const NUMBER = {
  ".": /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/,
  ",": /^-?(?:0|[1-9]\d*)(?:,\d+)?(?:[eE][+-]?\d+)?$/,
};
const THOUSANDS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

export function readCsv(text: string, options: CsvOptions, remarks: Remarks, readings: Reading[]): Data {
  const sheet = readSheet(text, options, remarks);
  const { header, rows, rival, hasTitle } = sheet;
  if (rival) readings.push({ title: `Split at each ${DELIMITERS[rival]}`, options: { delimiter: rival } });
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== "") + 1),
    header.cells.findLastIndex((cell) => cell !== "") + 1,
  );
  const paths = columnPaths(header, width, remarks);
  const types = paths.map((path, column) => typeOfColumn(sheet, column, path.join("."), options, remarks, readings));
  const isNumber = (cell: string): boolean => NUMBER["."].test(cell);
  const mayBeData =
    header.cells.every(isNumber) ||
    header.cells.some((cell, column) => isNumber(cell) && !YEAR_OR_DATE.test(cell) && types[column] === "number");
  if (hasTitle) readings.push({ title: "Take the first row for the header", options: { header: 1 } });
  else if (mayBeData && options.header === undefined) {
    remarks.lost(
      "assumed-header",
      header,
      "This row is taken for the header, although it has numbers like the rows below",
    );
    readings.push({ title: "Read it without a header", options: { header: 0 } });
  }
  const items = rows.map((row): Data => {
    const { cells, start, end } = row;
    if (cells.length < width)
      remarks.noted(
        "assumed-short-row",
        row,
        "This row has fewer cells than there are columns; its record lacks the last members",
      );
    const record = new Map<string, Data>();
    for (const [column, cell] of cells.slice(0, width).entries()) {
      const path = paths[column] as string[];
      const type = types[column] ?? "string";
      let members = record;
      for (const name of path.slice(0, -1)) {
        const inner = members.get(name) ?? { type: "object", members: new Map(), start, end };
        members.set(name, inner);
        if (inner.type === "object") members = inner.members;
      }
      const spelling = type === "number" ? cell.replace(",", ".") : type === "boolean" ? cell.toLowerCase() : cell;
      members.set(
        path.at(-1) as string,
        cell === "" && type !== "string"
          ? { type: "null", text: "null", start, end }
          : { type, text: spelling, start, end },
      );
    }
    return { type: "object", members: record, start, end };
  });
  return { type: "array", items, ...START };
}

/** A dot between two words nests, unless another column has the name before it. */
function columnPaths(header: Row, width: number, remarks: Remarks): string[][] {
  const taken = new Set<string>();
  const written = new Set(header.cells);
  const names = Array.from({ length: width }, (_, column) => {
    const given = header.cells[column] ?? "";
    let name = given || `column ${column + 1}`;
    for (let copy = 2; taken.has(name) || (name !== given && written.has(name)); copy++)
      name = `${given || "column"} ${copy}`;
    if (name !== given)
      remarks.lost(
        "renamed-column",
        header,
        `Column ${column + 1} has ${given ? "the name of an earlier one" : "no name"}, and is called ${quoted(name)}`,
      );
    taken.add(name);
    return name;
  });
  return names.map((name) => {
    const path = name.split(".");
    if (path.length >= MAX_DEPTH || !path.every((step) => step !== "" && step === step.trim())) return [name];
    const clashes = path.slice(1).some((_, steps) => taken.has(path.slice(0, steps + 1).join(".")));
    if (clashes)
      remarks.lost(
        "renamed-column",
        header,
        `${quoted(name)} is not nested, since another column has the start of its name`,
      );
    return clashes ? [name] : path;
  });
}

function typeOfColumn(
  { rows, delimiter }: Sheet,
  column: number,
  name: string,
  { decimal }: CsvOptions,
  remarks: Remarks,
  readings: Reading[],
): "number" | "boolean" | "string" {
  const cellOf = (row: Row): string => row.cells[column] ?? "";
  const filled = rows.filter((row) => cellOf(row) !== "");
  const all = (pattern: RegExp): boolean => filled.length > 0 && filled.every((row) => pattern.test(cellOf(row)));
  const marks = decimal ? [decimal] : delimiter === "," ? (["."] as const) : ([".", ","] as const);
  const mark = marks.find((one) => all(NUMBER[one]));
  const type = all(/^(?:true|false)$/i) ? "boolean" : mark ? "number" : "string";
  const odd =
    type === "string" ? filled.filter((row) => !marks.some((one) => NUMBER[one].test(cellOf(row).trim()))) : filled;
  const spoiler = odd[0] ?? filled.find((row) => cellOf(row) !== cellOf(row).trim());
  if (spoiler && 2 * odd.length <= filled.length)
    remarks.noted(
      "assumed-text",
      spoiler,
      `${quoted(name)} stays text, since ${quoted(cellOf(spoiler))} is not a plain number`,
    );
  const fractions = type === "number" ? filled.filter((row) => /[.,]/.test(cellOf(row))) : [];
  const [first] = fractions;
  if (
    first &&
    mark &&
    !decimal &&
    fractions.every((row) => THOUSANDS.test(cellOf(row))) &&
    (delimiter === ";" ||
      (marks.length > 1 && rows.some(({ cells }) => cells.some((cell) => /^-?\d+,\d+$/.test(cell)))))
  ) {
    remarks.lost(
      "assumed-text",
      first,
      `${quoted(name)} stays text: ${quoted(cellOf(first))} may have a decimal mark, or one for thousands`,
    );
    if (!readings.some(({ options }) => options.decimal === mark))
      readings.push({
        title: `Read ${mark === "," ? "a comma" : "a point"} as the decimal mark`,
        options: { decimal: mark },
      });
    return "string";
  }
  if (first && mark === ",")
    remarks.noted("assumed-decimal", first, `The commas in ${quoted(name)} are read as decimal marks`);
  const empty = type === "string" ? undefined : rows.find(({ cells }) => cells[column] === "");
  if (empty) remarks.noted("assumed-null", empty, `Empty cells in ${quoted(name)} become null`);
  return type;
}
