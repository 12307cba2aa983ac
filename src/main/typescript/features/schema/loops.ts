import type { Outline } from "./hyperjump/outline.ts";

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
