import { expect, test } from "vitest";
import { decode } from "../../../main/typescript/index.ts";

test("UTF-8 is read with or without a mark", () => {
  expect(decode(Buffer.from('"é"'))).toEqual({ text: '"é"', encoding: "utf-8", issues: [] });
  expect(decode(Buffer.from('\ufeff"é"'))).toMatchObject({
    text: '"é"',
    issues: [{ code: "byte-order-mark", severity: "warning" }],
  });
});

test("bytes that are not UTF-8 are an error at their place", () => {
  const { issues } = decode(Buffer.from('"café"', "latin1"));
  expect(issues).toMatchObject([{ code: "not-utf8", severity: "error", position: { start: { offset: 4 } } }]);
});
