import { expect, test } from "vitest";
import { encode } from "../../../../main/typescript/core/decoding/encode.ts";

test.each([
  ["utf-8", "f09f988061"],
  ["utf-16le", "3dd800de6100"],
  ["utf-16be", "d83dde000061"],
  ["utf-32le", "00f6010061000000"],
  ["utf-32be", "0001f60000000061"],
])("%s holds a character outside the basic plane", (encoding, hex) => {
  expect(Buffer.from(encode("😀a", encoding)).toString("hex")).toBe(hex);
});

test("a code page refuses a character that it lacks", () => {
  expect(encode("é", "windows-1252")).toEqual(Uint8Array.of(0xe9));
  expect(encode("ж", "windows-1252")).toBeUndefined();
});
