import type { JSONDocument } from "../../core/ast/document.ts";
import { languageOf, Queryable, QueryError } from "../query/index.ts";
import { type Alignment, align } from "./alignment.ts";
import { Kind, NONE, Tree } from "./tree.ts";

export type ChangeKind = "added" | "removed" | "changed" | "moved";

/** By nodes, one of which may be `NONE`. */
export interface Difference {
  kind: ChangeKind;
  left: number;
  right: number;
}

export interface Rules {
  /** Arrays are then compared as bags: how often an item is there still counts. */
  ignoreOrder?: boolean | undefined;
  /** JSONPaths of values that do not count. */
  ignore?: readonly string[] | undefined;
}

/** For a patch, which must know more than the differences: each container's own come before any inside its items. */
export interface Listener {
  onArray(right: number[], alignment: Alignment, node: number): void;
  /** Of an object's member that no later one of its name hides, or of a value that is replaced. */
  onValue(difference: Difference, rightParent: number): void;
}

/** What differs between two valid documents. */
export class Comparison {
  readonly left: Tree;
  readonly right: Tree;
  /** In the order of the right text, with what was removed where it was. */
  readonly differences: Difference[] = [];
  readonly ignoresAnything: boolean;
  /** For each node of a side, the one that it became or came from, plus one. */
  readonly #partners: [Int32Array, Int32Array];
  readonly #ignoresOrder: boolean;
  readonly #listener: Listener | undefined;

  /** Throws an `InvalidJsonError` on invalid text, and a `QueryError` for a bad path. */
  constructor(
    left: JSONDocument,
    right: JSONDocument,
    { ignoreOrder = false, ignore = [] }: Rules,
    listen?: (comparison: Comparison) => Listener,
  ) {
    this.left = new Tree(left, ignoredIn(left, ignore), ignoreOrder);
    this.right = new Tree(right, ignoredIn(right, ignore), ignoreOrder);
    this.#partners = [new Int32Array(this.left.size), new Int32Array(this.right.size)];
    this.#ignoresOrder = ignoreOrder;
    this.ignoresAnything = ignoreOrder || ignore.length > 0;
    this.#listener = listen?.(this);
    this.#compare(0, 0, true);
  }

  /** The later members of each name that an object has twice. */
  get duplicates(): { side: "left" | "right"; node: number }[] {
    return (["left", "right"] as const).flatMap((side) => {
      const tree = this[side];
      const repeats = tree.document.analysis.findings.filter(({ code }) => code === "duplicate-key");
      return repeats.map(({ start }) => ({ side, node: tree.nodeAt(start) }));
    });
  }

  /** Where the nearest value at or before the offset that both texts have starts in each. */
  counterpart(isFromLeft: boolean, offset: number): { own: number; other: number } {
    const [own, other] = isFromLeft ? [this.left, this.right] : [this.right, this.left];
    const partners = this.#partners[isFromLeft ? 0 : 1];
    let node = own.nodeAt(offset);
    while (node > 0 && partners[node] === 0) node--;
    return { own: own.itemStart(node), other: other.itemStart(Math.max((partners[node] as number) - 1, 0)) };
  }

  /** `counts` is false under a member that a later one hides. */
  #compare(a: number, b: number, counts: boolean): void {
    const { left, right } = this;
    const kind = left.kind(a);
    const isSameText =
      left.hash(a) === right.hash(b) &&
      kind === right.kind(b) &&
      left.past(a) - a === right.past(b) - b &&
      left.raw(a) === right.raw(b);
    for (let step = 0, size = isSameText ? left.past(a) - a : 1; step < size; step++) {
      this.#partners[0][a + step] = b + step + 1;
      this.#partners[1][b + step] = a + step + 1;
    }
    if (isSameText || left.isIgnored(a) || right.isIgnored(b)) return;
    if (kind === right.kind(b) && kind === Kind.Object) this.#compareObjects(a, b, counts);
    else if (kind === right.kind(b) && kind === Kind.Array) this.#compareArrays(a, b, counts);
    else if (kind !== right.kind(b) || left.meaning(a) !== right.meaning(b)) this.#note("changed", a, b, counts);
  }

  #compareObjects(a: number, b: number, counts: boolean): void {
    const { left, right } = this;
    const [ours, theirs] = [left.children(a), right.children(b)];
    const byName = new Map<string | number, number[]>();
    for (const [index, member] of ours.entries()) {
      const name = left.step(member);
      if (!byName.get(name)?.push(index)) byName.set(name, [index]);
    }
    // From the end, since of several members of one name the last is the one that a parser keeps.
    const lastOnLeft = new Set(Array.from(byName.values(), (indexes) => indexes.at(-1)));
    const [toRight, toLeft] = [new Int32Array(ours.length).fill(NONE), new Int32Array(theirs.length).fill(NONE)];
    const lastOnRight = new Map<string | number, number>();
    for (let index = theirs.length - 1; index >= 0; index--) {
      const name = right.step(theirs[index] as number);
      if (!lastOnRight.has(name)) lastOnRight.set(name, index);
      toLeft[index] = byName.get(name)?.pop() ?? NONE;
      toRight[toLeft[index] as number] = index;
    }
    const kept = new Set(lastOnRight.values());
    this.#walk(
      b,
      ours,
      theirs,
      { toRight, toLeft, moved: new Uint8Array(0) },
      (index, partner) => counts && (partner === NONE ? lastOnLeft.has(index) : kept.has(partner)),
    );
  }

  #compareArrays(a: number, b: number, counts: boolean): void {
    const { left, right } = this;
    const [ours, theirs] = [
      left.children(a).filter((item) => !left.isIgnored(item)),
      right.children(b).filter((item) => !right.isIgnored(item)),
    ];
    const alignment = align({ tree: left, items: ours }, { tree: right, items: theirs }, this.#ignoresOrder);
    if (counts) this.#listener?.onArray(theirs, alignment, b);
    this.#walk(b, ours, theirs, alignment, (index, partner) => counts && index !== NONE && partner !== NONE);
  }

  #walk(
    rightParent: number,
    ours: number[],
    theirs: number[],
    { toRight, toLeft, moved }: Alignment,
    countsAt: (index: number, partner: number) => boolean,
  ): void {
    const noteRemovedFrom = (first: number): void => {
      for (let index = first; toRight[index] === NONE; index++) {
        const node = ours[index] as number;
        if (!this.left.isIgnored(node)) this.#note("removed", node, NONE, countsAt(index, NONE), rightParent);
      }
    };
    noteRemovedFrom(0);
    for (let partner = 0; partner < theirs.length; partner++) {
      const index = toLeft[partner] as number;
      const node = theirs[partner] as number;
      const counts = countsAt(index, partner);
      if (index === NONE) {
        if (!this.right.isIgnored(node)) this.#note("added", NONE, node, counts);
        continue;
      }
      if (moved[index]) this.#note("moved", ours[index] as number, node, false);
      this.#compare(ours[index] as number, node, counts);
      noteRemovedFrom(index + 1);
    }
  }

  #note(kind: ChangeKind, left: number, right: number, counts: boolean, rightParent = NONE): void {
    const difference = { kind, left, right };
    this.differences.push(difference);
    if (counts) this.#listener?.onValue(difference, rightParent);
  }
}

/** The starts of the values that the paths match, and `NONE` for the root. */
function ignoredIn(document: JSONDocument, paths: readonly string[]): Set<number> {
  const queryable = paths.length > 0 ? new Queryable(document) : undefined;
  const starts = paths.flatMap((path) => {
    if (languageOf(path) !== "jsonpath")
      throw new QueryError("A path to ignore is a JSONPath, such as `$..updatedAt`", { start: 0, end: path.length });
    const answer = queryable?.run(path);
    return answer?.kind === "matches" ? answer.values.map(({ start, parent }) => (parent ? start : NONE)) : [];
  });
  return new Set(starts);
}
