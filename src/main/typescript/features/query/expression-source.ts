// Reads an expression, and writes it again for @antv/expr. That library gives no places for its errors, passes over
// what it cannot read (`a-1` is `a`), and reads inherited properties. What it is given here can do none of that.
import { code } from "../../core/issues/quoting.ts";
import type { Scalar } from "../../core/plain-value.ts";
import type { Span } from "../../core/text/position.ts";
import { checkCalls, functionName } from "./functions.ts";
import { QueryError } from "./query-error.ts";
import { isClosedString, type QueryToken, stringValue } from "./tokens.ts";

export interface Translation {
  /** Its only variables are `constants` and `places`. */
  source: string;
  constants: Scalar[];
  places: Span[];
  /** The tokens that name a top-level member, or the root. */
  variables: QueryToken[];
}

/** From the loosest to the tightest. */
const LEVELS = [["||"], ["&&"], ["==", "===", "!=", "!=="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
const STRICT: Record<string, string> = { "==": "===", "!=": "!==" };
/** Reading recurses, and nobody types more. */
const MOST_TOKENS = 400;

export function translate(query: string, tokens: QueryToken[]): Translation {
  const tooMany = tokens[MOST_TOKENS];
  if (tooMany) throw new QueryError("The expression is too long", { start: tooMany.start, end: query.length });
  const translator = new Translator(tokens);
  const translation = translator.whole();
  checkCalls(tokens, "expression");
  return translation;
}

class Translator {
  private readonly tokens: QueryToken[];
  private readonly result: Translation = { source: "", constants: [], places: [], variables: [] };
  private index = 0;

  constructor(tokens: QueryToken[]) {
    this.tokens = tokens;
  }

  whole(): Translation {
    const source = this.conditional();
    if (this.next) this.fail("an operator");
    return { ...this.result, source };
  }

  private conditional(): string {
    const test = this.binary(0);
    if (!this.accept("?")) return test;
    const then = this.conditional();
    this.expect(":");
    return `(${test} ? ${then} : ${this.conditional()})`;
  }

  private binary(level: number): string {
    const operators = LEVELS[level];
    if (!operators) return this.unary();
    const first = this.index;
    let left = this.binary(level + 1);
    for (let place = this.since(first), operator = this.accept(...operators); operator; ) {
      const second = this.index;
      const right = this.binary(level + 1);
      const guard = /^[|&]/.test(operator.text) ? undefined : /^[-*/%]/.test(operator.text) ? "number" : "scalar";
      const operand = (source: string, at: Span): string =>
        guard ? `@${guard}(${source}, ${this.place(at)})` : source;
      const isNullTest = /^[=!]/.test(operator.text) && [first, second].some((at) => this.tokens[at]?.text === "null");
      const [a, b] = isNullTest ? [left, right] : [operand(left, place), operand(right, this.since(second))];
      left = `(${a} ${STRICT[operator.text] ?? operator.text} ${b})`;
      place = this.since(first);
      operator = this.accept(...operators);
    }
    return left;
  }

  private unary(): string {
    const operator = this.accept("!", "-");
    if (!operator) return this.chain();
    const first = this.index;
    const operand = this.unary();
    return operator.text === "!" ? `(!${operand})` : `(0 - @number(${operand}, ${this.place(this.since(first))}))`;
  }

  /** After `[*]`, each further step is taken in every item. */
  private chain(): string {
    let source = this.primary();
    let step = "member";
    for (let opener = this.accept(".", "["); opener; opener = this.accept(".", "[")) {
      const first = this.index;
      if (this.accept("*")) {
        source = `@${step === "member" ? "every" : "everyOfEach"}(${source})`;
        step = "memberOfEach";
      } else {
        const key = opener.text === "[" ? this.conditional() : this.constant(this.take("name", "a name").text);
        source = `@${step}(${source}, ${key}, ${this.place(this.since(first))})`;
      }
      if (opener.text === "[") this.expect("]");
    }
    return source;
  }

  private primary(): string {
    if (this.accept("(")) {
      const inner = this.conditional();
      this.expect(")");
      return inner;
    }
    const token = this.next;
    if (token?.kind === "function") return this.call();
    if (token?.kind === "name" || token?.text === "$") {
      this.result.variables.push(token);
      this.index++;
      return `@variable(${this.constant(token.text)})`;
    }
    if (token?.kind === "string" && !isClosedString(token)) throw new QueryError("String has no closing quote", token);
    if (token?.kind !== "string" && token?.kind !== "number" && token?.kind !== "literal") this.fail("a value");
    this.index++;
    if (token.kind === "number") return this.constant(Number(token.text));
    return token.kind === "string" ? this.constant(stringValue(token)) : token.text;
  }

  private call(): string {
    const name = functionName(this.take("function", "a function"));
    this.expect("(");
    const values: string[] = [];
    if (this.next?.text !== ")") {
      do {
        const first = this.index;
        const value = this.conditional();
        const guard = name === "count" ? "countable" : /^(?:sum|average|min|max)$/.test(name) ? "numbers" : "number";
        values.push(`@${guard}(${value}, ${this.place(this.since(first))})`);
      } while (this.accept(","));
    }
    this.expect(")");
    return `@${name}(${values.join(", ")})`;
  }

  private get next(): QueryToken | undefined {
    return this.tokens[this.index];
  }

  private accept(...texts: string[]): QueryToken | undefined {
    return this.next && texts.includes(this.next.text) ? this.tokens[this.index++] : undefined;
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.fail(code(text));
  }

  private take(kind: QueryToken["kind"], wanted: string): QueryToken {
    return this.next?.kind === kind ? (this.tokens[this.index++] as QueryToken) : this.fail(wanted);
  }

  private fail(wanted: string): never {
    const { next } = this;
    const last = this.tokens.at(-1);
    if (next?.text === "=") throw new QueryError("`=` does not compare; write `==`", next);
    if (next) throw new QueryError(`Expected ${wanted}, but found ${code(next.text)}`, next);
    throw new QueryError(
      last ? `Expected ${wanted} after ${code(last.text)}` : "The query is empty",
      last ?? { start: 0, end: 0 },
    );
  }

  private since(first: number): Span {
    return { start: (this.tokens[first] as Span).start, end: (this.tokens[this.index - 1] as Span).end };
  }

  private constant(value: Scalar): string {
    return `constants[${this.result.constants.push(value) - 1}]`;
  }

  private place({ start, end }: Span): string {
    return `places[${this.result.places.push({ start, end }) - 1}]`;
  }
}
