// Finds many paths in one walk of valid text. Speed chose this: a node for each match costs ten times as much.

import type { Path } from "../../core/paths/path.ts";
import { Cursor } from "../../core/syntax/clean/cursor.ts";
import { Char } from "../../core/text/characters.ts";
import type { Span } from "../../core/text/position.ts";

interface Wanted extends Span {
  children: Map<string | number, Wanted> | undefined;
}

/** Each path must exist. With `isLines` the records are an array. */
export function spansOfPaths(text: string, isLines: boolean, paths: readonly Path[]): Span[] {
  const top: Wanted = { start: text.search(/\S/), end: text.trimEnd().length, children: undefined };
  const wanted = paths.map((path) => path.reduce(childFor, top));
  const cursor = new Cursor(text);

  const walkItems = (isObject: boolean, children: Map<string | number, Wanted>): void => {
    for (let index = 0; cursor.nextItem(); index++) {
      const child = children.get(isObject ? cursor.string : index);
      if (isObject) cursor.next();
      if (child) walk(child);
      else cursor.skipValue();
    }
  };
  // Of duplicate keys the last is walked last, and so wins, as it does in the parsed value.
  const walk = (value: Wanted): void => {
    value.start = cursor.start;
    if (value.children && cursor.isOpener) walkItems(cursor.code === Char.OpenBrace, value.children);
    else cursor.skipValue();
    value.end = cursor.end;
  };

  if (isLines) {
    if (top.children) walkItems(false, top.children);
  } else if (paths.length > 0) {
    cursor.next();
    walk(top);
  }
  return wanted.map(({ start, end }) => ({ start, end }));
}

function childFor(parent: Wanted, key: string | number): Wanted {
  parent.children ??= new Map();
  const child = parent.children.get(key) ?? { start: 0, end: 0, children: undefined };
  parent.children.set(key, child);
  return child;
}
