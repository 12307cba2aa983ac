// Two ways to find what stays in place when one list becomes another.
import { firstIndex } from "../../core/text/position.ts";
import { NONE } from "./tree.ts";

/** The search costs the square of this. */
const MOST_EDITS = 1000;

/**
 * The items that a shortest list of insertions, removals and replacements leaves alone: for each of `a`, its index in
 * `b` or `NONE`. Undefined where that takes too many edits.
 */
export function keptByFewestEdits(a: Float64Array, b: Float64Array): Int32Array | undefined {
  // For each number of edits and each diagonal, how far into `a` they reach.
  const reached: Int32Array[] = [];
  const goal = b.length - a.length;
  const reach = (edits: number, diagonal: number): number => reached[edits]?.[diagonal + edits] ?? -2;
  const entry = (edits: number, diagonal: number): number =>
    edits === 0
      ? 0
      : Math.max(reach(edits - 1, diagonal) + 1, reach(edits - 1, diagonal + 1) + 1, reach(edits - 1, diagonal - 1));
  let effort = 20 * (a.length + b.length) + MOST_EDITS ** 2;
  for (let edits = 0; reach(edits - 1, goal) < a.length; edits++) {
    if (Math.max(edits, Math.abs(goal)) > MOST_EDITS || effort < 0) return undefined;
    const row = new Int32Array(2 * edits + 1).fill(-2);
    for (let diagonal = Math.max(-edits, -a.length); diagonal <= Math.min(edits, b.length); diagonal++) {
      let at = Math.min(entry(edits, diagonal), a.length, b.length - diagonal);
      for (; at < a.length && a[at] === b[at + diagonal]; at++) effort--;
      row[diagonal + edits] = at;
    }
    reached.push(row);
  }
  const kept = new Int32Array(a.length).fill(NONE);
  for (let edits = reached.length - 1, diagonal = goal, past = a.length; edits >= 0; edits--) {
    const from = entry(edits, diagonal);
    for (let at = from; at < past; at++) kept[at] = at + diagonal;
    // An insertion or a removal is preferred to a replacement, since it leaves more items as they are.
    const turn = reach(edits - 1, diagonal - 1) === from ? -1 : reach(edits - 1, diagonal + 1) + 1 === from ? 1 : 0;
    diagonal += turn;
    past = Math.min(past, turn < 0 ? from : from - 1);
  }
  return kept;
}

/** Of the indexes that have a partner, the most whose partners are in rising order too. */
export function longestRising(partners: Int32Array): number[] {
  const ends: number[] = [];
  const before = new Int32Array(partners.length);
  for (let index = 0; index < partners.length; index++) {
    const partner = partners[index] as number;
    if (partner === NONE) continue;
    const isAbove = (length: number): boolean => (partners[ends[length] as number] as number) > partner;
    const length = ends.length > 0 && isAbove(ends.length - 1) ? firstIndex(ends.length, isAbove) : ends.length;
    before[index] = ends[length - 1] ?? NONE;
    ends[length] = index;
  }
  const rising: number[] = [];
  for (let index = ends.at(-1) ?? NONE; index !== NONE; index = before[index] as number) rising.push(index);
  return rising.reverse();
}
