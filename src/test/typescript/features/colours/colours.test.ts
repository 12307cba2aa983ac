import { expect, test } from "vitest";
import { coloursWorker } from "../../../../main/typescript/features/colours/worker.ts";
import { HeldDocument } from "../../../../main/typescript/platform/documents/held-document.ts";

const { colours } = coloursWorker.answers;

function names(text, start = 0, end = text.length) {
  const found = colours(new HeldDocument(text), [{ start, end }]).names;
  return found.map((name) => `${text.slice(name.start, name.end)} ${name.type}`);
}

test("names are those in and around the span, as they are spelt", () => {
  const text = String.raw`{"out": {"a\u0041": [], "b": null}, "far": 1}`;
  expect(names(text, text.indexOf('"a'), text.indexOf("}"))).toEqual([
    '"out" object',
    String.raw`"a\u0041" array`,
    '"b" null',
  ]);
});

test("a name without a value has no type", () => {
  expect(names('{"a": , "b": true}')).toEqual(['"b" boolean']);
});

test("names are found past the place where reading stopped", () => {
  const text = `[${"True,\n".repeat(200_000)}{"last": "x"}]`;
  expect(names(text, text.lastIndexOf("True"))).toEqual(['"last" string']);
});

test("values are coloured on request, cut to the span, with their escapes", () => {
  const text = String.raw`{"name": [1, true, null, "a\n\qb", "long tail"]}`;
  const span = { start: 0, end: text.indexOf(" tail") };
  const { values } = colours(new HeldDocument(text), [span], true);
  expect(values.map(({ start, end, type }) => `${text.slice(start, end)} ${type}`)).toEqual([
    "1 number",
    "true boolean",
    "null null",
    String.raw`"a\n\qb" string`,
    String.raw`\n escape`,
    String.raw`\q bad-escape`,
    '"long string',
  ]);
  expect(colours(new HeldDocument(text), [span]).values).toEqual([]);
});
