import { expect, test } from "vitest";
import { compareDecimals, decimalOf, isInexact, isMultiple } from "../../../../main/typescript/core/text/decimal.ts";

test.each([
  ["1200", 1, "12", 4n],
  ["-0.0150", -1, "15", -1n],
  ["+.5E3", 1, "5", 3n],
  ["-0x1E", -1, "3", 2n],
  ["-0.0", 0, "", 0n],
])("%s has the sign %i, the digits %s and the magnitude %s", (spelling, sign, digits, magnitude) => {
  expect(decimalOf(spelling)).toEqual({ sign, digits, magnitude });
});

test("numbers of any length differ by their last digit, or their exponent's", () => {
  const long = "7".repeat(5000);
  expect(compareDecimals(decimalOf(`${long}2`), decimalOf(`${long}3`))).toBe(-1);
  expect(compareDecimals(decimalOf("1e90071992547409921"), decimalOf("1e90071992547409920"))).toBe(1);
  expect([`${long}7`, `${long}8`].map((value) => isMultiple(decimalOf(value), decimalOf("7")))).toEqual([true, false]);
});

test("numbers compare by their exact values, however far apart their exponents are", () => {
  const negative = ["-1e9999", "-9007199254740993", "-9007199254740992", "-1e-9999"];
  const ascending = [...negative, "0", "1e-9999", "0.1", "0.10000000000000001", "1e9999"].map(decimalOf);
  const signs = ascending.map((a) => ascending.map((b) => compareDecimals(a, b)));
  expect(signs).toEqual(ascending.map((_, row) => ascending.map((_, column) => Math.sign(row - column))));
});

test.each([
  ["0.3", "0.1", true],
  ["-6", "3", true],
  ["0", "70", true],
  ["0.35", "0.1", false],
  ["1e9999", "8", true],
  ["1e9999", "3", false],
])("whether %s is a multiple of %s is %s", (value, factor, expected) => {
  expect(isMultiple(decimalOf(value), decimalOf(factor))).toBe(expected);
});

test("a number is inexact where JavaScript's stands for another too", () => {
  const inexact = [
    "9007199254740992",
    "-9007199254740993",
    "0.10000000000000001",
    "1e400",
    "1e-400",
    "-0x20000000000001",
  ];
  const exact = ["9007199254740991", "-0.1", "1e21", "Infinity", "-0xE"];
  expect([...inexact, ...exact].filter(isInexact)).toEqual(inexact);
});
