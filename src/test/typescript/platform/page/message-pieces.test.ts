import { expect, test } from "vitest";
import { messagePieces } from "../../../../main/typescript/platform/page/components/message.tsx";

test.each([
  ["`True` is Python; JSON writes `true`", "«True» is Python; JSON writes «true»"],
  ["String opens with `\"` but closes with `'`", "String opens with «\"» but closes with «'»"],
  ['String opens with ``` but closes with `"`', 'String opens with «`» but closes with «"»'],
  ["Drop ``a``", "Drop «`a`»"],
  ['Key "run `ls` now" appears twice', 'Key "run `ls` now" appears twice'],
  ["Drop `a` b` for null", "Drop `a` b` for null"],
])("%s is drawn as %s", (message, drawn) => {
  const pieces = messagePieces(message).map(({ text, isCode }) => (isCode ? `«${text}»` : text));
  expect(pieces.join("")).toBe(drawn);
});
