import fc from "fast-check";
import { FRAGMENTS } from "./fragments.ts";

export const SEEDED = { seed: 20261219, numRuns: 400 };

const name = fc.constantFrom('"a"', '"b"', '"\\u0061"', '"__proto__"', '"long name"', '""', '"\\ud800"', '"é😀"');
const scalar = fc.oneof(
  fc.constantFrom("0", "-1.50", "1E+3", "1e999", "9007199254740993", "true", "false", "null", '"[,]"', '"\\"}"'),
  fc.constantFrom('"C:\\temp"', '"$\\beta$"', '"Ã©"', '"Ã\\u00a9"', '"\\ud800\\times"', '{"Ã©":"a\\tools"}'),
  fc.string({ unit: "binary", maxLength: 5 }).map((text) => JSON.stringify(text)),
);
const tree = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, scalar, tie("array"), tie("object")),
  array: fc
    .array(tie("value"), { maxLength: 5 })
    .map((items) => ({ brackets: "[]", items: items.map((item) => ["", item]) })),
  object: fc
    .array(fc.tuple(name, tie("value")), { maxLength: 5 })
    .map((items) => ({ brackets: "{}", items: items.map(([key, item]) => [`${key}: `, item]) })),
})).value;

function layOut(value, unit, indent) {
  if (typeof value === "string") return value;
  const [opener, closer] = value.brackets;
  const inner = indent + unit;
  const items = value.items.map(([key, item]) => inner + key + layOut(item, unit, inner));
  return items.length === 0 ? value.brackets : opener + items.join(",") + indent + closer;
}

/** Valid JSON in several layouts, with the spellings that deserve warnings. */
export const validText = fc
  .tuple(tree, fc.constantFrom(["", ""], ["  ", "\n"], ["\t", "\r\n"]))
  .map(([value, [unit, lineBreak]]) => layOut(value, unit, lineBreak));

/** An edit as shares of a text that is not known yet. */
export const looseEdit = fc.record({
  at: fc.nat(9999),
  removes: fc.constantFrom(0, 0, 1, 1, 2, 7),
  text: fc.constantFrom("", "", "", "", "", "", ...FRAGMENTS),
});

export function fitEdit({ at, removes, text }, length) {
  const start = at % (length + 1);
  return { start, end: Math.min(start + removes, length), text };
}

export function edited(text, { start, end, text: inserted }) {
  return text.slice(0, start) + inserted + text.slice(end);
}

const damagedText = fc
  .tuple(validText, fc.array(looseEdit, { minLength: 1, maxLength: 4 }))
  .map(([text, edits]) => edits.reduce((result, edit) => edited(result, fitEdit(edit, result.length)), text));
const soup = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 14 }).map((pieces) => pieces.join(""));
const lines = fc
  .array(fc.oneof(validText, damagedText), { minLength: 2, maxLength: 4 })
  .map((texts) => texts.join("\n"));

export const anyText = fc.oneof(validText, damagedText, damagedText, soup, lines);
export const anyDialect = fc.constantFrom("json", "json", "jsonc", "json5", "jsonl");
