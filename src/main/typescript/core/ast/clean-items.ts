import type { Stretch } from "../syntax/clean/stretch.ts";
import type { Span } from "../text/position.ts";
import type { LazyItems, Node } from "./nodes.ts";

/** The items of a clean stretch. Each is built when it is first asked for, and then kept. */
export class CleanItems<Item extends Node> implements LazyItems<Item> {
  readonly start: number;
  readonly end: number;
  readonly count: number;
  private readonly stretch: Stretch;
  private readonly build: (item: Span) => Item;
  private built: Map<number, Item> | undefined;

  constructor(stretch: Stretch, build: (item: Span) => Item) {
    this.start = stretch.start;
    this.end = stretch.end;
    this.count = stretch.count;
    this.stretch = stretch;
    this.build = build;
  }

  itemAt(index: number): Item {
    this.built ??= new Map();
    let item = this.built.get(index);
    if (!item) {
      item = this.build(this.stretch.itemSpan(index));
      this.built.set(index, item);
    }
    return item;
  }

  indexAt(offset: number): number {
    return this.stretch.indexAt(offset);
  }

  indexOfName(name: string): number {
    return this.stretch.indexOfName(name);
  }
}
