import { expect, test } from "vitest";
import { isExactRespelling, respellNumber } from "../../../../main/typescript/core/syntax/number-spelling.ts";

test.each([
  ["１２", "digits", "12", true],
  ["−5", "sign", "-5", true],
  ["+.5", "plus", "0.5", true],
  ["1_000", "underscore", "1000", true],
  ["1_0", "underscore", "10", false],
  ["-0b101", "base", "-5", true],
  ["0x1FFFFFFFFFFFFF", "base", "9007199254740991", true],
  ["0x20000000000001", "base", "9007199254740993", false],
  ["5n", "suffix", "5", true],
  ["5L", "suffix", "5", false],
  ["1.234.567,89", "grouping", "1234567.89", false],
  ["1,5", "decimal comma", "1.5", false],
  ["5.e3", "bare point", "5.0e3", true],
  ["5e+", "exponent", "5", false],
  ["-010", "leading zero", "-10", false],
])("%s has the fault '%s' and is %s, which is certain: %s", (raw, fault, json, isExact) => {
  expect(respellNumber(raw)).toEqual({ fault, json });
  expect(isExactRespelling(raw, json)).toBe(isExact);
});

test.each(["12", "192.168.100.200", "1.2.3", "+-1", "0x", "12px"])("%s has no other spelling", (raw) => {
  expect(respellNumber(raw)).toBeUndefined();
});
