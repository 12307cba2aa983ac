import type { ValueType } from "../../core/ast/nodes.ts";
import { lineExcerpt } from "../../core/issues/quoting.ts";
import { stringValue } from "../../core/syntax/clean/cursor.ts";
import type { Span } from "../../core/text/position.ts";
import { freeName } from "../convert/index.ts";
import { childrenOf, type Found, orderOf, scalarOf, type Value } from "../query/index.ts";

export interface Column {
  /** No other column has it. */
  name: string;
  /** So far as the first rows show. */
  isNumbers?: boolean;
  /** In characters. It comes from the first rows and the last, and never changes. */
  width: number;
}

/** A member that a record lacks has none, and the key of a record in an object has no type. */
export interface Cell extends Span {
  text: string;
  type: ValueType | "key";
}

export interface Row extends Span {
  /** In the document, from 1. */
  number: number;
  cells: (Cell | undefined)[];
}

export interface View {
  /** By name, since an edit can move the columns. */
  sort?: { column: string; isDescending: boolean } | undefined;
  filter: string;
}

/** A column's place among the members of a record. */
interface Branch {
  column?: number;
  inner?: Map<string | number, Branch>;
}

const MOST_COLUMNS = 200;
/** A nested object with more members is rather a map, whose names would crowd out every other column. */
const MOST_NESTED = 30;
const FIRST_ROWS = 100;
const LONGEST_CELL = 200;
const WIDTHS = { least: 5, most: 40 };
const TYPE_ORDER: ValueType[] = ["number", "string", "boolean", "array", "object", "null"];

/** One list of records as rows and columns. It starts with its first rows, since reading all of a long one takes seconds. */
export class Table {
  readonly columns: Column[] = [];
  isWhole = false;
  hasMoreColumns = false;
  readonly #list: Found;
  readonly #shape: Branch = {};
  #records: Found[];
  /** The indexes of the records in view. */
  #shown: number[] = [];

  constructor(list: Found) {
    this.#list = list;
    this.#records = list.first(FIRST_ROWS);
    if (this.#isKeyed) this.columns.push({ name: "key", width: WIDTHS.least });
    // Ids and counters are longest in the last row.
    for (const record of this.#records.concat(list.child(-1) ?? [])) {
      for (const [index, cell] of this.#cellsOf(record).entries()) {
        const column = this.columns[index];
        if (!column || !cell) continue;
        column.width = Math.min(Math.max(column.width, cell.text.length), WIDTHS.most);
        if (cell.type !== "null") column.isNumbers = column.isNumbers !== false && cell.type === "number";
      }
    }
    this.#shown = [...this.#records.keys()];
    this.isWhole = !this.#isKeyed && this.#records.length < FIRST_ROWS;
  }

  get count(): number {
    return this.#shown.length;
  }

  get total(): number {
    return this.#records.length;
  }

  get #isKeyed(): boolean {
    return this.#list.type === "object";
  }

  /** Reads all the rows first. Further columns go after those that there are. */
  show({ sort, filter }: View): void {
    if (!this.isWhole) {
      this.#records = childrenOf(this.#list);
      for (const record of this.#records) this.#visit(record, this.#shape, () => undefined);
      this.isWhole = true;
    }
    const wanted = filter.toLowerCase();
    this.#shown = [...this.#records.keys()].filter(
      (index) => wanted === "" || this.#holds(this.#records[index] as Found, wanted),
    );
    const column = this.columns.findIndex(({ name }) => name === sort?.column);
    if (sort && column >= 0) this.#sort(column, sort.isDescending ? -1 : 1);
  }

  rows(from: number, to: number): Row[] {
    return this.#shown.slice(from, to).map((index) => {
      const record = this.#records[index] as Found;
      return { number: index + 1, start: record.start, end: record.end, cells: this.#cellsOf(record) };
    });
  }

  /** The rows in view as an array, in their own dialect. */
  spell(): string {
    const records = this.#shown.map((index) => {
      const { raw, key, type } = this.#records[index] as Found;
      if (!this.#isKeyed) return raw;
      return `{${JSON.stringify(this.columns[0]?.name)}:${JSON.stringify(key)},${type === "object" ? raw.slice(1) : `"value":${raw}}`}`;
    });
    return `[${records}]`;
  }

  #cellsOf(record: Found): (Cell | undefined)[] {
    const cells: (Cell | undefined)[] = this.#isKeyed
      ? [{ type: "key", text: lineExcerpt(String(record.key), LONGEST_CELL), start: record.start, end: record.start }]
      : [];
    this.#visit(record, this.#shape, (column, value) => {
      const { type, start, end } = value;
      const raw = value.excerpt(4 * LONGEST_CELL);
      // A string has its own spelling, without the quotes unless they are all that it has.
      const isCut = raw.length < end - start;
      cells[column] = {
        type,
        start,
        end,
        text: lineExcerpt(
          type === "string" && raw.length > 2 ? raw.slice(1, isCut ? undefined : -1) : raw,
          LONGEST_CELL,
        ),
      };
    });
    return cells;
  }

  /** Nested members are dotted columns, and a row that is an array has a column for each item. */
  #visit(value: Found, branch: Branch, meet: (column: number, value: Found) => void, name = ""): void {
    const isRecord = branch === this.#shape;
    let isOpened = isRecord && value.type === "object";
    const isMap =
      !isRecord && value.type === "object" && value.end - value.start > LONGEST_CELL && value.size > MOST_NESTED;
    if ((value.type === "object" && !isMap) || (isRecord && value.type === "array")) {
      branch.inner ??= new Map();
      const { inner } = branch;
      value.eachChild((child) => {
        const { key } = child;
        const known = inner.get(key);
        isOpened = true;
        if (!known && this.columns.length >= MOST_COLUMNS) this.hasMoreColumns = true;
        else {
          const next = known ?? {};
          if (!known) inner.set(key, next);
          // A name is made only where it may be needed.
          const isPlaced = next.column !== undefined && child.type !== "object";
          this.#visit(
            child,
            next,
            meet,
            isPlaced ? "" : typeof key === "number" ? `column ${key + 1}` : isRecord ? key : `${name}.${key}`,
          );
        }
        return false;
      });
    }
    if (isOpened) return;
    if (branch.column === undefined) {
      this.hasMoreColumns ||= this.columns.length >= MOST_COLUMNS;
      if (this.hasMoreColumns) return;
      const title = this.#freeName(lineExcerpt(isRecord ? "value" : name, LONGEST_CELL));
      branch.column =
        this.columns.push({
          name: title,
          width: Math.min(Math.max(title.length + 2, this.#shown.length > 0 ? 16 : WIDTHS.least), WIDTHS.most),
        }) - 1;
    }
    meet(branch.column, value);
  }

  #freeName(wanted: string): string {
    const [first] = this.columns;
    if (this.#isKeyed && first?.name === wanted) first.name = `(${wanted})`;
    return freeName(wanted, (name) => this.columns.some((column) => column.name === name));
  }

  #holds(record: Found, wanted: string): boolean {
    if (this.#isKeyed && String(record.key).toLowerCase().includes(wanted)) return true;
    const { raw } = record;
    if (!raw.includes("\\") && !raw.toLowerCase().includes(wanted)) return false;
    let holds = false;
    this.#visit(record, this.#shape, (_, { raw: cell, type }) => {
      holds ||= (type === "string" ? stringValue(cell) : cell).toLowerCase().includes(wanted);
    });
    return holds;
  }

  /** Numbers exactly. Rows without the member come last either way. */
  #sort(column: number, direction: number): void {
    const keyed = this.#shown.map((index) => {
      const record = this.#records[index] as Found;
      const entry: { index: number; rank: number; key: Value } = { index, rank: TYPE_ORDER.length, key: null };
      if (this.#isKeyed && column === 0) return { index, rank: 0, key: String(record.key) };
      this.#visit(record, this.#shape, (met, value) => {
        if (met === column)
          Object.assign(entry, {
            rank: TYPE_ORDER.indexOf(value.type),
            key: value.type === "number" || value.type === "string" ? scalarOf(value) : value.excerpt(LONGEST_CELL),
          });
      });
      return entry;
    });
    keyed.sort((a, b) => a.rank - b.rank || direction * (orderOf(a.key, b.key) || 0));
    this.#shown = keyed.map(({ index }) => index);
  }
}
