// Records as a sheet that a spreadsheet opens rightly, and runs nothing of.
import { quoted } from "../../../core/issues/quoting.ts";
import { type Data, Refusal, type Remarks } from "../data.ts";
import { writeJson } from "./json.ts";

/** By the JSON of their paths, since two paths can have one dotted name. */
type Columns = Map<string, { name: string; said: Set<string> }>;

const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;
const NEGATIVE_NUMBER = /^-\d+(?:[.,]\d+)?$/;
/** A spreadsheet keeps no more. */
const MOST_DIGITS = 15;
const MOST_CELLS = 50_000_000;

/** Without a byte-order mark, which only a file needs. */
export function writeCsv(data: Data, delimiter: string, remarks: Remarks): string {
  const columns: Columns = new Map();
  const names = new Set<string>();
  const guarded = (text: string, at: Data): string => {
    const isFormula = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);
    if (isFormula)
      remarks.lost(
        "guarded-formula",
        at,
        `A spreadsheet would run ${quoted(text)} as a formula, so it gets a \`'\` before it`,
      );
    if (/\p{Cs}/u.test(text)) remarks.lost("lost-character", at, "Half of a surrogate pair, which a file cannot hold");
    const safe = isFormula ? `'${text}` : text;
    return /[",;\t\r\n]|^\s|\s$|^sep=/i.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
  };
  const header: string[] = [];
  const place = (value: Data, path: string[], cells: Map<string, string>): void => {
    if (value.type === "object" && (value.members.size > 0 || path.length === 0)) {
      for (const [name, member] of value.members) place(member, [...path, name], cells);
      return;
    }
    const key = JSON.stringify(path);
    let column = columns.get(key);
    if (!column) {
      const wanted = path.length > 0 ? path.join(".") : "value";
      const name = freeName(wanted, (other) => names.has(other));
      if (name !== wanted)
        remarks.lost(
          "renamed-column",
          value,
          `Two members would both be the column ${quoted(wanted)}; this one is ${quoted(name)}`,
        );
      if (path.some((step) => step.includes(".")))
        remarks.noted(
          "assumed-dotted",
          value,
          `A name in ${quoted(wanted)} has a dot, and would be read back as nested`,
        );
      names.add(name);
      header.push(guarded(name, value));
      column = { name, said: new Set() };
      columns.set(key, column);
    }
    const loss = lossOf(value);
    if (loss && !column.said.has(loss)) remarks.lost("lost-type", value, `In ${quoted(column.name)}, ${loss}`);
    if (loss) column.said.add(loss);
    cells.set(
      key,
      value.type === "null"
        ? ""
        : value.type === "string"
          ? guarded(value.text, value)
          : "text" in value
            ? value.text
            : guarded(writeJson(value), value),
    );
  };
  if (data.type === "object")
    remarks.noted("assumed-record", data, "One object is one row. For a list inside it, use the table or a query");
  const rows = (data.type === "array" ? data.items : [data]).map((record) => {
    const cells = new Map<string, string>();
    // A list of lists is a sheet already.
    const members =
      record.type === "array" && new Map(record.items.map((item, index) => [`column ${index + 1}`, item]));
    place(members ? { ...record, type: "object", members } : record, [], cells);
    return cells;
  });
  if (rows.length * columns.size > MOST_CELLS)
    throw new Refusal(
      "too-large",
      data,
      `These records have so many different members that the sheet would have over ${MOST_CELLS / 1e6} million cells`,
    );
  if (columns.size === 0) remarks.lost("lost-type", data, "There are no members to make columns of");
  const keys = [...columns.keys()];
  const lines = columns.size === 0 ? [] : [header, ...rows.map((cells) => keys.map((key) => cells.get(key) ?? ""))];
  return lines.map((cells) => `${cells.join(delimiter) || '""'}\r\n`).join("");
}

/** A column's name, with a number after it if it is taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let copy = 2; isTaken(name); copy++) name = `${wanted} ${copy}`;
  return name;
}

function lossOf(value: Data): string | undefined {
  if (value.type === "array" || value.type === "object") return `an ${value.type} is written as its JSON`;
  if (value.type === "null") return "null becomes an empty cell";
  if (value.type === "string")
    return /^(?:[+-]?\d*\.?\d+(?:e[+-]?\d+)?|true|false)$/i.test(value.text)
      ? "text that looks like a number or a boolean may be read as one"
      : undefined;
  const isLong =
    value.text.length > MOST_DIGITS && value.text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "").length > MOST_DIGITS;
  return isLong
    ? `all digits are written, but a spreadsheet keeps only ${MOST_DIGITS} unless the column is imported as text`
    : undefined;
}
