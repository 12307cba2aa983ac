// Mended keywords, and what they know of the check in progress. Hyperjump has no way to pass it to them.
import { addKeyword, getKeyword, type Keyword } from "@hyperjump/json-schema/experimental";
import { value as instanceValue, type JsonNode } from "@hyperjump/json-schema/instance/experimental";
import { type Decimal, decimalOf, isInexact } from "../../../core/decimal.ts";
import type { Json } from "../../../core/plain-value.ts";

export const KEYWORD_PREFIX = "https://json-schema.org/keyword/";

export interface Numbers {
  /** The values of the numbers in the document that JavaScript does not hold exactly. */
  inexact: ReadonlySet<number>;
  spellingOf(instance: JsonNode): string;
  /** A verdict on this value rests on a number in the schema that may have been rounded. */
  doubt(instance: JsonNode): void;
}

/** Replaces part of one of Hyperjump's keywords. The library is bundled, so no other user of it is touched. */
export function mendKeyword<Compiled>(name: string, parts: Partial<Keyword<Compiled>>): void {
  addKeyword({ ...getKeyword<Compiled>(KEYWORD_PREFIX + name), ...parts });
}

let current: Numbers | undefined;

/** `evaluate` must be synchronous. */
export function withNumbers<T>(numbers: Numbers, evaluate: () => T): T {
  current = numbers;
  try {
    return evaluate();
  } finally {
    current = undefined;
  }
}

export function jsonOf(instance: JsonNode): Json {
  return instanceValue<Json>(instance);
}

/** The number as it is written, where that is not the number that JavaScript holds. */
export function writtenNumber(instance: JsonNode): Decimal | undefined {
  if (!current?.inexact.has(jsonOf(instance) as number)) return undefined;
  const spelling = current.spellingOf(instance);
  return isInexact(spelling) ? decimalOf(spelling) : undefined;
}

export function hasInexactNumbers(): boolean {
  return current !== undefined && current.inexact.size > 0;
}

export function doubt(instance: JsonNode): void {
  current?.doubt(instance);
}
