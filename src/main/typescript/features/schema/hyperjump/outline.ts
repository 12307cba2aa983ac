import type { CompiledSchema } from "@hyperjump/json-schema/experimental";
import { KEYWORD_PREFIX } from "./evaluation.ts";
import type { Choices } from "./number-keywords.ts";

/** One keyword of one schema, in Hyperjump's compiled form: a subschema is its URL there. */
export interface KeywordUse {
  /** Such as "minimum", "draft-04/items", or "unknown#markdownDescription". */
  name: string;
  compiled: unknown;
}

export function keywordUse([id, , compiled]: [string, string, unknown]): KeywordUse {
  return { name: id.slice(KEYWORD_PREFIX.length), compiled };
}

/** Reads a compiled schema without evaluating it. */
export class Outline {
  readonly root: string;
  private readonly ast: CompiledSchema["ast"];
  private readonly tables = new Map<string, Map<string, unknown>>();

  constructor({ ast, schemaUri }: CompiledSchema) {
    this.root = schemaUri;
    this.ast = ast;
  }

  get urls(): string[] {
    return Object.keys(this.ast).filter((url) => Array.isArray(this.ast[url]));
  }

  isFalse(url: string): boolean {
    return this.ast[url] === false;
  }

  keyword<Compiled>(url: string, name: string): Compiled | undefined {
    let table = this.tables.get(url);
    if (!table) {
      const nodes = this.ast[url];
      table = new Map(Array.isArray(nodes) ? nodes.map(keywordUse).map((use) => [use.name, use.compiled]) : []);
      this.tables.set(url, table);
    }
    return table.get(name) as Compiled | undefined;
  }

  /** The only values that the schema's own `const` or `enum` allows. */
  choices(url: string): Choices | undefined {
    return this.keyword<Choices>(url, "const") ?? this.keyword<Choices>(url, "enum");
  }

  /** The subschemas that a value must match as well. */
  conjuncts(url: string): string[] {
    const reference = this.keyword<string>(url, "ref") ?? this.keyword<string[]>(url, "draft-2020-12/dynamicRef")?.[2];
    return [...(reference ? [reference] : []), ...(this.keyword<string[]>(url, "allOf") ?? [])];
  }

  /** The subschemas of which a value must match some. */
  branches(url: string): string[] {
    return ["anyOf", "oneOf"].flatMap((name) => this.keyword<string[]>(url, name) ?? []);
  }

  /** The subschemas that a value must match in some cases. */
  consequences(url: string): string[] {
    const dependent = ["dependentSchemas", "draft-04/dependencies"].flatMap(
      (name) => this.keyword<[string, unknown][]>(url, name) ?? [],
    );
    const conditional = ["then", "else"].map((name) => this.keyword<string[]>(url, name)?.[1]);
    return [...dependent.map(([, schema]) => schema), ...conditional].filter((schema) => typeof schema === "string");
  }

  /** The schemas, and all that `next` leads to from them. */
  closure(urls: readonly string[], next: (url: string) => string[]): string[] {
    const found = new Set(urls);
    for (const url of found) for (const other of next(url)) found.add(other);
    return [...found];
  }

  /** The schema and its conjuncts, at any depth. */
  always(url: string): string[] {
    return this.closure([url], (inner) => this.conjuncts(inner));
  }

  /** The schema and all that may apply to the same value with it. */
  perhaps(url: string): string[] {
    return this.closure([url], (inner) => [
      ...this.conjuncts(inner),
      ...this.branches(inner),
      ...this.consequences(inner),
    ]);
  }

  /** The names and schemas under `properties` in any of these schemas. */
  members(urls: readonly string[]): [name: string, url: string][] {
    return urls.flatMap((url) => Object.entries(this.keyword<Record<string, string>>(url, "properties") ?? {}));
  }
}

/** A schema that comes back to itself on the same value, so that a check by it could never end. */
export function findLoop(outline: Outline, from: readonly string[], inSomeCases: boolean): string | undefined {
  const entered = new Set<string>();
  const left = new Set<string>();
  const visit = (url: string): string | undefined => {
    if (left.has(url)) return undefined;
    if (entered.has(url)) return url;
    entered.add(url);
    const tests = ["not", "if"].flatMap((name) => outline.keyword<string>(url, name) ?? []);
    const next = [
      ...outline.conjuncts(url),
      ...outline.branches(url),
      ...tests,
      ...(inSomeCases ? outline.consequences(url) : []),
    ];
    const loop = search(next);
    left.add(url);
    return loop;
  };
  const search = (urls: readonly string[]): string | undefined => {
    for (const url of urls) {
      const loop = visit(url);
      if (loop) return loop;
    }
    return undefined;
  };
  return search(from);
}
