import { inBaseTen } from "./decimal.ts";
import type { Span } from "./position.ts";

export type ExactNumber = number | WrittenNumber;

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
    return Number(inBaseTen(this.spelling));
  }

  toString(): string {
    return this.spelling;
  }
}

export function isNumber(value: unknown): value is ExactNumber {
  return typeof value === "number" || value instanceof WrittenNumber;
}

/** As `JSON.stringify`, with every digit. */
export function exactText(value: unknown): string {
  if (value instanceof WrittenNumber) return value.spelling;
  if (Array.isArray(value)) return `[${value.map(exactText)}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  return `{${Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${exactText(member)}`)}}`;
}
