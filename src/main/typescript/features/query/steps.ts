// The only ways in which a query moves through a value. None reaches an inherited property.
import { ARRAY_INDEX } from "../../core/paths/path.ts";
import { isJsonObject, type Json } from "../../core/plain-value.ts";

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
