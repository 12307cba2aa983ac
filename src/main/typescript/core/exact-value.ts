// Plain values that keep their digits: a number that JavaScript would round stays as it is written.
import { type Decimal, decimalOf, isInexact } from "./decimal.ts";
import { readValue } from "./plain-value.ts";
import { Cursor } from "./syntax/clean/cursor.ts";
import { numberValue } from "./syntax/number-spelling.ts";
import type { Span } from "./text/position.ts";

export type Exact = string | ExactNumber | boolean | null | Exact[] | ExactObject;
export type ExactNumber = number | WrittenNumber;
export interface ExactObject {
  [name: string]: Exact;
}

/** Shorter spellings without an exponent are never rounded. */
const SURE_LENGTH = 15;

/** In arithmetic it is JavaScript's nearest number, and in a text its own spelling. */
export class WrittenNumber implements Span {
  readonly spelling: string;
  readonly start: number;

  constructor(spelling: string, start: number) {
    this.spelling = spelling;
    this.start = start;
  }

  get end(): number {
    return this.start + this.spelling.length;
  }

  valueOf(): number {
    return Number(this.spelling);
  }

  toString(): string {
    return this.spelling;
  }
}

/** The value of a valid text in any dialect but JSON Lines. `offset` is where that text starts in its document. */
export function exactValue(text: string, offset = 0): Exact {
  const cursor = new Cursor(text);
  cursor.next();
  return readValue(cursor, ({ raw, start }) =>
    (raw.length > SURE_LENGTH || /e/i.test(raw)) && isInexact(raw)
      ? new WrittenNumber(raw, offset + start)
      : numberValue(raw),
  );
}

export function isNumber(value: unknown): value is ExactNumber {
  return typeof value === "number" || value instanceof WrittenNumber;
}

export function isObject(value: unknown): value is ExactObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof WrittenNumber);
}

/** Undefined for `Infinity` and `NaN`. */
export function decimalOfNumber(value: ExactNumber): Decimal | undefined {
  return decimalOf(String(value));
}

/** As `JSON.stringify`, with every digit. */
export function exactText(value: unknown): string {
  if (value instanceof WrittenNumber) return value.spelling;
  if (Array.isArray(value)) return `[${value.map(exactText)}]`;
  if (!isObject(value)) return JSON.stringify(value) ?? "null";
  return `{${Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${exactText(member)}`)}}`;
}
