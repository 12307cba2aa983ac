import type { JSONDocument } from "../../core/ast/document.ts";
import { inexactValues, isInexact } from "../../core/decimal.ts";
import { validRoot } from "../../core/invalid-json.ts";
import { counted, excerpt } from "../../core/issues/quoting.ts";
import { fromPointer, type Path } from "../../core/paths/path.ts";
import { isJsonObject, type Json, parsedStrictly, plainValue, typeOf } from "../../core/plain-value.ts";
import type { Span } from "../../core/text/position.ts";
import { completeQuery, type QueryCompletion } from "./completion.ts";
import { examplesFor, type QueryExample } from "./examples.ts";
import { compileExpression } from "./expression.ts";
import { FUNCTIONS, functionName, signatureOf, unknownName } from "./functions.ts";
import { runJsonPath } from "./json-path.ts";
import { QueryError, type QueryProblem } from "./query-error.ts";
import { resolve } from "./resolve.ts";
import { spansOfPaths } from "./spans.ts";
import { childOf } from "./steps.ts";
import { type Language, languageOf, type QueryToken, stringValue, tokensOf } from "./tokens.ts";

export interface Match extends Span {
  path: Path;
}

/** An expression that is only a path gives its match, so that the value keeps its spelling. */
export type Answer = ({ kind: "matches"; matches: Match[] } | { kind: "value"; value: Json }) & {
  /** Names that the document does not have. */
  warnings: QueryProblem[];
  /** A number in play is one that JavaScript cannot hold, so the answer may be off. */
  isInexact: boolean;
};

export interface QueryHover extends Span {
  /** A type or a signature. */
  title: string;
  text: string;
}

const PREVIEW_LENGTH = 120;

/** A valid document, ready to be asked. It is of no use after an edit. */
export class Queryable {
  private readonly document: JSONDocument;
  private readonly value: Json;
  private inexact: Set<number> | undefined;

  /** Throws an `InvalidJsonError` on invalid text. */
  constructor(document: JSONDocument) {
    this.document = document;
    // Text that `JSON.parse` takes need not be scanned as well.
    const parsed = document.dialect === "jsonl" ? undefined : parsedStrictly(document.text.toString());
    this.value = parsed === undefined ? plainValue(validRoot(document)) : parsed;
  }

  /** Throws a `QueryError`. */
  run(query: string): Answer {
    const language = languageOf(query);
    const tokens = tokensOf(query);
    const hasInexactLiteral = tokens.some(({ kind, text }) => kind === "number" && isInexact(text));
    if (language !== "expression") {
      const paths = language === "pointer" ? this.pointed(query) : runJsonPath(query, tokens, this.value);
      const warnings = paths.length === 0 ? this.unknownNames(tokens, language) : [];
      // Two of the document's own numbers can be compared too.
      const comparesPaths = /[=<>]\s*[@$]/.test(query) && this.inexactValues().size > 0;
      return { kind: "matches", matches: this.matches(paths), warnings, isInexact: hasInexactLiteral || comparesPaths };
    }
    const { value, absences, usesInexact } = compileExpression(query, tokens)(this.value, this.inexactValues());
    const isPath = absences.length === 0 && isPlainPath(tokens);
    const [only, second] = (isPath && resolve(tokens, language, this.value).at(-1)?.values) || [];
    if (only && !second) return { kind: "matches", matches: this.matches([only.path]), warnings: [], isInexact: false };
    const isTooLarge = typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
    const holdsInexact =
      typeof value === "object" && this.inexactValues().size > 0 && hasAny(value, this.inexactValues());
    return {
      kind: "value",
      value,
      warnings: absences,
      isInexact: usesInexact || hasInexactLiteral || isTooLarge || holdsInexact,
    };
  }

  /** The answer as JSON. Matches are an array, each spelt as in the source. */
  spell(answer: Answer): string {
    if (answer.kind === "value") return JSON.stringify(answer.value, null, 2);
    const items = answer.matches.map((match) => this.spellMatch(match));
    return items.length === 0 ? "[]" : `[\n  ${items.join(",\n  ")}\n]`;
  }

  /** The start of a match as it is spelt, on one line. */
  preview({ start, end }: Span): string {
    return excerpt(
      this.document.text.slice(start, Math.min(end, start + 4 * PREVIEW_LENGTH)).replace(/\s*[\r\n]\s*/g, " "),
      PREVIEW_LENGTH,
    );
  }

  complete(query: string, offset: number): QueryCompletion[] {
    return completeQuery(query, offset, this.value);
  }

  hover(query: string, offset: number): QueryHover | undefined {
    const language = languageOf(query);
    const token = resolve(tokensOf(query), language, this.value).find(
      ({ start, end }) => start <= offset && offset < end,
    );
    if (!token) return undefined;
    const { start, end, values } = token;
    const known = token.kind === "function" ? FUNCTIONS[language].get(functionName(token)) : undefined;
    if (known) return { start, end, title: signatureOf(functionName(token), known), text: known.description };
    const [first] = values;
    if (!first) return undefined;
    const types = [...new Set(values.map(({ value }) => typeOf(value)))].join(" or ");
    const title = values.length > 1 ? `${types}, in several places; the first:` : types + sizeOf(first.value);
    return { start, end, title, text: this.preview(this.matches([first.path])[0] as Span) };
  }

  examples(): QueryExample[] {
    return examplesFor(this.value);
  }

  private spellMatch({ start, end, path }: Match): string {
    const raw = this.document.text.slice(start, end);
    const isAllRecords = path.length === 0 && this.document.dialect === "jsonl";
    return isAllRecords ? `[${raw.replace(/\s*[\r\n]\s*/g, ", ")}]` : raw;
  }

  private pointed(query: string): Path[] {
    const steps = fromPointer(query);
    const bad = query.search(/~(?![01])|^\s/);
    if (!steps)
      throw new QueryError("A JSON Pointer starts with `/`, and writes `~` as `~0` and `/` as `~1`", {
        start: bad,
        end: bad + 1,
      });
    const path: Path = [];
    let value: Json | undefined = this.value;
    for (const step of steps) {
      path.push(Array.isArray(value) ? Number(step) : step);
      value = childOf(value, step);
      if (value === undefined) return [];
    }
    return [path];
  }

  private matches(paths: Path[]): Match[] {
    const { dialect, text } = this.document;
    const spans = spansOfPaths(text.toString(), dialect === "jsonl", paths);
    return spans.map(({ start, end }, index) => ({ start, end, path: paths[index] as Path }));
  }

  private unknownNames(tokens: QueryToken[], language: Language): QueryProblem[] {
    const token = resolve(tokens, language, this.value).find(
      ({ kind, owners, values }) => (kind === "name" || kind === "string") && owners.length > 0 && values.length === 0,
    );
    if (!token) return [];
    const names = new Set(token.owners.flatMap(({ value }) => (isJsonObject(value) ? Object.keys(value) : [])));
    const name = token.kind === "string" ? stringValue(token) : token.text;
    return [{ start: token.start, end: token.end, message: unknownName("name", name, names) }];
  }

  private inexactValues(): Set<number> {
    this.inexact ??= inexactValues(this.document.text.toString());
    return this.inexact;
  }
}

function isPlainPath(tokens: QueryToken[]): boolean {
  const shape = tokens.map(({ kind, text }) => (kind === "punctuation" ? text : kind));
  return /^name(?:\.name|\[(?:string|number)\])*$/.test(shape.join(""));
}

function hasAny(value: Json, numbers: Set<number>): boolean {
  return typeof value === "object" && value !== null
    ? Object.values(value).some((child) => hasAny(child, numbers))
    : typeof value === "number" && numbers.has(value);
}

function sizeOf(value: Json): string {
  if (Array.isArray(value)) return ` of ${counted(value.length, "item")}`;
  return isJsonObject(value) ? ` with ${counted(Object.keys(value).length, "member")}` : "";
}
