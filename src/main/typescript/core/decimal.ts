// Numbers as they are written, for the few places where JavaScript's nearest number would give a wrong answer.

/** `digits` × 10^`exponent`, with no zero at the end of `digits`, so that equal numbers have equal parts. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

/** A spelling no longer than this, without an exponent, is never rounded. */
export const SURE_LENGTH = 15;

const PARTS = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;
/** Numbers with fewer digits and a shorter exponent survive a round trip through JavaScript's. */
const LONG_NUMBER = /-?(?<![\d.])(?:[\d.]{16,}(?:e[+-]?\d+)?|[\d.]+e[+-]?\d{3,})/gi;
/** More digits change no verdict, and their cost grows with their square. */
const MOST_DIGITS = 2000;

/** Undefined for a spelling that is not decimal, such as `Infinity`. */
export function decimalOf(spelling: string): Decimal | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = PARTS.exec(spelling) ?? [];
  const all = whole + fraction;
  if (all === "") return undefined;
  const first = all.search(/[1-9]/);
  if (first < 0) return { digits: 0n, exponent: 0 };
  let end = all.length;
  while (all.charAt(end - 1) === "0") end--;
  const kept = end - first > MOST_DIGITS ? `${all.slice(first, first + MOST_DIGITS - 1)}1` : all.slice(first, end);
  return { digits: BigInt(sign + kept), exponent: Number(exponent) + whole.length - first - kept.length };
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const sign = (value: bigint): number => (value > 0n ? 1 : value < 0n ? -1 : 0);
  if (sign(a.digits) !== sign(b.digits)) return Math.sign(sign(a.digits) - sign(b.digits));
  const gap = a.exponent - b.exponent;
  if (Math.abs(gap) > MOST_DIGITS) return Math.sign(gap) * sign(a.digits);
  return sign(a.digits * 10n ** BigInt(Math.max(gap, 0)) - b.digits * 10n ** BigInt(Math.max(-gap, 0)));
}

export function isMultiple(value: Decimal, factor: Decimal): boolean {
  if (value.digits === 0n) return true;
  // Past the factor's own length, further tens bring no new divisor.
  const gap = Math.min(value.exponent - factor.exponent, 4 * String(factor.digits).length);
  return gap >= 0 && (value.digits * 10n ** BigInt(gap)) % factor.digits === 0n;
}

/** Whether JavaScript's nearest number stands for other numbers than this one too, or prints as another. */
export function isInexact(spelling: string): boolean {
  const value = Number(spelling);
  const written = decimalOf(spelling);
  if (!written) return false;
  const held = decimalOf(String(value));
  const isLongInteger = Math.abs(value) > Number.MAX_SAFE_INTEGER && !/[.e]/i.test(spelling);
  return !held || isLongInteger || compareDecimals(written, held) !== 0;
}

/** The values of the inexact numbers in a text, and perhaps a few more from inside its strings. */
export function inexactValues(text: string, isWanted?: (spelling: string, value: number) => boolean): Set<number> {
  const values = new Set<number>();
  for (const [spelling] of text.matchAll(LONG_NUMBER)) {
    const value = Number(spelling);
    if (isWanted && !isWanted(spelling, value)) continue;
    const printsAlike = Math.abs(value) <= Number.MAX_SAFE_INTEGER && String(value) === spelling;
    if (!printsAlike && isInexact(spelling)) values.add(value);
  }
  return values;
}
