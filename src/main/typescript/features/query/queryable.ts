import { JSONPathEnvironment, JSONPathError } from "json-p3";
import type { JSONDocument } from "../../core/ast/document.ts";
import { inexactValues, isInexact } from "../../core/decimal.ts";
import { code, counted, escapeUnprintable, excerpt, sentence } from "../../core/issues/quoting.ts";
import { fromPointer } from "../../core/paths/path.ts";
import { isJsonObject, type Json, parsedStrictly, plainValue, typeOf } from "../../core/plain-value.ts";
import { Cursor } from "../../core/syntax/clean/cursor.ts";
import { Char } from "../../core/text/characters.ts";
import { MAX_DEPTH } from "../../core/text/limits.ts";
import type { Path, Span } from "../../core/text/position.ts";
import { validRoot } from "../../core/validate.ts";
import { completeQuery, type QueryCompletion } from "./completion.ts";
import { examplesFor, type QueryExample } from "./examples.ts";
import { compileExpression } from "./expression.ts";
import { checkCalls, FUNCTIONS, functionName, signatureOf, unknownName } from "./functions.ts";
import { QueryError, type QueryProblem } from "./query-error.ts";
import { childOf, resolve } from "./resolve.ts";
import { isClosedString, type Language, languageOf, type QueryToken, stringValue, tokensOf } from "./tokens.ts";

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

// Finds many paths in one walk of valid text. Speed chose this: a node for each match costs ten times as much.

interface Wanted extends Span {
  children: Map<string | number, Wanted> | undefined;
}

/** Each path must exist. With `isLines` the records are an array. */
export function spansOfPaths(text: string, isLines: boolean, paths: readonly Path[]): Span[] {
  const top: Wanted = { start: text.search(/\S/), end: text.trimEnd().length, children: undefined };
  const wanted = paths.map((path) => path.reduce(childFor, top));
  const cursor = new Cursor(text);

  const walkItems = (isObject: boolean, children: Map<string | number, Wanted>): void => {
    for (let index = 0; cursor.nextItem(); index++) {
      const child = children.get(isObject ? cursor.string : index);
      if (isObject) cursor.next();
      if (child) walk(child);
      else cursor.skipValue();
    }
  };
  // Of duplicate keys the last is walked last, and so wins, as it does in the parsed value.
  const walk = (value: Wanted): void => {
    value.start = cursor.start;
    if (value.children && cursor.isOpener) walkItems(cursor.code === Char.OpenBrace, value.children);
    else cursor.skipValue();
    value.end = cursor.end;
  };

  if (isLines) {
    if (top.children) walkItems(false, top.children);
  } else if (paths.length > 0) {
    cursor.next();
    walk(top);
  }
  return wanted.map(({ start, end }) => ({ start, end }));
}

function childFor(parent: Wanted, key: string | number): Wanted {
  parent.children ??= new Map();
  const child = parent.children.get(key) ?? { start: 0, end: 0, children: undefined };
  parent.children.set(key, child);
  return child;
}

const environment = new JSONPathEnvironment({ maxRecursionDepth: MAX_DEPTH + 2 });

/** The paths of the matches of an RFC 9535 query. Throws a `QueryError`. */
function runJsonPath(query: string, tokens: QueryToken[], value: Json): Path[] {
  for (const [index, token] of tokens.entries()) {
    const slip = commonSlip(token, tokens[index - 1], tokens[index + 1]);
    if (slip) throw new QueryError(slip, token);
  }
  checkCalls(tokens, "jsonpath");
  try {
    // Its other way to query spreads the matches into a call, and so overflows the stack on a long array.
    return Array.from(environment.lazyQuery(query, value), ({ location }) => location);
  } catch (error) {
    if (error instanceof RangeError)
      throw new QueryError("The query is too deep or too wide to run", { start: 0, end: query.length });
    if (!(error instanceof JSONPathError)) throw error;
    const at = tokens.find(({ end }) => end > error.token.index) ?? tokens.at(-1) ?? { start: 0, end: query.length };
    throw new QueryError(plainWords(error.message), at);
  }
}

/** The library words these for those who know its lexer. */
function commonSlip(
  token: QueryToken,
  before: QueryToken | undefined,
  after: QueryToken | undefined,
): string | undefined {
  const { kind, text } = token;
  if (kind === "string" && !isClosedString(token)) return "String has no closing quote";
  if (text === "=" || text === "===" || text === "!==")
    return `JSONPath compares with ${text === "!==" ? "`!=`" : "`==`"}`;
  if ((text === "." || text === "..") && !after) return `Expected a name or \`*\` after ${code(text)}`;
  if (text === "-" && before?.kind === "name" && before.end === token.start)
    return 'A name with `-` needs brackets and quotes, as in `["a-b"]`';
  if (kind !== "name" || before?.text === "." || before?.text === "..") return undefined;
  if (/^(?:and|or)$/i.test(text)) return `JSONPath writes ${code(text)} as ${/^a/i.test(text) ? "`&&`" : "`||`"}`;
  return `${code(text)} needs a dot before it, or quotes around it`;
}

/** The library ends each message with a piece of the query, and names its own kinds of token. */
function plainWords(message: string): string {
  const words = message
    .replace(/ \('(?:(?! \(').)*':\d+\)$/s, "")
    .replace(/'?TOKEN_EOF'?|'EOF'/g, "the end")
    .replace(/TOKEN_(\w+)/g, (_, kind: string) => kind.toLowerCase().replaceAll("_", " "));
  return escapeUnprintable(sentence(words));
}
