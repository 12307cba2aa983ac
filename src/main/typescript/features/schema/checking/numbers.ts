// A check starts on JavaScript's numbers, which are quick to read. Rounding keeps their order, so only a tie can need
// the digits. Where one does, the text is read again with them.

import {
  decimalOfNumber,
  type Exact,
  type ExactNumber,
  isNumber,
  isObject,
  WrittenNumber,
} from "../../../core/exact-value.ts";
import {
  compareDecimals,
  type Decimal,
  decimalKey,
  inexactValues,
  isMultiple,
  isWhole,
  SURE_LENGTH,
} from "../../../core/text/decimal.ts";

/** Thrown where a verdict rests on a number that may have been rounded. */
export class DigitsNeeded extends Error {}

/** Compares the numbers of one value with a schema's. */
export class Numbers {
  /** Those whose verdict rests on a number in the schema that may have been rounded. */
  readonly doubted = new Set<WrittenNumber>();
  #text: string | undefined;
  #isSchemaExact = true;
  #inexact: Set<number> | undefined;
  #falseIntegers: Set<number> | undefined;

  /** `text` is what the value was parsed from, unless the value has all its digits. */
  start(text: string | undefined, isSchemaExact: boolean): void {
    this.#text = text;
    this.#isSchemaExact = isSchemaExact;
    this.#inexact = this.#falseIntegers = undefined;
    if (this.doubted.size > 0) this.doubted.clear();
  }

  compare(value: ExactNumber, limit: ExactNumber): number {
    // JSON5's NaN stays NaN, and so is within no bound.
    if (+value !== +limit) return Math.sign(+value - +limit);
    this.#insistExact(value);
    if (typeof value === "number" && typeof limit === "number") return 0;
    const [own, other] = [decimalOfNumber(value), this.#sure(limit, value)];
    return own && other ? compareDecimals(own, other) : 0;
  }

  isInteger(value: ExactNumber): boolean {
    if (typeof value !== "number") {
      const decimal = decimalOfNumber(value);
      return decimal !== undefined && isWhole(decimal);
    }
    if (!Number.isFinite(value)) this.#insistExact(value);
    if (!Number.isInteger(value)) return false;
    if (this.#text === undefined) return true;
    // Long ids are whole whatever their digits, and need no second reading.
    this.#falseIntegers ??= inexactValues(
      this.#text,
      (spelling, held) => Number.isInteger(held) && /[.e]/i.test(spelling),
    );
    if (this.#falseIntegers.size > 0 && this.#falseIntegers.has(value)) throw new DigitsNeeded();
    return true;
  }

  isMultiple(value: ExactNumber, factor: ExactNumber): boolean {
    this.#insistExact(value);
    if (Number.isSafeInteger(value) && Number.isSafeInteger(factor)) return +value % +factor === 0;
    const [multiple, divisor] = [decimalOfNumber(value), this.#sure(factor, value) ?? decimalOfNumber(factor)];
    return multiple !== undefined && divisor !== undefined && isMultiple(multiple, divisor);
  }

  equals(value: Exact, choice: Exact): boolean {
    if (isNumber(value)) return isNumber(choice) && this.compare(value, choice) === 0;
    if (Array.isArray(value)) {
      const isAlike = Array.isArray(choice) && choice.length === value.length;
      return isAlike && value.every((item, index) => this.equals(item, choice[index] as Exact));
    }
    if (!isObject(value) || !isObject(choice)) return value === choice;
    const names = Object.keys(choice);
    const isShared = (name: string): boolean =>
      Object.hasOwn(value, name) && this.equals(value[name] as Exact, choice[name] as Exact);
    return names.every(isShared) && Object.keys(value).length === names.length;
  }

  /** The index of each item that equals an earlier one, with that one's. */
  *repeatsIn(items: readonly Exact[]): Generator<[repeat: number, first: number]> {
    const firsts = new Map<string | number, number>();
    for (const [index, item] of items.entries()) {
      const key = typeof item === "number" && Math.abs(item) <= Number.MAX_SAFE_INTEGER ? item : keyOf(item);
      const first = firsts.get(key);
      if (first === undefined) firsts.set(key, index);
      // Their keys are alike, so this only makes sure that no digits are lacking.
      else if (this.equals(item, items[first] as Exact) || this.#text === undefined) yield [index, first];
    }
  }

  #insistExact(value: ExactNumber): void {
    if (this.#text === undefined) return;
    this.#inexact ??= inexactValues(this.#text);
    if (this.#inexact.size > 0 && this.#inexact.has(+value)) throw new DigitsNeeded();
  }

  /** A number of the schema's, unless it may have been rounded. */
  #sure(own: ExactNumber, value: ExactNumber): Decimal | undefined {
    const decimal = decimalOfNumber(own);
    if (this.#isSchemaExact || own instanceof WrittenNumber || Number.isSafeInteger(own)) return decimal;
    // One that prints with so few digits is taken to have been written so.
    if (decimal && decimal.digits.length <= SURE_LENGTH) return decimal;
    if (value instanceof WrittenNumber) this.doubted.add(value);
    return undefined;
  }
}

/** Equal values give equal keys. */
function keyOf(value: Exact): string {
  if (isNumber(value)) {
    const decimal = Number.isSafeInteger(+value) && typeof value === "number" ? undefined : decimalOfNumber(value);
    return decimal ? decimalKey(decimal) : String(value);
  }
  if (Array.isArray(value)) return `[${value.map(keyOf)}]`;
  if (!isObject(value)) return JSON.stringify(value);
  return `{${Object.keys(value)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${keyOf(value[name] as Exact)}`)}}`;
}
