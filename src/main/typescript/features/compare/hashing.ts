// Hashes of 52 bits, made of two lanes of 32. Among millions of values, two unequal ones hardly ever share one.

import { decimalKey, decimalOf, inBaseTen, SURE_LENGTH } from "../../core/text/decimal.ts";

const LANE = 2 ** 32;
const bits = new DataView(new ArrayBuffer(8));

function joined(first: number, second: number): number {
  const low = Math.imul(first ^ (first >>> 16), 0x85ebca6b) ^ second;
  const high = Math.imul(second ^ (second >>> 15), 0xc2b2ae35) ^ (low >>> 7);
  return (high >>> 12) * LANE + ((low ^ (low >>> 13)) >>> 0);
}

export function mixed(a: number, b: number): number {
  const first = Math.imul(a ^ 0x51ed270b, 0x9e3779b1) + Math.imul((b / LANE) ^ (b >>> 11), 0x2c1b3c6d);
  const second = Math.imul(b ^ 0x3c6ef372, 0x297a2d39) + Math.imul((a / LANE) ^ (a >>> 9), 0x7feb352d);
  return joined(first | 0, second | 0);
}

/** Undefined if the text has the character `stop`. */
export function hashOfText(text: string, start: number, end: number, stop = -1): number | undefined {
  let first = 0x811c9dc5 | 0;
  let second = end - start;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === stop) return undefined;
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul((second ^ (second >>> 15)) + code, 0x5bd1e995);
  }
  return joined(first, second);
}

export function hashOfNumber(raw: string): number {
  const key = numberKey(raw);
  if (typeof key === "string") return hashOfText(key, 0, key.length) as number;
  bits.setFloat64(0, key);
  return joined(bits.getInt32(0), bits.getInt32(4));
}

/** Equal numbers give equal keys, at any length: JavaScript's number where that prints as this one, else the digits. */
export function numberKey(raw: string): number | string {
  // Adding zero makes -0 into 0.
  const value = Number(raw) + 0;
  if (Number.isFinite(value) && ((raw.length <= SURE_LENGTH && !/e/i.test(raw)) || String(value) === raw)) return value;
  const spelling = inBaseTen(raw);
  if (spelling !== raw) return numberKey(spelling);
  const digits = digitsOf(raw);
  return Number.isFinite(value) && digits === digitsOf(String(value)) ? value : digits;
}

function digitsOf(raw: string): string {
  const decimal = decimalOf(raw);
  return decimal ? decimalKey(decimal) : raw.replace(/^\+|^-(?=NaN)/, "");
}
