import fc from "fast-check";
import { expect, test } from "vitest";
import { pathOf } from "../../../../main/typescript/core/paths/locate.ts";
import { toJavaScript, toJsonPath, toPointer } from "../../../../main/typescript/core/paths/path.ts";
import { JSONValue, locate, parse, pathAt } from "../../../../main/typescript/entries/library/index.ts";
import { anyText, SEEDED } from "../../support/arbitraries.ts";
import { marked } from "../../support/marked.ts";

test.each([
  ["|", [], true],
  ['|{"a": 1}', [], true],
  ['{|"a": 1}', ["a"], false],
  ['{"a|b": 1}', ["ab"], false],
  ['{"a": |1}', ["a"], true],
  ['{"a":| 1}', ["a"], true],
  ['{"a": 1|}', ["a"], true],
  ['{"a": 1}|', [], true],
  ['{"a": [0, {"b": "x|y"}]}', ["a", 1, "b"], true],
  ['{"a": [0]|, "b": 1}', ["a"], true],
  ["[|]", [0], true],
  ["[1, /* , */ |2]", [1], true],
  ["[1 /* , */ |, 2]", [0], true],
  // Unfinished text.
  ["{|", [], false],
  ['{"a": |', ["a"], true],
  ['{"a": |}', ["a"], true],
  ['{"a": 1, |', [], false],
  ['{"a": 1,\n  |\n  "b": 2}', [], false],
  ['{\n  "a": 1\n  |\n}', [], false],
  ['{"a": 1, "b|', ["b"], false],
  ['{"a": {"b": [1, |', ["a", "b", 1], true],
  ['{"a": {"b": tr|', ["a", "b"], true],
  ['{\n  "a": |\n  "b": 2\n}', ["a"], true],
  ['[{"a": 1}, {|}]', [1], false],
])("the place in %j is %j", (text, path, inValue) => {
  expect(pathAt(text.replace("|", ""), text.indexOf("|"))).toEqual({ path, inValue });
});

test("in JSON Lines a path starts with the record's index", () => {
  expect(pathAt('{"a": 1}\n{"a": 2}', 15, { dialect: "jsonl" })).toEqual({ path: [1, "a"], inValue: true });
});

test("any offset of any text has a path", () => {
  const law = fc.property(anyText, fc.nat(), (text, at) => {
    expect(pathAt(text, at % (text.length + 1)).path).toBeInstanceOf(Array);
  });
  fc.assert(law, SEEDED);
});

const TEXT = '{"a/b": [0, {"m~n": 1}], "": 2, "d": 3, "d": 4, "7": 5}';

test.each([
  ["", `⟦${TEXT}⟧`],
  ["/a~1b/1/m~0n", TEXT.replace(": 1", ": ⟦1⟧")],
  [["a/b", 0], TEXT.replace("0", "⟦0⟧")],
  ["/", TEXT.replace("2", "⟦2⟧")],
  ["/d", TEXT.replace("4", "⟦4⟧")],
  [[7], TEXT.replace("5", "⟦5⟧")],
])("locate finds %j", (path, expected) => {
  expect(marked(TEXT, locate(TEXT, path))).toBe(expected);
});

test.each(["d", "/x", "/a~1b/2", "/a~1b/01", "/a~1b/-", "/a~2b", "/d/0", "/constructor"])(
  "locate finds nothing at %j",
  (pointer) => {
    expect(locate(TEXT, pointer)).toBeUndefined();
  },
);

test("a node's path leads back to it", () => {
  const text = '[{"a": [1, {"~/": null}]}, "x"]';
  const values = [...parse(text).root.walk()].filter((node) => node instanceof JSONValue && node.parent?.key !== node);
  expect(values).toHaveLength(7);
  for (const value of values) expect(locate(text, toPointer(pathOf(value)))).toEqual(value.position);
});

test("a path is spelt in each notation", () => {
  const path = ["items", 3, "unit/price", "$ref"];
  expect([toJsonPath(path), toPointer(path), toJavaScript(path)]).toEqual([
    '$.items[3]["unit/price"]["$ref"]',
    "/items/3/unit~1price/$ref",
    'data.items[3]["unit/price"].$ref',
  ]);
});

test("a pointer's escapes are read once, so that ~01 is the name ~1", () => {
  expect(locate('{"/": 1, "~1": 2}', "/~01").start.offset).toBe(15);
  expect(locate('{"/": 1, "~1": 2}', "/~1").start.offset).toBe(6);
});
