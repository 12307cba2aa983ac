import { expect, test } from "vitest";
import { Lexer } from "../../../../main/typescript/core/syntax/lexer.ts";
import { END, Type } from "../../../../main/typescript/core/syntax/token.ts";
import { SourceText } from "../../../../main/typescript/core/text/source-text.ts";

/** Each is a token whose `~` stands for its filling, and the text that follows it. */
const TOKENS = [
  ["STRING", '"~\\"😀"', ", 1"],
  ["ODD_STRING", '"~\\q"', ", 1"],
  ["ODD_STRING", "'~\\\r\n'", ", 1"],
  ["ODD_STRING", "`~\n`", ", 1"],
  ["OPEN_STRING", '"~', '\n"b"'],
  ["LINE_COMMENT", "// ~", "\r\n1"],
  ["BLOCK_COMMENT", "/* ~ * **/", "1"],
  ["OPEN_COMMENT", "/* ~ *", ""],
  ["NUMBER", "-~.5e3", "]"],
  ["ODD_NUMBER", "0x~", "]"],
  ["WORD", "a~", ": 1"],
];

// The generated lexer reads 2,048 characters of a token, and other code finds the end of a longer one.
test.each(TOKENS)("%s %j ends in the same place at any length", (type, pattern, rest) => {
  for (const length of [1, 2040, 2044, 2045, 2046, 2047, 2048, 5000]) {
    const raw = pattern.replace("~", "1".repeat(length));
    const token = new Lexer(new SourceText(` ${raw}${rest}`)).next(0);
    expect(token, `filled with ${length}`).toMatchObject({ type: Type[type], start: 1, end: 1 + raw.length });
  }
});

test("nothing past the given end is read", () => {
  const lexer = new Lexer(new SourceText("1234 5"), 2);
  expect(lexer.next(0)).toMatchObject({ type: Type.NUMBER, start: 0, end: 2 });
  expect(lexer.next(2)).toMatchObject({ type: END, start: 2, end: 2 });
});
