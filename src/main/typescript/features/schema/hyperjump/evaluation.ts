// What the mended keywords know of the check in progress. Hyperjump has no way to pass it to them.
import { value as instanceValue, type JsonNode } from "@hyperjump/json-schema/instance/experimental";
import { type Decimal, decimalOf, isInexact } from "../../../core/decimal.ts";
import type { Json } from "../../../core/plain-value.ts";

export interface Numbers {
  /** The values of the numbers in the document that JavaScript does not hold exactly. */
  inexact: ReadonlySet<number>;
  spellingOf(instance: JsonNode): string;
  /** A verdict on this value rests on a number in the schema that may have been rounded. */
  doubt(instance: JsonNode): void;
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
