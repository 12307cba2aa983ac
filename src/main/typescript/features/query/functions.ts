import { nearest } from "../../core/issues/nearest.ts";
import { code, counted } from "../../core/issues/quoting.ts";
import { QueryError } from "./query-error.ts";
import type { Language, QueryToken } from "./tokens.ts";

export interface QueryFunction {
  parameters: string[];
  /** The last parameter may be given any number of times, but at least once. */
  isVariadic?: true;
  description: string;
}

const ofNumber = (description: string): QueryFunction => ({ parameters: ["number"], description });
const ofMany = (description: string): QueryFunction => ({
  parameters: ["numbers"],
  isVariadic: true,
  description: `${description} Each argument is a number or an array of numbers.`,
});

export const FUNCTIONS: Record<Language, Map<string, QueryFunction>> = {
  expression: new Map([
    [
      "count",
      {
        parameters: ["value"],
        description: "The number of items in an array, members in an object, or characters in a string.",
      },
    ],
    ["sum", ofMany("The total.")],
    ["average", ofMany("The arithmetic mean.")],
    ["min", ofMany("The smallest.")],
    ["max", ofMany("The largest.")],
    ["abs", ofNumber("The number without its sign.")],
    ["round", ofNumber("The nearest whole number.")],
    ["floor", ofNumber("The whole number at or below it.")],
    ["ceil", ofNumber("The whole number at or above it.")],
    ["sqrt", ofNumber("The square root.")],
    ["pow", { parameters: ["base", "exponent"], description: "The base raised to a power." }],
  ]),
  jsonpath: new Map([
    ["length", { parameters: ["value"], description: "The number of characters, items or members in a value." }],
    ["count", { parameters: ["path"], description: "The number of values that a path matches." }],
    ["match", { parameters: ["text", "pattern"], description: "Whether the whole text matches a regular expression." }],
    [
      "search",
      { parameters: ["text", "pattern"], description: "Whether some part of the text matches a regular expression." },
    ],
    ["value", { parameters: ["path"], description: "The value of a path that has exactly one match." }],
  ]),
  pointer: new Map(),
};

/** The name as the tables have it. @antv/expr writes `@` before a function, and here that is optional. */
export function functionName({ text }: QueryToken): string {
  return text.replace(/^@/, "");
}

export function signatureOf(name: string, { parameters, isVariadic }: QueryFunction): string {
  return `${name}(${parameters.join(", ")}${isVariadic ? ", …" : ""})`;
}

/** Throws for an unknown function, and for too few or too many arguments. `tokens` are the whole query's. */
export function checkCalls(tokens: QueryToken[], language: Language): void {
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== "function" || tokens[index + 1]?.text !== "(") continue;
    const name = functionName(token);
    const known = FUNCTIONS[language].get(name);
    if (!known) throw new QueryError(unknownName("function", name, FUNCTIONS[language].keys()), token);
    const { starts, closer } = argumentsAfter(tokens, index + 1);
    const wanted = known.parameters.length;
    if (!closer || starts.length === wanted || (known.isVariadic && starts.length > wanted)) continue;
    const takes = `${known.isVariadic ? "at least " : ""}${counted(wanted, "argument")}`;
    const message = `${code(signatureOf(name, known))} takes ${takes}, but has ${starts.length}`;
    const surplus = starts[wanted];
    throw new QueryError(
      message,
      surplus ? { start: surplus.start, end: closer.start } : { start: token.start, end: closer.end },
    );
  }
}

export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  const meant = nearest(name, known);
  return `Unknown ${kind} ${code(name)}${meant === undefined ? "" : `; the nearest is ${code(meant)}`}`;
}

function argumentsAfter(tokens: QueryToken[], opener: number): { starts: QueryToken[]; closer?: QueryToken } {
  const starts: QueryToken[] = [];
  let depth = 0;
  for (let index = opener + 1; index < tokens.length; index++) {
    const token = tokens[index] as QueryToken;
    if (depth === 0 && token.text === ")") return { starts, closer: token };
    if (depth === 0 && (index === opener + 1 || tokens[index - 1]?.text === ",")) starts.push(token);
    if (token.text === "(" || token.text === "[") depth++;
    else if (token.text === ")" || token.text === "]") depth--;
  }
  return { starts };
}
