// A query reads the text itself, and parses nothing. So numbers keep their digits, and members their order.

import { JSONArray, JSONObject, type JSONValue, type ValueType } from "../../core/ast/nodes.ts";
import { type ExactNumber, WrittenNumber } from "../../core/exact-value.ts";
import { stringValue } from "../../core/syntax/clean/cursor.ts";
import { isQuote } from "../../core/syntax/clean/grammar.ts";
import { Char, codePointsIn } from "../../core/text/characters.ts";
import { inBaseTen, SURE_LENGTH } from "../../core/text/decimal.ts";
import type { Path, Span } from "../../core/text/position.ts";
import { Tape } from "./tape.ts";

export type Scalar = string | ExactNumber | boolean | null;
/** In the document, or computed. */
export type Value = Found | Scalar | Value[];
type Key = string | number;

export interface Source {
  text: string;
  /** False where no object is known to have a name twice. */
  mayRepeat: boolean;
}

/** A value of the document. Single steps from the root go through the AST; going through all children makes a `Tape`. */
export class Found implements Span {
  readonly parent: Found | undefined;
  readonly key: Key;
  readonly start: number;
  readonly #source: Source;
  readonly #node: JSONValue | undefined;
  #tape: Tape | undefined;
  /** A filter may ask one value for it at every item. */
  #size: number | undefined;
  readonly #slot: number;
  readonly type: ValueType;

  constructor(source: Source, place: JSONValue | Tape, slot = 0, parent?: Found, key: Key = "") {
    this.#source = source;
    this.#slot = slot;
    this.parent = parent;
    this.key = key;
    if (place instanceof Tape) this.#tape = place;
    else this.#node = place;
    this.start = place instanceof Tape ? place.startOf(slot) : place.start;
    this.type = this.#node?.type ?? typeAt(source.text.charCodeAt(this.start));
  }

  get end(): number {
    return this.#node?.end ?? this.#indexed.endOf(this.#slot);
  }

  get raw(): string {
    return this.#source.text.slice(this.start, this.end);
  }

  /** The start of `raw`. */
  excerpt(length: number): string {
    return this.#source.text.slice(this.start, Math.min(this.end, this.start + length));
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** A name in an object, or an index in an array. A negative one counts from the end. */
  child(key: Key): Found | undefined {
    const node = this.#node;
    if (this.type !== (typeof key === "string" ? "object" : "array")) return undefined;
    const step = typeof key === "number" && key < 0 ? key + this.size : key;
    if (node) {
      const inner =
        node instanceof JSONObject
          ? node.member(String(step))?.value
          : node instanceof JSONArray && +step >= 0 && node.itemAt(+step);
      return inner ? new Found(this.#source, inner, 0, this, step) : undefined;
    }
    const slot =
      typeof step === "string" ? this.#indexed.member(this.#slot, step) : this.#indexed.item(this.#slot, step);
    return slot === undefined ? undefined : new Found(this.#source, this.#indexed, slot, this, step);
  }

  /** The first children, without an index of the rest where the AST has them. */
  first(count: number): Found[] {
    const node = this.#node;
    if (!(node instanceof JSONObject || node instanceof JSONArray)) return childrenOf(this, count);
    const keys = Array.from({ length: Math.min(count, node.size) }, (_, index) =>
      node instanceof JSONObject ? (node.itemAt(index)?.name ?? "") : index,
    );
    return [...new Set(keys)].flatMap((key) => this.child(key) ?? []);
  }

  get size(): number {
    if (this.#node instanceof JSONArray) return this.#node.size;
    if (this.#size !== undefined) return this.#size;
    let size = 0;
    this.eachChild(() => void size++);
    this.#size = size;
    return size;
  }

  /** In the document's order, until `visit` gives true. Of members with one name, the last counts. */
  eachChild(visit: (child: Found) => boolean | undefined): void {
    const { type } = this;
    if (type !== "object" && type !== "array") return;
    const tape = this.#indexed;
    const members = type === "object" && this.#source.mayRepeat ? new Map<Key, number>() : undefined;
    for (let slot = tape.first(this.#slot), index = 0; slot < tape.past(this.#slot); slot = tape.after(slot)) {
      const key = type === "array" ? index++ : tape.nameAt(slot++);
      if (members) members.set(key, slot);
      else if (visit(new Found(this.#source, tape, slot, this, key))) return;
    }
    for (const [key, slot] of members ?? []) if (visit(new Found(this.#source, tape, slot, this, key))) return;
  }

  get #indexed(): Tape {
    this.#tape ??= new Tape(this.#source.text, this.#node as JSONValue);
    return this.#tape;
  }
}

function typeAt(first: number): ValueType {
  if (first === Char.OpenBrace || first === Char.OpenBracket) return first === Char.OpenBrace ? "object" : "array";
  if (first === Char.LowerT || first === Char.LowerF) return "boolean";
  return isQuote(first) ? "string" : first === Char.LowerN ? "null" : "number";
}

export function typeOf(value: Value): ValueType {
  if (value instanceof Found) return value.type;
  return value === null
    ? "null"
    : Array.isArray(value)
      ? "array"
      : value instanceof WrittenNumber
        ? "number"
        : (typeof value as ValueType);
}

/** Undefined for an object or an array. */
export function scalarOf(value: Value): Scalar | undefined {
  if (!(value instanceof Found)) return Array.isArray(value) ? undefined : value;
  const { type } = value;
  if (type === "object" || type === "array") return undefined;
  return type === "null"
    ? null
    : type === "string"
      ? stringValue(value.raw)
      : type === "number"
        ? numberOf(value.raw)
        : value.raw === "true";
}

export function numberOf(raw: string): ExactNumber {
  const value = Number(raw);
  // So few digits survive in a number of ordinary size.
  if (raw.length <= SURE_LENGTH && Math.abs(value) > 1e-300 && Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  return raw === "0" ? 0 : new WrittenNumber(inBaseTen(raw), 0);
}

export function childrenOf(value: Found, limit?: number): Found[];
export function childrenOf(value: Value): Value[];
export function childrenOf(value: Value, limit = Number.POSITIVE_INFINITY): Value[] {
  if (!(value instanceof Found)) return Array.isArray(value) ? value : [];
  const children: Found[] = [];
  value.eachChild((child) => children.push(child) >= limit);
  return children;
}

export function childOf(value: Value, key: Key): Value | undefined {
  if (value instanceof Found) return value.child(key);
  return Array.isArray(value) && typeof key === "number" ? value.at(key) : undefined;
}

/** Of characters, items or members. */
export function lengthOf(value: Value): number | undefined {
  const scalar = scalarOf(value);
  if (scalar === undefined) return value instanceof Found ? value.size : childrenOf(value).length;
  return typeof scalar === "string" ? codePointsIn(scalar) : undefined;
}
