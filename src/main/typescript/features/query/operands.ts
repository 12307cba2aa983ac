import { isNumber, WrittenNumber } from "../../core/exact-value.ts";
import { quoted } from "../../core/issues/quoting.ts";
import { isInexact, SURE_LENGTH } from "../../core/text/decimal.ts";
import { QueryError, type QueryProblem } from "./query-error.ts";
import type { Language } from "./syntax/tokens.ts";
import type { Part } from "./syntax/tree.ts";
import { childrenOf, type Scalar, scalarOf, typeOf, type Value } from "./values.ts";

/** Takes a value as what an operator or a function needs, or refuses it. It keeps what one run has to remark. */
export class Operands {
  /** By their places in the query. */
  readonly warnings = new Map<number, QueryProblem>();
  /** Arithmetic has used a number that JavaScript cannot hold. */
  isInexact = false;
  /** It has used a number with so many digits that the last ones of its result need not be noise. */
  hasLongNumber = false;
  readonly #language: Language;

  constructor(language: Language) {
    this.#language = language;
  }

  everyOf(owner: Value, at: Part): Value[] {
    if (this.#language === "jq" && scalarOf(owner) !== undefined)
      throw this.refusal("an array or an object", owner, at);
    return childrenOf(owner);
  }

  isTrue(value: Value): boolean {
    const scalar = scalarOf(value);
    if (this.#language === "jq") return scalar !== null && scalar !== false;
    return scalar === undefined || Boolean(scalar instanceof WrittenNumber ? +scalar : scalar);
  }

  scalar(value: Value, at: Part): Scalar {
    const scalar = scalarOf(value);
    if (scalar === undefined) throw this.refusal("a number, a string or a boolean", value, at);
    return scalar;
  }

  number(value: Value, at: Part): number {
    const scalar = scalarOf(value);
    if (!isNumber(scalar)) throw this.refusal("a number", value, at);
    if (scalar instanceof WrittenNumber) {
      this.isInexact ||= isInexact(scalar.spelling);
      this.hasLongNumber ||= scalar.spelling.length > SURE_LENGTH;
    }
    return +scalar;
  }

  refusal(wanted: string, value: Value, at: Part): QueryError {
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
