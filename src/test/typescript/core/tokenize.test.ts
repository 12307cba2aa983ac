import { expect, test } from "vitest";
import { tokenize } from "../../../main/typescript/entries/library/index.ts";

test("tokens have a type, a spelling and a value, whitespace and comments too", () => {
  const tokens = [...tokenize('{"a\\n": 1.0, // c\n oops')];
  expect(tokens.map(({ type, raw, value }) => [type, raw, value])).toEqual([
    ["{", "{", undefined],
    ["string", '"a\\n"', "a\n"],
    [":", ":", undefined],
    ["whitespace", " ", undefined],
    ["number", "1.0", 1],
    [",", ",", undefined],
    ["whitespace", " ", undefined],
    ["comment", "// c", undefined],
    ["whitespace", "\n ", undefined],
    ["invalid", "oops", undefined],
  ]);
  expect(tokens.at(-1).position.start).toEqual({ line: 2, column: 1, offset: 19 });
});

test.each([
  ["string", `"${"a\\n".repeat(2000)}"`],
  ["invalid", `'${"a".repeat(5000)}'`],
  ["comment", `/*${"* ".repeat(3000)}*/`],
  ["comment", `//${"a".repeat(5000)}`],
  ["number", "1".repeat(5000)],
])("a long %s is one token", (type, raw) => {
  expect(Array.from(tokenize(`${raw}\n`), (token) => [token.type, token.raw])).toEqual([
    [type, raw],
    ["whitespace", "\n"],
  ]);
});
