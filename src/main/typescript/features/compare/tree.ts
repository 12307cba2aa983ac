import type { JSONDocument } from "../../core/ast/document.ts";
import { Cursor, stringValue } from "../../core/syntax/clean/cursor.ts";
import { isQuote } from "../../core/syntax/clean/grammar.ts";
import { Char } from "../../core/text/characters.ts";
import { firstIndex, type Path, type Span } from "../../core/text/position.ts";
import { validRoot } from "../../core/validate.ts";
import { hashOfNumber, hashOfText, mixed, numberKey } from "./hashing.ts";

export enum Kind {
  Object,
  Array,
  String,
  Number,
  Word,
}

/** What a node has in `Tree.#fields`. */
enum Field {
  Start,
  End,
  /** Where a member's name starts, or an item's index inverted. */
  Step,
  /** The node after all of its descendants. */
  Past,
  Parent,
  Kind,
  Count,
}

export const NONE = -1;

/**
 * The values of a valid document, numbered in text order, each with a hash of what it means. Hashes only choose which
 * values are compared with which: whether two are equal is always read from the texts.
 */
export class Tree {
  readonly document: JSONDocument;
  readonly text: string;
  size = 0;
  readonly #cursor: Cursor;
  readonly #ignored: ReadonlySet<number>;
  readonly #ignoresOrder: boolean;
  #fields = new Int32Array(1024 * Field.Count);
  #hashes = new Float64Array(1024);
  /** Of a member's name. */
  #nameHashes = new Float64Array(1024);

  /** `ignored` has the starts of values that do not count. Throws an `InvalidJsonError` on invalid text. */
  constructor(document: JSONDocument, ignored: ReadonlySet<number>, ignoresOrder: boolean) {
    const root = validRoot(document);
    this.document = document;
    this.text = document.text.toString();
    this.#cursor = new Cursor(this.text, root.start);
    this.#ignored = ignored;
    this.#ignoresOrder = ignoresOrder;
    if (document.dialect !== "jsonl") this.#cursor.next();
    this.#read(NONE, 0, 0, document.dialect === "jsonl");
    this.#fields[Field.End] = root.end;
  }

  kind(node: number): Kind {
    return this.#get(node, Field.Kind);
  }

  hash(node: number): number {
    return this.#hashes[node] as number;
  }

  nameHash(node: number): number {
    return this.#nameHashes[node] as number;
  }

  past(node: number): number {
    return this.#get(node, Field.Past);
  }

  span(node: number): Span {
    return { start: this.#get(node, Field.Start), end: this.#get(node, Field.End) };
  }

  /** With its name, if it is a member's. */
  itemStart(node: number): number {
    const step = node === 0 ? NONE : this.#get(node, Field.Step);
    return step < 0 ? this.#get(node, Field.Start) : step;
  }

  raw(node: number): string {
    return this.text.slice(this.#get(node, Field.Start), this.#get(node, Field.End));
  }

  isIgnored(node: number): boolean {
    // The first record of JSON Lines starts where their array does.
    return this.#ignored.size > 0 && this.#ignored.has(node === 0 ? NONE : this.#get(node, Field.Start));
  }

  /** A scalar in a form that is the same however it is spelt. */
  meaning(node: number): string | number {
    const [kind, raw] = [this.kind(node), this.raw(node)];
    return kind === Kind.String ? stringValue(raw) : kind === Kind.Number ? numberKey(raw) : raw;
  }

  children(node: number): number[] {
    const children: number[] = [];
    for (let child = node + 1, past = this.past(node); child < past; child = this.past(child)) children.push(child);
    return children;
  }

  step(node: number): string | number {
    const step = this.#get(node, Field.Step);
    if (step < 0) return ~step;
    this.#cursor.nextToken(step);
    return this.#cursor.string;
  }

  rawName(node: number): string {
    this.#cursor.nextToken(this.#get(node, Field.Step));
    return this.#cursor.raw;
  }

  path(node: number): Path {
    const path: Path = [];
    for (let inner = node; inner > 0; inner = this.#get(inner, Field.Parent)) path.push(this.step(inner));
    return path.reverse();
  }

  /** The last that starts at or before the offset. */
  nodeAt(offset: number): number {
    return Math.max(firstIndex(this.size, (node) => this.itemStart(node) > offset) - 1, 0);
  }

  #get(node: number, field: Field): number {
    return this.#fields[node * Field.Count + field] as number;
  }

  /** Takes the cursor from a value's first token to its last. */
  #read(parent: number, step: number, nameHash: number, isLines = false): number {
    const cursor = this.#cursor;
    const { code, start } = cursor;
    const node = this.size++;
    if (node === this.#hashes.length) this.#grow();
    let kind = Kind.Word;
    let hash = 0;
    if (isLines || cursor.isOpener) {
      kind = !isLines && code === Char.OpenBrace ? Kind.Object : Kind.Array;
      hash = this.#readItems(node, kind);
    } else if (isQuote(code)) {
      kind = Kind.String;
      hash = this.#hashOfString();
    } else if (code === Char.LowerT || code === Char.LowerF || code === Char.LowerN) {
      hash = code;
    } else {
      kind = Kind.Number;
      hash = hashOfNumber(cursor.raw);
    }
    const fields = this.#fields;
    const at = node * Field.Count;
    fields[at + Field.Start] = start;
    fields[at + Field.End] = cursor.end;
    fields[at + Field.Step] = step;
    fields[at + Field.Past] = this.size;
    fields[at + Field.Parent] = parent;
    fields[at + Field.Kind] = kind;
    this.#hashes[node] = mixed(hash, kind);
    this.#nameHashes[node] = nameHash;
    return node;
  }

  #readItems(node: number, kind: Kind): number {
    const cursor = this.#cursor;
    const isOrdered = kind === Kind.Array && !this.#ignoresOrder;
    let hash = 0;
    for (let index = 0; cursor.nextItem(); index++) {
      const step = kind === Kind.Object ? cursor.start : ~index;
      const nameHash = kind === Kind.Object ? this.#hashOfString() : 0;
      if (kind === Kind.Object) cursor.next();
      const child = this.#read(node, step, nameHash);
      if (this.isIgnored(child)) continue;
      // A sum is the same in any order.
      hash = isOrdered ? mixed(hash, this.hash(child)) : (hash + mixed(nameHash, this.hash(child))) % 2 ** 52;
    }
    return hash;
  }

  #hashOfString(): number {
    const { code, start, end } = this.#cursor;
    const plain = isQuote(code) ? hashOfText(this.text, start + 1, end - 1, Char.Backslash) : undefined;
    if (plain !== undefined) return plain;
    const { string } = this.#cursor;
    return hashOfText(string, 0, string.length) as number;
  }

  #grow(): void {
    const [fields, hashes, names] = [this.#fields, this.#hashes, this.#nameHashes];
    this.#fields = new Int32Array(2 * fields.length);
    this.#hashes = new Float64Array(2 * hashes.length);
    this.#nameHashes = new Float64Array(2 * names.length);
    this.#fields.set(fields);
    this.#hashes.set(hashes);
    this.#nameHashes.set(names);
  }
}
