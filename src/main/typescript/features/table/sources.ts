// The lists of records in a document, from a sample of it.
import { toJsonPath } from "../../core/paths/path.ts";
import type { Found } from "../query/index.ts";

export interface Source {
  path: string;
  list: Found;
}

const MOST_VISITED = 300;
const MOST_MEMBERS = 60;
const MOST_SOURCES = 30;
const SAMPLE = 8;

/** The likeliest first: the one that is most of the text. */
export function sourcesIn(root: Found): Source[] {
  const found: (Source & { weight: number })[] = [];
  const queue = [root];
  for (const value of queue) {
    const children = value.first(value.type === "array" ? SAMPLE : MOST_MEMBERS);
    const weight = likelihoodOf(value, children.slice(0, SAMPLE)) * (value.end - value.start);
    if (weight > 0) found.push({ path: toJsonPath(value.path), list: value, weight });
    const inner = weight > 0 ? children.slice(0, 1) : children;
    if (queue.length < MOST_VISITED) queue.push(...inner.filter(({ type }) => type === "object" || type === "array"));
  }
  return found.sort((a, b) => b.weight - a.weight).slice(0, MOST_SOURCES);
}

function likelihoodOf({ type }: Found, sample: Found[]): number {
  const records = sample.filter((child) => child.type === "object");
  if (type === "array") {
    if (sample.length === 0) return 0;
    // One record is rather a wrapper of the list inside it.
    return (
      (2 * records.length >= sample.length ? 1 : sample[0]?.type === "array" ? 0.5 : 0.01) *
      (sample.length > 1 ? 1 : 0.3)
    );
  }
  if (records.length < 2 || records.length < sample.length) return 0;
  const names = records.flatMap((record) => record.first(MOST_MEMBERS).map(({ key }) => key));
  return new Set(names).size < names.length ? 0.8 : 0;
}
