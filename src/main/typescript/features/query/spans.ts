// Finds many paths in one walk of strictly valid text. Speed chose this: a node for each match costs ten times as much.
import { nextValidToken, validStringEnd, validStringValue, validValueEnd } from "../../syntax/clean/valid-text.ts";
import { Char } from "../../text/characters.ts";
import type { Span } from "../../text/position.ts";
import type { Path } from "../paths/path.ts";

interface Wanted extends Span {
  children: Map<string | number, Wanted> | undefined;
}

/** Each path must exist. With `isLines` the records are an array. */
export function spansInStrictText(text: string, isLines: boolean, paths: readonly Path[]): Span[] {
  const root = { start: text.search(/\S/), end: text.trimEnd().length };
  const top: Wanted = { start: root.start, end: root.end, children: undefined };
  const wanted = paths.map((path) => path.reduce(childFor, top));

  const walkItems = (from: number, isObject: boolean, children: Map<string | number, Wanted>): number => {
    let at = nextValidToken(text, from);
    for (let index = 0; at < root.end && !isCloser(text.charCodeAt(at)); index++) {
      let key: string | number = index;
      if (isObject) {
        const nameEnd = validStringEnd(text, at);
        key = validStringValue(text.slice(at, nameEnd));
        at = nextValidToken(text, nameEnd);
      }
      const child = children.get(key);
      at = nextValidToken(text, child ? walk(at, child) : validValueEnd(text, at));
    }
    return at;
  };
  // Of duplicate keys the last is walked last, and so wins, as it does in the parsed value.
  const walk = (start: number, value: Wanted): number => {
    const first = text.charCodeAt(start);
    const isEntered = value.children && (first === Char.OpenBrace || first === Char.OpenBracket);
    value.start = start;
    value.end =
      isEntered && value.children
        ? walkItems(start + 1, first === Char.OpenBrace, value.children) + 1
        : validValueEnd(text, start);
    return value.end;
  };

  if (top.children)
    walkItems(isLines ? root.start : root.start + 1, !isLines && text.charAt(root.start) === "{", top.children);
  return wanted.map(({ start, end }) => ({ start, end }));
}

function childFor(parent: Wanted, key: string | number): Wanted {
  parent.children ??= new Map();
  const child = parent.children.get(key) ?? { start: 0, end: 0, children: undefined };
  parent.children.set(key, child);
  return child;
}

function isCloser(code: number): boolean {
  return code === Char.CloseBrace || code === Char.CloseBracket;
}
