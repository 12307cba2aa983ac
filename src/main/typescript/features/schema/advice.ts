// What a schema says about one place, for completion and hover. It needs no valid document, only the way there.
import type { Json, Scalar } from "../../core/plain-value.ts";
import type { Advice, Route, ValueAdvice } from "../../platform/documents/feature.ts";
import type { Outline } from "./hyperjump/outline.ts";
import type { Additional } from "./hyperjump/pattern-keywords.ts";
import { dataOf } from "./hyperjump/prepare.ts";

const EMPTY_VALUES: Record<string, Json> = { string: "", number: 0, integer: 0, boolean: false, object: {}, array: [] };

export function adviceAt(outline: Outline, { path, scalars }: Route): Advice {
  let roots = [outline.root];
  for (const [depth, step] of path.entries()) {
    const known = new Map(scalars[depth]);
    // The member that is being asked about must not rule out its own other choices.
    if (depth === path.length - 1) known.delete(String(step));
    roots = applicable(outline, roots, known).flatMap((url) => subschemas(outline, url, step));
  }
  const known = scalars[path.length] ?? new Map();
  const urls = applicable(outline, roots, known);
  const certain = outline.closure(roots, (url) => {
    const open = outline.branches(url).filter((branch) => urls.includes(branch));
    return [...outline.conjuncts(url), ...(open.length === 1 ? open : [])];
  });
  const required = new Set(certain.flatMap((url) => outline.keyword<string[]>(url, "required") ?? []));
  const byName = new Map<string, string[]>([...required].map((name) => [name, []]));
  for (const [name, url] of outline.members(urls))
    if (!outline.isFalse(url)) byName.set(name, [...(byName.get(name) ?? []), url]);
  const members = [...byName].map(([name, own]) => ({
    name,
    isRequired: required.has(name),
    ...valueAdvice(outline, applicable(outline, own, new Map())),
  }));
  return { ...valueAdvice(outline, urls), members };
}

/** A value to start from: the default, else the first choice, else an empty one of the right type. */
export function startingValue(outline: Outline, urls: string[]): Json {
  const { suggestions, choices, types } = valueAdvice(outline, applicable(outline, urls, new Map()));
  const given = suggestions.find(({ isDefault }) => isDefault) ?? choices[0];
  return given ? given.value : (EMPTY_VALUES[types[0] ?? ""] ?? null);
}

function applicable(outline: Outline, roots: string[], known: ReadonlyMap<string, Scalar>): string[] {
  const isPossible = (url: string): boolean =>
    outline.members(outline.always(url)).every(([name, member]) => {
      const choices = known.has(name) ? outline.always(member).flatMap((inner) => outline.choices(inner) ?? []) : [];
      return choices.every(({ scalars }) => scalars.has(known.get(name) as Scalar));
    });
  return outline.closure(roots, (url) => {
    const branches = outline.branches(url);
    const possible = branches.filter(isPossible);
    const [condition, then] = outline.keyword<string[]>(url, "then") ?? [];
    const ruledOut = condition !== undefined && !isPossible(condition) ? then : undefined;
    const consequences = outline.consequences(url).filter((other) => other !== ruledOut);
    return [...outline.conjuncts(url), ...(possible.length > 0 ? possible : branches), ...consequences];
  });
}

function subschemas(outline: Outline, url: string, step: string | number): string[] {
  if (typeof step === "number") {
    const listed = outline.keyword<string[] | string>(url, "prefixItems") ?? outline.keyword(url, "draft-04/items");
    const [, rest] =
      outline.keyword<[number, string]>(url, "items") ?? outline.keyword(url, "draft-04/additionalItems") ?? [];
    const item = typeof listed === "string" ? listed : (listed?.[step] ?? rest);
    return item === undefined ? [] : [item];
  }
  const patterns = outline.keyword<[RegExp, string][]>(url, "patternProperties") ?? [];
  const additional = outline.keyword<Additional>(url, "additionalProperties");
  return [
    ...outline.members([url]).flatMap(([name, member]) => (name === step ? [member] : [])),
    ...patterns.flatMap(([pattern, member]) => (pattern.test(step) ? [member] : [])),
    ...(additional && !additional[0].test(step) ? [additional[1]] : []),
  ];
}

function valueAdvice(outline: Outline, urls: string[]): ValueAdvice {
  const all = <T>(name: string): T[] =>
    urls.map((url) => outline.keyword<T>(url, name)).filter((value) => value !== undefined);
  const choices = urls.flatMap((url) => {
    const values = outline.choices(url)?.values ?? [];
    const notes = outline.keyword<[string, Json]>(url, "unknown#enumDescriptions")?.[1];
    const noteOf = (index: number): unknown =>
      Array.isArray(notes) ? notes[index] : values.length === 1 && descriptionOf(outline, url);
    return values.map((value, index) => ({ value, description: textOf(noteOf(index)) }));
  });
  const suggestions = [
    ...all<Json>("default")
      .slice(0, 1)
      .map((value) => ({ value: dataOf(value), isDefault: true })),
    ...all<Json[]>("examples")
      .flat()
      .map((value) => ({ value: dataOf(value), isDefault: false })),
  ];
  return {
    description: urls.map((url) => descriptionOf(outline, url)).find(Boolean),
    types: [...new Set(all<string | string[]>("type").flat())],
    choices: [...new Map(choices.map((choice) => [JSON.stringify(choice.value), choice])).values()],
    suggestions,
  };
}

function descriptionOf(outline: Outline, url: string): string | undefined {
  const markdown = outline.keyword<[string, Json]>(url, "unknown#markdownDescription")?.[1];
  return textOf(outline.keyword(url, "description") ?? markdown ?? outline.keyword(url, "title"));
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
