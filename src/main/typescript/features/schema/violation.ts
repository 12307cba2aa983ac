import type { JsonNode } from "@hyperjump/json-schema/instance/experimental";
import type { Expectation } from "../../core/issues/catalogue/expectations.ts";

/** One mistake in the document, before it is worded and placed. */
export type Violation = { instance: JsonNode } & (
  | { kind: "mismatch"; allowed: Expectation[] }
  | { kind: "range"; allowed: Expectation }
  | { kind: "length"; limit: number; isMaximum: boolean }
  | { kind: "pattern"; pattern: string }
  | { kind: "format"; format: string }
  | { kind: "multiple"; factor: number }
  /** `instance` is the object. Any one of the names would do. */
  | { kind: "missing"; names: string[]; schema: string; because?: string }
  /** `instance` is the member's value, and `schema` is the object's. */
  | { kind: "unknown"; schema: string }
  | { kind: "surplus"; limit: number }
  | { kind: "forbidden"; together?: string[] }
  | { kind: "repeat"; first: JsonNode }
  | { kind: "contains"; least: number; most: number; matches: number }
  | { kind: "ambiguous"; matches: number }
);

/** The name of the member whose value, or whose name, the instance is. */
export function nameOf({ parent }: JsonNode): string | undefined {
  return parent?.type === "property" ? (parent.children[0] as JsonNode & { value: string }).value : undefined;
}

/** The object that holds the instance as a member. */
export function objectOf({ parent }: JsonNode): JsonNode | undefined {
  return parent?.type === "property" ? parent.parent : undefined;
}
