import { expect, test } from "vitest";
import { binaryFormat } from "../../../../main/typescript/core/decoding/binary.ts";

test.each([
  ["two control characters", "a\x01\x02", undefined],
  ["three control characters", "a\x01\x02\x03", "binary data"],
  ["three in 59 characters", "\x01\x02\x03".padEnd(59, "a"), "binary data"],
  ["three in 60 characters", "\x01\x02\x03".padEnd(60, "a"), undefined],
  ["three after the start of JSON", '["\x01\x02\x03', undefined],
  ["terminal colours", "\x1b[1m\x1b[2m\x1b[0m", undefined],
])("bytes with %s", (_, text, format) => {
  expect(binaryFormat(Buffer.from(text, "latin1"))).toBe(format);
});
