// A habit is a departure from JSON that a text makes at every chance, such as Python's quotes. It says nothing about
// where a mistake is, so it costs nothing. If it did, the true reading of a long text would soon cost more than any
// wild one that takes the rest for a string, and the search would try each of those at every token.
import type { Dialect } from "../../issues/dialect.ts";
import type { Lexer } from "../lexer.ts";
import { END, isCloser, isOpener, isSeparator, isTrivia, type SourceToken, Type } from "../token.ts";

export type Habit =
  | "trailing comma"
  | "odd string"
  | "bare name"
  | "foreign literal"
  | "odd number"
  | "tuple"
  | "odd colon"
  | "odd comma";

export const FOREIGN_LITERAL = /^(?:True|False|None|NaN|-?Infinity|undefined|nil)$/;

const LEAST_TIMES = 3;
const SAMPLE_TOKENS = 300;
const MOST_SAMPLES = 16;
const ALLOWED: Record<Dialect, Habit[]> = {
  json: [],
  jsonl: [],
  jsonc: ["trailing comma"],
  json5: ["trailing comma", "odd string", "bare name", "odd number"],
};

export class Habits {
  private readonly lexer: Lexer;
  private readonly times = new Map<Habit, number>();
  private sampledTo = 0;
  private samples = 0;

  constructor(lexer: Lexer, dialect: Dialect) {
    this.lexer = lexer;
    for (const habit of ALLOWED[dialect]) this.times.set(habit, LEAST_TIMES);
  }

  /** Whether the departure at this offset is a habit. The text from there on is sampled, if that may change the answer. */
  has(habit: Habit, offset: number): boolean {
    if (this.timesOf(habit) < LEAST_TIMES && offset >= this.sampledTo && this.samples++ < MOST_SAMPLES)
      this.sample(offset);
    return this.timesOf(habit) >= LEAST_TIMES;
  }

  private timesOf(habit: Habit): number {
    return this.times.get(habit) ?? 0;
  }

  private sample(offset: number): void {
    const { lexer } = this;
    // The reader asks only about a token that stands where it could belong.
    let before: number = Type.COMMA;
    let token = lexer.next(offset);
    for (let count = 0; count < SAMPLE_TOKENS && token.type !== END; count++) {
      const next = lexer.next(token.end);
      const habit = this.habitOf(before, token, next);
      if (habit) this.times.set(habit, this.timesOf(habit) + 1);
      if (!isTrivia(token.type)) before = token.type;
      token = next;
    }
    this.sampledTo = token.start;
  }

  /** The neighbours must fit too: after a lost quote, the insides of strings are full of odd tokens. */
  private habitOf(before: number, token: SourceToken, next: SourceToken): Habit | undefined {
    const { type } = token;
    if (isCloser(type)) return before === Type.COMMA ? "trailing comma" : undefined;
    if (type === Type.ODD_COLON) return "odd colon";
    if (type === Type.ODD_COMMA) return "odd comma";
    if (!isSeparator(before) && !isOpener(before)) return undefined;
    if (type === Type.LPAREN) return "tuple";
    if (!isSeparator(next.type) && !isCloser(next.type) && !isTrivia(next.type)) return undefined;
    if (type === Type.ODD_STRING) return "odd string";
    if (next.type === Type.COLON || next.type === Type.ODD_COLON) return type === Type.STRING ? undefined : "bare name";
    if (type === Type.ODD_NUMBER) return "odd number";
    const isLiteral = type === Type.WORD && FOREIGN_LITERAL.test(this.lexer.text.slice(token.start, token.end));
    return isLiteral ? "foreign literal" : undefined;
  }
}
