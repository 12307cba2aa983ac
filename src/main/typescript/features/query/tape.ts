import { hasOpener, type JSONContainer, type JSONValue } from "../../core/ast/nodes.ts";
import { Cursor } from "../../core/syntax/clean/cursor.ts";
import { isQuote } from "../../core/syntax/clean/grammar.ts";

/**
 * Where each name and value of one valid container starts, in one array: a node for each would cost ten times as much.
 * A name or a scalar takes one slot. A container takes two, its start and its closer's slot, then its items and closer.
 * The start of a token that is not spelt plainly, and so has to be decoded, is stored inverted.
 */
export class Tape {
  readonly #cursor: Cursor;
  readonly #slots: Int32Array;

  constructor(text: string, container: JSONValue) {
    const cursor = new Cursor(text, container.start);
    let slots = new Int32Array(64 + ((container.end - container.start) >> 3));
    const open: number[] = [];
    let size = 0;
    // The records of JSON Lines are an array without brackets.
    if (!hasOpener(container as JSONContainer)) size = open.push(0) + 1;
    for (let backslash = -1; size === 0 || open.length > 0; ) {
      if (size + 2 > slots.length) {
        const full = slots;
        slots = new Int32Array(2 * size);
        slots.set(full);
      }
      const isItem = cursor.nextItem();
      if (backslash < cursor.start) backslash = text.indexOf("\\", cursor.start) >>> 0;
      slots[size] = backslash < cursor.end ? ~cursor.start : cursor.start;
      if (!isItem) slots[(open.pop() as number) + 1] = size;
      else if (cursor.isOpener) open.push(size++);
      size++;
    }
    this.#cursor = cursor;
    this.#slots = slots;
  }

  startOf(slot: number): number {
    const start = this.#slots[slot] as number;
    return start < 0 ? ~start : start;
  }

  endOf(slot: number): number {
    this.#cursor.nextToken(this.startOf(slot));
    return this.#cursor.isOpener ? this.startOf(this.past(slot)) + 1 : this.#cursor.end;
  }

  /** A container's first slot inside, and its closer's. */
  first(slot: number): number {
    return slot + 2;
  }

  past(slot: number): number {
    return this.#slots[slot + 1] as number;
  }

  /** The slot after a value. */
  after(slot: number): number {
    const first = this.#cursor.text[this.startOf(slot)];
    return (first === "{" || first === "[" ? this.past(slot) : slot) + 1;
  }

  nameAt(slot: number): string {
    this.#cursor.nextToken(this.startOf(slot));
    return this.#cursor.string;
  }

  item(array: number, index: number): number | undefined {
    let slot = this.first(array);
    for (let passed = 0; passed < index && slot < this.past(array); passed++) slot = this.after(slot);
    return index >= 0 && slot < this.past(array) ? slot : undefined;
  }

  /** The value of the last member of that name. */
  member(object: number, name: string): number | undefined {
    const { text } = this.#cursor;
    let found: number | undefined;
    for (let slot = this.first(object), past = this.past(object); slot < past; slot = this.after(slot + 1)) {
      const start = this.#slots[slot] as number;
      const quote = start < 0 ? 0 : text.charCodeAt(start);
      const isOther =
        isQuote(quote) && (text.charCodeAt(start + name.length + 1) !== quote || !text.startsWith(name, start + 1));
      if (!isOther && this.nameAt(slot) === name) found = slot + 1;
    }
    return found;
  }
}
