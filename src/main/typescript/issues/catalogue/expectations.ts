// Valid JSON that is not what was expected of it. Any check of a document against a description shares this wording.
import { replace } from "../../text/edit.ts";
import type { Span } from "../../text/position.ts";
import { defineIssues, guess, type Wording } from "../finding.ts";
import type { Fix } from "../issue.ts";
import { nearest } from "../nearest.ts";
import { code, counted, excerpt, quoted } from "../quoting.ts";

export type Choice = string | number | boolean | null;
export type ExpectedType = "string" | "number" | "integer" | "boolean" | "null" | "object" | "array";

/** One kind of value that a place allows, in JSON Schema's terms. */
export interface Expectation {
  type?: ExpectedType;
  enum?: readonly Choice[];
  minimum?: number;
  maximum?: number;
  pattern?: string;
}

/** What the wording needs of a node of the AST. */
export interface Found extends Span {
  readonly type: Exclude<ExpectedType, "integer">;
  readonly raw: string;
  readonly value?: Choice;
}

/** Names and indexes from the root down to a value. */
export type Path = readonly (string | number)[];

const MAX_CHOICES_SHOWN = 12;
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

export const expectationIssues = defineIssues("semantic", "error", {
  "wrong-type": (path: Path, found: Found, allowed: readonly Expectation[]) => ({
    ...mismatch(path, found, allowed, describeWithType(found)),
    fixes: respellings(found, allowed),
  }),
  "unknown-choice": (path: Path, found: Found, allowed: readonly Expectation[]) => ({
    ...mismatch(path, found, allowed, describe(found)),
    fixes: respellings(found, allowed),
  }),
  "out-of-range": (path: Path, found: Found, allowed: Expectation) => ({
    ...mismatch(path, found, [allowed], describe(found)),
    fixes: nearestBound(found, allowed),
  }),
  "too-long": (path: Path, found: Found, length: number, limit: number) => {
    const unit = found.type === "string" ? "character" : found.type === "array" ? "item" : "member";
    return {
      // The opening quote or bracket stands for a value that may fill the document.
      at: { start: found.start, end: found.start + 1 },
      message: `${subject(path)} must have at most ${counted(limit, unit)}, but it has ${counted(length, unit)}`,
    };
  },
  "unknown-member": (parent: Path, key: Span & { readonly value: string }, meant: string | undefined) => {
    const message = `Unknown member ${quoted(key.value)}${parent.length > 0 ? ` in ${subject(parent)}` : ""}`;
    if (meant === undefined) return { at: key, message };
    return { at: key, message: `${message}; the nearest name is ${quoted(meant)}`, fixes: [changeTo(key, meant)] };
  },
});

function mismatch(path: Path, found: Found, allowed: readonly Expectation[], actual: string): Wording {
  return { at: found, message: `${subject(path)} must be ${alternatives(allowed)}, but it is ${actual}` };
}

function subject(path: Path): string {
  const last = path.at(-1);
  if (last === undefined) return "The document";
  if (typeof last === "string") return quoted(last);
  const name = path.at(-2);
  return typeof name === "string" ? `Item ${last + 1} of ${quoted(name)}` : `Item ${last + 1}`;
}

function alternatives(allowed: readonly Expectation[]): string {
  const phrases = [...new Set(allowed.flatMap(phrasesFor))];
  if (phrases.length > MAX_CHOICES_SHOWN + 1) {
    const others = phrases.splice(MAX_CHOICES_SHOWN);
    phrases.push(`one of ${counted(others.length, "other")}`);
  }
  const last = phrases.pop() ?? "absent";
  return phrases.length > 0 ? `${phrases.join(", ")} or ${last}` : last;
}

function phrasesFor(expectation: Expectation): string[] {
  if (expectation.enum) return expectation.enum.map(spell);
  switch (expectation.type) {
    case "boolean":
      return ["true", "false"];
    case "number":
      return [`a number${range(expectation)}`];
    case "integer":
      return [`a whole number${range(expectation)}`];
    case "string":
      return [expectation.pattern === undefined ? "a string" : `a string that matches ${code(expectation.pattern)}`];
    case "null":
      return ["null"];
    default:
      return [expectation.type ? `an ${expectation.type}` : "any value"];
  }
}

function range({ minimum, maximum }: Expectation): string {
  if (minimum === undefined) return maximum === undefined ? "" : ` of at most ${maximum}`;
  return maximum === undefined ? ` of at least ${minimum}` : ` from ${minimum} to ${maximum}`;
}

function describe(found: Found): string {
  if (found.type === "object" || found.type === "array") return `an ${found.type}`;
  return found.type === "number" ? excerpt(found.raw) : spell(found.value ?? null);
}

function describeWithType(found: Found): string {
  return found.type === "string" || found.type === "number" ? `the ${found.type} ${describe(found)}` : describe(found);
}

function spell(choice: Choice): string {
  return typeof choice === "string" ? quoted(choice) : String(choice);
}

/** A number or a boolean in quotes, or a slip in one of the choices. */
function respellings(found: Found, allowed: readonly Expectation[]): Fix[] {
  const { value } = found;
  if (typeof value !== "string") return [];
  const takes = (...types: ExpectedType[]): boolean => allowed.some(({ type }) => type && types.includes(type));
  const isQuotedNumber = PLAIN_NUMBER.test(value) && takes("number", "integer");
  const isQuotedBoolean = (value === "true" || value === "false") && takes("boolean");
  if (isQuotedNumber || isQuotedBoolean) return [guess("Remove the quotes", replace(found, value))];
  const words = allowed.flatMap((expectation) => expectation.enum ?? []).filter((choice) => typeof choice === "string");
  const meant = nearest(value, words);
  return meant === undefined ? [] : [changeTo(found, meant)];
}

function nearestBound(found: Found, { minimum, maximum }: Expectation): Fix[] {
  const bound = minimum !== undefined && Number(found.value) < minimum ? minimum : maximum;
  return bound === undefined ? [] : [changeTo(found, bound)];
}

function changeTo(span: Span, value: Choice): Fix {
  return guess(`Change to ${spell(value)}`, replace(span, JSON.stringify(value)));
}
