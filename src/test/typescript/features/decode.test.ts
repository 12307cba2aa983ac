import { expect, test } from "vitest";
import { decode } from "../../../main/typescript/index.ts";

test("UTF-8 is read with or without a mark", () => {
  expect(decode(Buffer.from('"é"'))).toEqual({ text: '"é"', encoding: "utf-8", issues: [] });
  expect(decode(Buffer.from('\ufeff"é"'))).toMatchObject({
    text: '"é"',
    issues: [{ code: "byte-order-mark", severity: "warning" }],
  });
});

test("a replacement character that the file really holds is not the fault", () => {
  const { issues } = decode(Buffer.concat([Buffer.from('"\ufffdé'), Buffer.from([0xff, 0x22])]));
  expect(issues[0].position.start.offset).toBe(3);
});

test("bytes that are not UTF-8 are an error at their place", () => {
  const { issues } = decode(Buffer.from('"café"', "latin1"));
  expect(issues).toMatchObject([{ code: "not-utf8", severity: "error", position: { start: { offset: 4 } } }]);
});
