// Hyperjump compares JavaScript's nearest numbers, so its verdicts are wrong past 2^53. These compare what is written.
import { value as schemaValue } from "@hyperjump/browser";
import { allNodes, type JsonNode } from "@hyperjump/json-schema/instance/experimental";
import { compareDecimals, type Decimal, decimalOf, isMultiple } from "../../../core/decimal.ts";
import { isJsonObject, type Json } from "../../../core/plain-value.ts";
import { doubt, hasInexactNumbers, jsonOf, mendKeyword, writtenNumber } from "./evaluation.ts";
import { dataOf } from "./prepare.ts";

/** The compiled form of `const` and `enum`. */
export interface Choices {
  values: Json[];
  scalars: Set<Json>;
  containers: Set<string>;
}

/** A number in a parsed schema that prints with no more digits than this is taken to have been written so. */
const SURE_DIGITS = 10n ** 15n;

export function mendNumberKeywords(): void {
  mendBound("minimum", (order) => order >= 0);
  mendBound("maximum", (order) => order <= 0);
  mendBound("exclusiveMinimum", (order) => order > 0);
  mendBound("exclusiveMaximum", (order) => order < 0);
  for (const [name, side] of [
    ["minimum", 1],
    ["maximum", -1],
  ] as const) {
    mendKeyword<[number, boolean | undefined]>(`draft-04/${name}`, {
      interpret: ([bound, isExclusive], instance) =>
        instance.type !== "number" || side * compare(instance, bound) >= (isExclusive ? 1 : 0),
    });
  }
  mendKeyword<string | string[]>("type", {
    interpret: (types, instance) =>
      typeof types === "string" ? hasType(instance, types) : types.some((type) => hasType(instance, type)),
  });
  // It also allows a rounding error so large that 1.00000001 is a multiple of 1.
  mendKeyword<number>("multipleOf", {
    interpret: (factor, instance) => instance.type !== "number" || isMultipleOf(instance, factor),
  });
  mendKeyword<Choices>("const", { compile: async (schema) => choicesOf([schemaValue(schema)]), interpret: isChoice });
  mendKeyword<Choices>("enum", { compile: async (schema) => choicesOf(schemaValue(schema)), interpret: isChoice });
  mendKeyword<boolean>("uniqueItems", {
    interpret: (isWanted, instance) => !isWanted || instance.type !== "array" || repeatsIn(instance).length === 0,
  });
}

/** Each item that equals an earlier one, with that one. */
export function repeatsIn(array: JsonNode): [repeat: JsonNode, first: JsonNode][] {
  const firsts = new Map<string, JsonNode>();
  const repeats: [JsonNode, JsonNode][] = [];
  for (const item of array.children) {
    const written = inexactIn(item).map(
      ([node, { digits, exponent }]) => `${node.pointer.slice(item.pointer.length)}=${digits}e${exponent}`,
    );
    const key = canonical(jsonOf(item)) + written.sort().join();
    const first = firsts.get(key);
    if (first) repeats.push([item, first]);
    else firsts.set(key, item);
  }
  return repeats;
}

function mendBound(name: string, allows: (order: number) => boolean): void {
  mendKeyword<number>(name, {
    interpret: (bound, instance) => instance.type !== "number" || allows(compare(instance, bound)),
  });
}

/** Rounding keeps order, so only a tie needs the digits. */
function compare(instance: JsonNode, bound: number): number {
  const value = jsonOf(instance) as number;
  if (value !== bound) return value < bound ? -1 : 1;
  const written = writtenNumber(instance);
  if (!written) return 0;
  const limit = sureDecimal(bound);
  if (limit) return compareDecimals(written, limit);
  doubt(instance);
  return 0;
}

function sureDecimal(value: number): Decimal | undefined {
  const decimal = decimalOf(String(value));
  const isShort = decimal && -SURE_DIGITS < decimal.digits && decimal.digits < SURE_DIGITS;
  return isShort || Number.isSafeInteger(value) ? decimal : undefined;
}

function hasType(instance: JsonNode, type: string): boolean {
  if (type !== "integer" || instance.type !== "number") return instance.type === type;
  const written = writtenNumber(instance);
  return written ? written.exponent >= 0 : Number.isInteger(jsonOf(instance));
}

function isMultipleOf(instance: JsonNode, factor: number): boolean {
  const value = jsonOf(instance) as number;
  const written = writtenNumber(instance);
  if (!written && Number.isSafeInteger(value) && Number.isSafeInteger(factor)) return value % factor === 0;
  if (!sureDecimal(factor)) doubt(instance);
  const [multiple, divisor] = [written ?? decimalOf(String(value)), decimalOf(String(factor))];
  return multiple !== undefined && divisor !== undefined && isMultiple(multiple, divisor);
}

function choicesOf(wrapped: Json[]): Choices {
  const values = wrapped.map(dataOf);
  return { values, scalars: new Set(values), containers: new Set(values.filter(isContainer).map(canonical)) };
}

function isChoice({ scalars, containers }: Choices, instance: JsonNode): boolean {
  const value = jsonOf(instance);
  const isListed = isContainer(value) ? containers.size > 0 && containers.has(canonical(value)) : scalars.has(value);
  return isListed && inexactIn(instance).every(([node]) => compare(node, jsonOf(node) as number) === 0);
}

function inexactIn(instance: JsonNode): [JsonNode, Decimal][] {
  if (!hasInexactNumbers()) return [];
  return [...allNodes(instance)].flatMap((node): [JsonNode, Decimal][] => {
    const written = node.type === "number" ? writtenNumber(node) : undefined;
    return written ? [[node, written]] : [];
  });
}

function isContainer(value: Json): boolean {
  return typeof value === "object" && value !== null;
}

/** Equal values give equal texts. `JSON.stringify` would make `1e999` equal to `null`. */
function canonical(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (!isJsonObject(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
  const names = Object.keys(value).sort();
  return `{${names.map((name) => `${JSON.stringify(name)}:${canonical(value[name] as Json)}`)}}`;
}
