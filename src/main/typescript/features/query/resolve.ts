// What each token of a query stands for in the document, from a sample of it. It works on unfinished queries too.
import { ARRAY_INDEX, fromPointer } from "../../core/paths/path.ts";
import { isJsonObject, type Json } from "../../core/plain-value.ts";
import type { Path } from "../../core/text/position.ts";
import { type Language, type QueryToken, stringValue } from "./tokens.ts";

export interface Located {
  value: Json;
  path: Path;
}

export interface Resolved extends QueryToken {
  /** For a name, and for the `.`, `..`, `[` or `/` before one: the values in which it is looked up. */
  owners: Located[];
  /** What the path up to and with this token gives. */
  values: Located[];
  /** Inside a JSONPath filter, where functions may be called. */
  isInFilter: boolean;
}

interface Bracket {
  owners: Located[];
  first: number;
  isFilter: boolean;
}

const SAMPLE = 500;

export function resolve(tokens: QueryToken[], language: Language, root: Json): Resolved[] {
  const top: Located[] = [{ value: root, path: [] }];
  const brackets: Bracket[] = [];
  const resolved: Resolved[] = [];
  for (const [index, token] of tokens.entries()) {
    const { kind, text } = token;
    const previous = resolved.at(-1);
    const before = previous?.values ?? top;
    const bracket = brackets.at(-1);
    const startsSelector =
      bracket !== undefined && (index === bracket.first || (previous?.text === "," && !bracket.isFilter));
    let owners: Located[] = [];
    let values: Located[] = [];
    if (language === "pointer") {
      owners =
        kind === "name" ? (previous as Resolved).owners : previous?.text === "/" ? step(previous.owners, "") : before;
      if (kind === "name") values = step(owners, fromPointer(`/${text}`)?.[0] ?? text);
    } else if (text === "." || text === "..") {
      owners = text === "." ? before : withDescendants(before);
    } else if (text === "[") {
      owners = previous?.text === ".." ? previous.owners : before;
      brackets.push({ owners, first: index + 1, isFilter: tokens[index + 1]?.text === "?" });
    } else if (text === "]" && bracket) {
      brackets.pop();
      const isOneKey = index === bracket.first + 1 && (previous?.kind === "string" || previous?.kind === "number");
      values = isOneKey ? before : children(bracket.owners);
    } else if (previous?.text === "." || previous?.text === "..") {
      owners = previous.owners;
      values = text === "*" ? children(owners) : step(owners, text);
    } else if (
      startsSelector &&
      (kind === "string" || kind === "number" || (kind === "name" && language === "jsonpath"))
    ) {
      owners = bracket.owners;
      values = step(owners, kind === "string" ? stringValue(token) : text);
    } else if (text === "@") {
      values = children(brackets.findLast(({ isFilter }) => isFilter)?.owners ?? []);
    } else if (text === "$" || (kind === "name" && language === "expression")) {
      owners = text === "$" ? [] : top;
      values = variableOf(root, text) === root ? top : step(top, text);
    }
    resolved.push({ ...token, owners, values, isInFilter: brackets.some(({ isFilter }) => isFilter) });
  }
  return resolved;
}

/** The members and items of the values, up to the size of a sample. */
export function children(owners: Located[], limit: number = SAMPLE): Located[] {
  const found: Located[] = [];
  for (const owner of owners) {
    const { value } = owner;
    const keys = Array.isArray(value) ? value.keys() : isJsonObject(value) ? Object.keys(value) : [];
    for (const key of keys) {
      if (found.push(...step([owner], key)) >= limit) return found;
    }
  }
  return found;
}

function step(owners: Located[], key: string | number): Located[] {
  return owners.flatMap(({ value, path }) => {
    const child = childOf(value, key);
    return child === undefined ? [] : [{ value: child, path: [...path, Array.isArray(value) ? Number(key) : key] }];
  });
}

/** A few children of each container, level by level, so that one long array does not fill the sample. */
function withDescendants(owners: Located[]): Located[] {
  const found = [...owners];
  for (const owner of found) {
    if (found.length >= 4 * SAMPLE) break;
    found.push(...children([owner], Array.isArray(owner.value) ? 20 : SAMPLE));
  }
  return found;
}

// The only ways in which a query moves through a value. None reaches an inherited property.

/** A negative index counts from the end. */
export function childOf(owner: Json, key: Json): Json | undefined {
  if (isJsonObject(owner)) return Object.hasOwn(owner, String(key)) ? owner[String(key)] : undefined;
  if (!Array.isArray(owner)) return undefined;
  return Number.isInteger(key) || ARRAY_INDEX.test(String(key)) ? owner.at(Number(key)) : undefined;
}

export function childrenOf(owner: Json): Json[] {
  return Array.isArray(owner) ? owner : isJsonObject(owner) ? Object.values(owner) : [];
}

/** A top-level member, or the root. `$` is always the root, and `root` is unless a member has that name. */
export function variableOf(root: Json, name: string): Json | undefined {
  const member = name === "$" || !isJsonObject(root) ? undefined : childOf(root, name);
  return member !== undefined ? member : name === "$" || name === "root" ? root : undefined;
}
