import { expect, test } from "vitest";
import { Weight } from "../../../../main/typescript/core/syntax/recovery/weights.ts";
import { repair, validate } from "../../../../main/typescript/entries/library/index.ts";

const outcome = (text) => [validate(text).issues.map(({ code }) => code), repair(text).text];

// Each is an ordering, a text that it decides, the codes and the text that come of it, and a weight that breaks it.
test.each([
  ["Slip under Quantity", "[100 200]", ["missing-comma"], "[100, 200]", { Quantity: 0.95 }],
  [
    "TextAfterValue under OperatorForComma",
    "[640 - 20]",
    ["unquoted-string"],
    '["640 - 20"]',
    { OperatorForComma: 1.1 },
  ],
  ["ExtraSeparator under MissingValue", '{"a":, 1}', ["extra-separator"], '{"a": 1}', { ExtraSeparator: 2.6 }],
  ["Omission under Stray", '{"a": 1, ... "b": 2}', ["ellipsis"], '{"a": 1, "b": 2}', { Omission: 1.3 }],
  ["EvidentList under WrongSeparator", '{"x", "y"}', ["wrong-brackets"], '["x", "y"]', { EvidentList: 1.1 }],
  [
    "EvidentList under MissingColonAndValue",
    '{"a": "x", "y"}',
    ["missing-brackets"],
    '{"a": ["x", "y"]}',
    { EvidentList: 1.2 },
  ],
  ["WrongSeparator under BracesAroundList", '{"x", 1}', ["wrong-separator"], '{"x": 1}', { BracesAroundList: 0.9 }],
  ["Slip under MissingBracket", "[1, 2]]", ["extra-bracket"], "[1, 2]", { MissingBracket: 0.85 }],
  [
    "UnlikeSibling over the gap from Slip to MissingBracket",
    "[\n [1],\n 2],\n [3]\n]",
    ["missing-opener"],
    "[\n [1],\n [2],\n [3]\n]",
    { UnlikeSibling: 0 },
  ],
  [
    "ClosedWhileEmpty over Misindented",
    '{\n  "a": {\n  "b": 1\n}',
    ["missing-closer"],
    '{\n  "a": {\n  "b": 1\n  }\n}',
    { ClosedWhileEmpty: 0.1 },
  ],
  [
    "DroppedValue over Slip and MissingName",
    '{"a": [1] 2}',
    ["missing-key", "missing-comma"],
    '{"a": [1], "": 2}',
    { DroppedValue: 1.5 },
  ],
  ["InnocentMark under Slip", '["C:\\\\a\\", 1]', ["bad-escape"], '["C:\\\\a\\\\", 1]', { InnocentMark: 1.5 }],
  ["Slip under Continued", '["a " "b"]', ["missing-comma"], '["a ", "b"]', { Continued: 0.9 }],
  [
    "Slip under InnerQuotes and SwallowedItem",
    '["a" "b"]',
    ["missing-comma"],
    '["a", "b"]',
    { InnerQuotes: 0.5, SwallowedItem: 0 },
  ],
])("%s", (_, text, codes, mended, broken) => {
  expect(outcome(text)).toEqual([codes, mended]);
  const kept = { ...Weight };
  try {
    Object.assign(Weight, broken);
    expect(outcome(text), "the text no longer tests the ordering").not.toEqual([codes, mended]);
  } finally {
    Object.assign(Weight, kept);
  }
});

test("ragged indentation does not turn a missing comma into a bracket far above it", () => {
  const record = (id) =>
    `${" ".repeat(2 + ((id * 5) % 7))}{\n${" ".repeat(9 + (id % 3))}"id": ${id}\n${" ".repeat(id % 5)}}`;
  const records = Array.from({ length: 900 }, (_, id) => record(id));
  const text = `{\n  "all": [\n${records.slice(0, 850).join(",\n")}\n${records.slice(850).join(",\n")}\n  ]\n}`;
  const found = validate(text).issues.map(({ code, position, fixes }) => [code, position.start.line, fixes[0].certain]);
  expect(found).toEqual([["missing-comma", 3 + 850 * 3, true]]);
});
