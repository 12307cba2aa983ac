// Runs a query's AST. In every language an expression gives a list of values; they differ in what an absent member is,
// in what counts as true, and in their functions.
import { isInexact } from "../../core/decimal.ts";
import { isNumber, WrittenNumber } from "../../core/exact-value.ts";
import { code, quoted } from "../../core/issues/quoting.ts";
import { ARRAY_INDEX } from "../../core/paths/path.ts";
import { compare, orderOf } from "./comparing.ts";
import { functionName } from "./functions.ts";
import { absenceOf } from "./hints.ts";
import { compilePattern, portablePattern } from "./i-regexp.ts";
import { QueryError, type QueryProblem } from "./query-error.ts";
import { variableOf } from "./resolve.ts";
import type { Language } from "./syntax/tokens.ts";
import type { Expression, Of, Part, Segment, Selector } from "./syntax/tree.ts";
import { childOf, childrenOf, Found, lengthOf, type Scalar, scalarOf, typeOf, type Value } from "./values.ts";

const JQ_ORDER = ["null", "boolean", "number", "string", "array", "object"];
const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

export class Evaluator {
  /** By their places in the query. */
  readonly warnings = new Map<number, QueryProblem>();
  /** Arithmetic has used a number that JavaScript cannot hold. */
  isInexact = false;
  /** The last number of the document's that arithmetic used. */
  lastRead: number | undefined;
  readonly #root: Found;
  readonly #language: Language;
  /** A path from the root gives the same for every item of a filter. */
  readonly #absolute = new Map<Expression, Value[]>();
  readonly #patterns = new Map<Expression, [pattern: string, RegExp | undefined]>();

  constructor(root: Found, language: Language) {
    this.#root = root;
    this.#language = language;
  }

  /** Throws a `QueryError` for what does not fit the document. */
  evaluate(tree: Expression, current: Value = this.#root): Value[] {
    switch (tree.kind) {
      case "literal":
        return [tree.value];
      case "root":
        return [this.#root];
      case "current":
        return [current];
      case "variable":
        return this.#language === "jq" ? this.#callJq(tree, current) : [variableOf(this.#root, tree.text) ?? null];
      case "path":
        if (tree.from.kind !== "root") return this.#follow(tree, current);
        if (!this.#absolute.has(tree)) this.#absolute.set(tree, this.#follow(tree, current));
        return this.#absolute.get(tree) as Value[];
      case "call":
        if (this.#language === "jq") return this.#callJq(tree.name, current, tree.operands[0]);
        return this.#language === "jsonpath" ? this.#callJsonPath(tree, current) : [this.#compute(tree)];
      case "operation":
        return this.#operate(tree, current);
    }
  }

  #follow(path: Of<"path">, current: Value): Value[] {
    let values = this.evaluate(path.from, current);
    let isMany = false;
    for (const segment of path.segments) {
      const owners = values;
      values = [];
      if (this.#language === "jsonpath") {
        for (const owner of owners) this.#select(segment, owner, values);
        continue;
      }
      const [selector] = segment.selectors;
      const isEvery = selector ? selector.kind === "wildcard" : segment.text !== ".";
      if (selector?.kind === "key") values = this.#step(owners, selector.key, current, isMany, path);
      else values = isEvery ? owners.flatMap((owner) => this.#everyOf(owner, segment)) : owners;
      isMany ||= isEvery;
    }
    return isMany && this.#language === "expression" ? [values] : values;
  }

  #select(segment: Segment, owner: Value, into: Value[]): void {
    if (!(owner instanceof Found)) return;
    for (const selector of segment.selectors) this.#apply(selector, owner, into);
    if (segment.dots === "..") owner.eachChild((child) => void this.#select(segment, child, into));
  }

  #apply(selector: Selector, owner: Found, into: Value[]): void {
    if (selector.kind === "key") {
      const key = (selector.key as Of<"literal">).value;
      const child = owner.child(typeof key === "string" ? key : Number(key));
      if (child) into.push(child);
    } else if (selector.kind !== "slice") {
      owner.eachChild(
        (child) => void ((selector.kind === "wildcard" || this.#holds(selector.test, child)) && into.push(child)),
      );
    } else if (owner.type === "array") {
      const [first, past, stride = 1] = selector.bounds.map((bound) => bound && Number(bound.text));
      const isFromStart = stride > 0 && (first ?? 0) >= 0 && past !== undefined && past >= 0;
      const items = childrenOf(owner, isFromStart ? past : undefined);
      const [least, most] = stride > 0 ? [0, items.length] : [-1, items.length - 1];
      const clamp = (bound: number): number =>
        Math.min(Math.max(bound < 0 ? bound + items.length : bound, least), most);
      const to = past === undefined ? (stride > 0 ? most : least) : clamp(past);
      let at = first === undefined ? (stride > 0 ? least : most) : clamp(first);
      for (; (to - at) * stride > 0; at += stride) into.push(items[at] as Found);
    }
  }

  /** An absent member is null, but in an expression's `[*]` it is left out. */
  #step(owners: Value[], keyTree: Expression, current: Value, isMany: boolean, path: Of<"path">): Value[] {
    const isJq = this.#language === "jq";
    return this.evaluate(keyTree, current).flatMap((value) => {
      const scalar = this.#scalar(value, keyTree);
      const key = isNumber(scalar) ? Number(scalar) : String(scalar);
      const children = owners.map((owner) => {
        const type = typeOf(owner);
        if (isJq && type !== "null" && type !== (typeof key === "string" ? "object" : "array")) {
          const { message, fix } = absenceOf(owner, key, keyTree, path, "jq");
          throw fix
            ? new QueryError(message, keyTree, fix)
            : this.#refusal(typeof key === "string" ? "an object" : "an array", owner, keyTree);
        }
        return type === "object"
          ? childOf(owner, String(key))
          : Number.isInteger(key) || ARRAY_INDEX.test(String(key))
            ? childOf(owner, Number(key))
            : undefined;
      });
      const [first] = owners;
      const isEcho = first === null && this.warnings.size > 0;
      // A test in jq's `select` is run for one item at a time, and others may have the member.
      const isInTest = isJq && current !== this.#root;
      if (first !== undefined && !isEcho && !isInTest && children.every((child) => child === undefined))
        this.warnings.set(keyTree.start, absenceOf(first, key, keyTree, path, this.#language));
      return isMany && !isJq ? children.filter((child) => child !== undefined) : children.map((child) => child ?? null);
    });
  }

  #everyOf(owner: Value, at: Part): Value[] {
    if (this.#language === "jq" && scalarOf(owner) !== undefined)
      throw this.#refusal("an array or an object", owner, at);
    return childrenOf(owner);
  }

  #holds(test: Expression, current: Value): boolean {
    const [first] = this.evaluate(test, current);
    return first instanceof Found || first === true;
  }

  #isTrue(value: Value): boolean {
    const scalar = scalarOf(value);
    if (this.#language === "jq") return scalar !== null && scalar !== false;
    return scalar === undefined || Boolean(scalar instanceof WrittenNumber ? +scalar : scalar);
  }

  #operate({ operator: { text: operator }, operands }: Of<"operation">, current: Value): Value[] {
    const [left, right, otherwise] = operands as [Expression, Expression?, Expression?];
    if (operator === "(") return this.evaluate(left, current);
    if (operator === "|")
      return operands.reduce((values, stage) => values.flatMap((value) => this.evaluate(stage, value)), [current]);
    if (this.#language === "jsonpath") {
      if (!right) return [!this.#holds(left, current)];
      if (operator === "&&") return [this.#holds(left, current) && this.#holds(right, current)];
      if (operator === "||") return [this.#holds(left, current) || this.#holds(right, current)];
      return [compare(operator, this.evaluate(left, current)[0], this.evaluate(right, current)[0])];
    }
    return this.evaluate(left, current).flatMap((a): Value[] => {
      if (!right) return [operator === "!" ? !this.#isTrue(a) : 0 - this.#number(a, left)];
      if (otherwise) return this.evaluate(this.#isTrue(a) ? right : otherwise, current);
      if (operator === "&&" || operator === "||")
        return this.#isTrue(a) === (operator === "||") ? [a] : this.evaluate(right, current);
      if (operator !== "and" && operator !== "or")
        return this.evaluate(right, current).map((b) => this.#combine(operator, a, b, left, right));
      return this.#isTrue(a) === (operator === "or")
        ? [operator === "or"]
        : this.evaluate(right, current).map((b) => this.#isTrue(b));
    });
  }

  #combine(operator: string, a: Value, b: Value, left: Expression, right: Expression): Value {
    const arithmetic = ARITHMETIC[operator];
    if (arithmetic && operator !== "+") return arithmetic(this.#number(a, left), this.#number(b, right));
    const isEquality = /^[=!]/.test(operator);
    if (isEquality && (this.#language === "jq" || left.text === "null" || right.text === "null"))
      return compare(operator, a, b);
    const rank = JQ_ORDER.indexOf(typeOf(a)) - JQ_ORDER.indexOf(typeOf(b));
    if (this.#language === "jq" && rank !== 0) return compare(operator, a, b, () => rank);
    const [x, y] = [this.#scalar(a, left), this.#scalar(b, right)];
    // Values of two types are converted as JavaScript does it.
    if (!arithmetic)
      return compare(operator, x, y, () =>
        rank === 0 && (isNumber(x) || typeof x === "string") ? orderOf(x, y) : Number(x) - Number(y),
      );
    const isText = typeof x === "string" || typeof y === "string";
    const plain = (scalar: Scalar): Scalar => (isNumber(scalar) ? this.#number(scalar, left) : scalar);
    return isText ? `${plain(x)}${plain(y)}` : Number(plain(x)) + Number(plain(y));
  }

  #callJsonPath({ name, operands }: Of<"call">, current: Value): Value[] {
    const [values = [], [other] = []] = operands.map((operand) => this.evaluate(operand, current));
    const [first] = values;
    if (name.text === "count") return [values.length];
    if (name.text === "value") return values.length === 1 ? values : [];
    if (name.text === "length") return first === undefined ? [] : [lengthOf(first) ?? []].flat();
    const [text, pattern] = [first, other].map((value) => (value === undefined ? undefined : scalarOf(value)));
    const regExp =
      typeof pattern === "string" && this.#pattern(operands[1] as Expression, pattern, name.text === "match");
    return [typeof text === "string" && regExp instanceof RegExp && regExp.test(text)];
  }

  #pattern(at: Expression, pattern: string, isWhole: boolean): RegExp | undefined {
    const [last, compiled] = this.#patterns.get(at) ?? [];
    if (last === pattern) return compiled;
    const regExp = compilePattern(pattern, isWhole);
    this.#patterns.set(at, [pattern, regExp]);
    if (regExp || this.warnings.has(at.start)) return regExp;
    const { start, end, kind } = at;
    const portable = portablePattern(pattern);
    const lacked = /\\[dws]/i.exec(pattern)?.[0];
    const reason = lacked ? `JSONPath's patterns have no ${code(lacked)}` : "It is not a pattern by RFC 9485";
    const message = `${reason}, so ${code(pattern)} matches nothing${portable === undefined ? "" : `; write ${code(portable)}`}`;
    const fix =
      portable !== undefined && kind === "literal" ? { start, end, text: JSON.stringify(portable) } : undefined;
    this.warnings.set(start, { start, end, message, fix });
    return undefined;
  }

  #callJq(name: Part, current: Value, test?: Expression): Value[] {
    if (test) return this.evaluate(test, current).flatMap((value) => (this.#isTrue(value) ? [current] : []));
    if (name.text === "not") return [!this.#isTrue(current)];
    const scalar = scalarOf(current);
    if (name.text === "length") {
      if (typeof scalar === "boolean") throw this.#refusal("a value that has a length", current, name);
      return [lengthOf(current) ?? Math.abs(this.#number(scalar ?? 0, name))];
    }
    const children = this.#everyOf(current, name);
    const keys = children.map((child, index) =>
      typeOf(current) === "object" && child instanceof Found ? child.key : index,
    );
    return [keys.sort(orderOf)];
  }

  #compute({ name, operands }: Of<"call">): Value {
    const word = functionName(name);
    const given = operands.map((operand) => [this.evaluate(operand)[0] as Value, operand] as const);
    const [[first, place]] = given as [(typeof given)[number]];
    if (word === "count") {
      const length = lengthOf(first);
      if (length === undefined) throw this.#refusal("an array, an object or a string", first, place);
      return length;
    }
    if (!/^(?:sum|average|min|max)$/.test(word)) {
      const [x = 0, y = 0] = given.map(([value, at]) => this.#number(value, at));
      return word === "pow" ? x ** y : Math[word as "abs" | "round" | "floor" | "ceil" | "sqrt"](x);
    }
    const items = given.flatMap(([value, at]) =>
      (typeOf(value) === "array" ? childrenOf(value) : [value]).map((item) => [item, at] as const),
    );
    if (word === "sum" || word === "average")
      return total(items.map(([item, at]) => this.#number(item, at))) / (word === "sum" ? 1 : items.length);
    return items.reduce<Value>(
      (best, [item, at]) => {
        if (typeOf(item) !== "number") throw this.#refusal("a number", item, at);
        return compare(word === "min" ? "<" : ">", item, best) ? item : best;
      },
      word === "min" ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY,
    );
  }

  #scalar(value: Value, at: Part): Scalar {
    const scalar = scalarOf(value);
    if (scalar === undefined) throw this.#refusal("a number, a string or a boolean", value, at);
    return scalar;
  }

  #number(value: Value, at: Part): number {
    const scalar = scalarOf(value);
    if (!isNumber(scalar)) throw this.#refusal("a number", value, at);
    if (scalar instanceof WrittenNumber) {
      this.isInexact ||= isInexact(scalar.spelling);
      this.lastRead = +scalar;
    }
    return +scalar;
  }

  #refusal(wanted: string, value: Value, at: Part): QueryError {
    const scalar = scalarOf(value);
    // A name that is not there is the cause, and the null only its effect.
    const absence =
      value === null && [...this.warnings.values()].findLast(({ start, end }) => at.start <= start && end <= at.end);
    if (absence) return new QueryError(absence.message, absence, absence.fix);
    const found =
      scalar === undefined
        ? `an ${typeOf(value)}`
        : typeof scalar === "string"
          ? `the string ${quoted(scalar)}`
          : scalar;
    return new QueryError(`Expected ${wanted} here, but it is ${found}`, at);
  }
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
