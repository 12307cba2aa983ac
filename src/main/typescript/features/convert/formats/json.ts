import { code, quoted } from "../../../core/issues/quoting.ts";
import { Cursor } from "../../../core/syntax/clean/cursor.ts";
import { isQuote } from "../../../core/syntax/clean/grammar.ts";
import { asJsonNumber } from "../../../core/syntax/number-spelling.ts";
import { Char } from "../../../core/text/characters.ts";
import { END_OF_TEXT } from "../../../core/text/source-text.ts";
import type { Data, Remarks } from "../data.ts";

/** Of a valid text in any dialect. The records of JSON Lines are an array. */
export function readJson(text: string, isLines: boolean, remarks: Remarks): Data {
  const cursor = new Cursor(text);
  const nextItem = (): boolean => {
    while (cursor.nextToken() === Char.Comma || cursor.code === Char.Colon || cursor.code === Char.Slash)
      if (cursor.code === Char.Slash) remarks.lost("lost-comment", cursor, "This comment is left out");
    return cursor.code !== END_OF_TEXT && !cursor.isCloser;
  };
  const readItems = (start: number): Data => {
    const items: Data[] = [];
    while (nextItem()) items.push(read());
    return { type: "array", items, start, end: start + 1 };
  };
  const read = (): Data => {
    const { code: first, start, end } = cursor;
    if (first === Char.OpenBracket) return readItems(start);
    if (isQuote(first)) return { type: "string", text: cursor.string, start, end };
    if (first !== Char.OpenBrace) return scalar(cursor, remarks);
    const members = new Map<string, Data>();
    while (nextItem()) {
      const name = cursor.string;
      if (members.has(name))
        remarks.lost("lost-member", cursor, `${quoted(name)} is here twice; only the last value is kept`);
      nextItem();
      members.set(name, read());
    }
    return { type: "object", members, start, end };
  };
  if (isLines) return readItems(0);
  nextItem();
  const root = read();
  nextItem();
  return root;
}

function scalar({ raw, start, end }: Cursor, remarks: Remarks): Data {
  if (raw === "null" || raw === "true" || raw === "false")
    return { type: raw === "null" ? "null" : "boolean", text: raw, start, end };
  const text = asJsonNumber(raw);
  if (text === undefined)
    remarks.lost("lost-number", { start, end }, `${code(raw)} is no number in JSON, and becomes a string`);
  return { type: text === undefined ? "string" : "number", text: text ?? raw, start, end };
}

/** On one line where `unit` is empty. */
export function writeJson(data: Data, unit = "", line = unit && "\n"): string {
  if (data.type !== "array" && data.type !== "object")
    return data.type === "string" ? JSON.stringify(data.text) : data.text;
  const inner = line + unit;
  const items =
    data.type === "array"
      ? data.items.map((item) => inner + writeJson(item, unit, inner))
      : Array.from(
          data.members,
          ([name, value]) => `${inner}${JSON.stringify(name)}:${unit && " "}${writeJson(value, unit, inner)}`,
        );
  const content = items.length > 0 ? items.join(",") + line : "";
  return data.type === "array" ? `[${content}]` : `{${content}}`;
}

export function writeLines(data: Data): string {
  return (data.type === "array" ? data.items : [data]).map((record) => `${writeJson(record)}\n`).join("");
}
