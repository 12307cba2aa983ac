import { compile, register } from "@antv/expr";
import { quoted } from "../../core/issues/quoting.ts";
import { isJsonObject, type Json } from "../../core/plain-value.ts";
import type { Span } from "../../core/text/position.ts";
import { translate } from "./expression-source.ts";
import { unknownName } from "./functions.ts";
import { QueryError, type QueryProblem } from "./query-error.ts";
import { childOf, childrenOf, variableOf } from "./resolve.ts";
import type { QueryToken } from "./tokens.ts";

export interface Computed {
  value: Json;
  /** Members that were asked for and are not there. Each counted as `null`. */
  absences: QueryProblem[];
  /** A number that was read from the document is not held exactly. */
  usesInexact: boolean;
}

interface Run extends Omit<Computed, "value"> {
  root: Json;
  inexact: ReadonlySet<number>;
  /** The last number that was read, which is passed on with all its digits. */
  lastRead?: number;
}

/** Binary fractions leave noise past this many digits, as in 19.99 × 3 = 59.96999999999999. */
const TRUSTED_DIGITS = 15;

/** The library's functions are global and get no context. Evaluation is synchronous, so this one will do. */
let run: Run;

/** Throws a `QueryError`, at once for what is wrong with the query, or later for what does not fit the document. */
export function compileExpression(
  query: string,
  tokens: QueryToken[],
): (root: Json, inexact: ReadonlySet<number>) => Computed {
  const { source, constants, places, variables } = translate(query, tokens);
  const evaluate = compile(source);
  return (root, inexact) => {
    const unknown = variables.find(({ text }) => variableOf(root, text) === undefined);
    if (unknown) throw new QueryError(unknownName("name", unknown.text, [...namesOf(root), "root"]), unknown);
    run = { root, inexact, absences: [], usesInexact: false };
    try {
      const value = evaluate({ constants, places }) as Json;
      if (typeof value === "number" && !Number.isFinite(value)) {
        throw new QueryError(`The result is ${value}, which is not a number that JSON can hold`, {
          start: 0,
          end: query.length,
        });
      }
      const isNoisy = typeof value === "number" && !Number.isInteger(value) && value !== run.lastRead;
      return {
        value: isNoisy ? Number(value.toPrecision(TRUSTED_DIGITS)) : value,
        absences: run.absences,
        usesInexact: run.usesInexact,
      };
    } finally {
      // Lets go of the document.
      run.root = null;
    }
  };
}

function read<T extends Json>(value: T): T {
  if (typeof value === "number") {
    run.lastRead = value;
    run.usesInexact ||= run.inexact.has(value);
  }
  return value;
}

function namesOf(value: Json | undefined): string[] {
  return isJsonObject(value) ? Object.keys(value) : [];
}

function noteAbsence(owner: Json | undefined, key: Json, at: Span): void {
  const isIndex = Array.isArray(owner) && typeof key === "number";
  const message = isIndex
    ? `There is no item ${key}: the array has ${owner.length}`
    : unknownName("name", String(key), namesOf(owner));
  run.absences.push({ ...at, message });
}

function refuse(wanted: string, value: Json, at: Span): never {
  const found =
    typeof value === "string"
      ? `the string ${quoted(value)}`
      : Array.isArray(value)
        ? "an array"
        : isJsonObject(value)
          ? "an object"
          : value;
  // A name that is not there is the cause, and the null only its effect.
  const absence =
    value === null ? run.absences.findLast(({ start, end }) => at.start <= start && end <= at.end) : undefined;
  throw absence
    ? new QueryError(absence.message, absence)
    : new QueryError(`Expected ${wanted} here, but it is ${found}`, at);
}

function scalar(value: Json, at: Span): Json {
  return typeof value === "object" && value !== null ? refuse("a number, a string or a boolean", value, at) : value;
}

function number(value: Json, at: Span): number {
  return typeof value === "number" ? value : refuse("a number", value, at);
}

/** Adds with the rounding error of each step carried along, so that a long column keeps its last digits. */
function total(numbers: number[]): number {
  let sum = 0;
  let lost = 0;
  for (const value of numbers) {
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

// The library's own `abs`, `ceil`, `floor`, `round`, `sqrt` and `pow` stay as they are.
const FUNCTIONS = {
  variable: (name: string) => read(variableOf(run.root, name) as Json),
  member: (owner: Json, key: Json, at: Span): Json => {
    const child = childOf(owner, scalar(key, at));
    if (child === undefined && (owner !== null || run.absences.length === 0)) noteAbsence(owner, key, at);
    return read(child ?? null);
  },
  memberOfEach: (owners: Json[], key: Json, at: Span): Json[] => {
    const children = owners.map((owner) => childOf(owner, scalar(key, at))).filter((child) => child !== undefined);
    if (children.length === 0 && owners.length > 0) noteAbsence(owners[0], key, at);
    return children.map(read);
  },
  every: childrenOf,
  everyOfEach: (owners: Json[]) => owners.flatMap(childrenOf),
  scalar,
  number,
  numbers: (value: Json, at: Span) => (Array.isArray(value) ? value : [value]).map((item) => read(number(item, at))),
  countable: (value: Json, at: Span) =>
    typeof value === "string"
      ? [...value]
      : typeof value === "object" && value
        ? childrenOf(value)
        : refuse("an array, an object or a string", value, at),
  count: (items: Json[]) => items.length,
  sum: (...lists: number[][]) => total(lists.flat()),
  average: (...lists: number[][]) => total(lists.flat()) / lists.flat().length,
  min: (...lists: number[][]) =>
    read(lists.flat().reduce((least, value) => Math.min(least, value), Number.POSITIVE_INFINITY)),
  max: (...lists: number[][]) =>
    read(lists.flat().reduce((most, value) => Math.max(most, value), Number.NEGATIVE_INFINITY)),
};

for (const [name, implementation] of Object.entries(FUNCTIONS)) register(name, implementation);
