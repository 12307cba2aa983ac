// Which item of one array became which of the other.
import { mixed } from "./hashing.ts";
import { keptByFewestEdits, longestRising } from "./sequences.ts";
import { Kind, NONE, type Tree } from "./tree.ts";

export interface Side {
  tree: Tree;
  items: number[];
}

/** Indexes are those of `items`. */
export interface Alignment {
  /** For each left item its right one, or `NONE`, and the other way round. */
  toRight: Int32Array;
  toLeft: Int32Array;
  /** For each left item, 1 if it has moved. */
  moved: Uint8Array;
}

const ID_NAME = /^(?:_?id|uuid|guid|key|sku|slug|name|code)$|[a-z](?:Id|ID)$|[_-]id$/i;
const MOST_ID_CANDIDATES = 12;
/** A member that more records than this share says little about which is which. */
const MOST_ALIKE = 8;

export function align(left: Side, right: Side, ignoresOrder: boolean): Alignment {
  const [a, b] = [left, right].map(({ tree, items }) => new Float64Array(items.map((item) => tree.hash(item)))) as [
    Float64Array,
    Float64Array,
  ];
  const kept = ignoresOrder ? undefined : keptByFewestEdits(a, b);
  const aligner = new Aligner(left, right, kept);
  const areScalars = aligner.loose().every(({ tree, items }) => items.every((item) => tree.kind(item) > Kind.Array));
  aligner.pairBy((side, index) => (side === left ? a : b)[index]);
  const hasIds = !areScalars && aligner.pairById();
  if (!areScalars && !hasIds) aligner.pairByLikeness();
  const alignment = aligner.finish(ignoresOrder, hasIds);
  if (!kept || !areScalars) return alignment;
  // A number that was overwritten here and turns up there has not always moved.
  const plain = new Aligner(left, right, kept).finish(false, false);
  return costOf(plain, a, b) < costOf(alignment, a, b) ? plain : alignment;
}

function costOf({ toRight, toLeft, moved }: Alignment, a: Float64Array, b: Float64Array): number {
  const onLeft = toRight.reduce((cost, partner, index) => cost + (moved[index] || a[index] !== b[partner] ? 1 : 0), 0);
  return toLeft.reduce((cost, partner) => cost + (partner === NONE ? 1 : 0), onLeft);
}

class Aligner {
  readonly #left: Side;
  readonly #right: Side;
  readonly #toRight: Int32Array;
  readonly #toLeft: Int32Array;

  constructor(left: Side, right: Side, kept: Int32Array | undefined) {
    this.#left = left;
    this.#right = right;
    this.#toRight = new Int32Array(left.items.length).fill(NONE);
    this.#toLeft = new Int32Array(right.items.length).fill(NONE);
    kept?.forEach((partner, index) => void (partner !== NONE && this.#pair(index, partner)));
  }

  /** The items of each side that have no partner yet. */
  loose(): [Side, Side] {
    const of = ({ tree, items }: Side, partners: Int32Array): Side => ({
      tree,
      items: items.filter((_, index) => partners[index] === NONE),
    });
    return [of(this.#left, this.#toRight), of(this.#right, this.#toLeft)];
  }

  /** Pairs loose items that have the same key, in their order. */
  pairBy(keyOf: (side: Side, index: number) => number | undefined): void {
    const firsts = new Map<number | undefined, number>();
    const nexts = new Int32Array(this.#toLeft.length);
    for (let index = nexts.length - 1; index >= 0; index--) {
      const key = this.#toLeft[index] === NONE ? keyOf(this.#right, index) : undefined;
      if (key === undefined) continue;
      nexts[index] = firsts.get(key) ?? NONE;
      firsts.set(key, index);
    }
    for (let index = 0; index < this.#toRight.length && firsts.size > 0; index++) {
      const key = this.#toRight[index] === NONE ? keyOf(this.#left, index) : undefined;
      const partner = firsts.get(key) ?? NONE;
      if (partner === NONE) continue;
      firsts.set(key, nexts[partner] as number);
      this.#pair(index, partner);
    }
  }

  /** By a member that is named like an id, and has another value in every record of each side. Says whether there is one. */
  pairById(): boolean {
    const { tree, items } = this.loose()[0];
    const record = items.find((item) => tree.kind(item) === Kind.Object);
    const members =
      record === undefined
        ? []
        : tree.children(record).filter((member) => tree.kind(member) >= Kind.String && !tree.isIgnored(member));
    const rankOf = (member: number): number =>
      ["name", "code", "slug", "sku", "key", "guid", "uuid", "_id", "id"].indexOf(
        String(tree.step(member)).toLowerCase(),
      );
    const candidates = members
      .filter((member) => ID_NAME.test(String(tree.step(member))))
      .sort((one, other) => rankOf(other) - rankOf(one));
    for (const candidate of candidates.slice(0, MOST_ID_CANDIDATES)) {
      const [ours, theirs] = [this.#left, this.#right].map((side) =>
        side.items.map((item) => memberHash(side.tree, item, tree.nameHash(candidate))),
      );
      const isUnique = (ids: (number | undefined)[] = []): boolean => {
        const present = ids.filter((id) => id !== undefined);
        return 2 * present.length > ids.length && new Set(present).size === present.length;
      };
      if (!isUnique(ours) || !isUnique(theirs)) continue;
      this.pairBy((side, index) => (side === this.#left ? ours : theirs)?.[index]);
      return true;
    }
    return false;
  }

  /** Pairs containers that have at least half of their members in common, the likest and then the nearest first. */
  pairByLikeness(): void {
    const holders = new Map<number, number[]>();
    for (const [index, item] of this.#right.items.entries()) {
      for (const feature of this.#toLeft[index] === NONE ? featuresOf(this.#right.tree, item) : []) {
        const others = holders.get(feature);
        if (!others) holders.set(feature, [index]);
        else if (others.length <= MOST_ALIKE) others.push(index);
      }
    }
    const offers: { index: number; partner: number; likeness: number }[] = [];
    for (const [index, item] of this.#left.items.entries()) {
      const features = this.#toRight[index] === NONE ? featuresOf(this.#left.tree, item) : [];
      const votes = new Map<number, number>();
      for (const others of features.map((feature) => holders.get(feature) ?? []))
        for (const partner of others.length > MOST_ALIKE ? [] : others)
          votes.set(partner, (votes.get(partner) ?? 0) + 1);
      for (const [partner] of [...votes].sort((one, other) => other[1] - one[1]).slice(0, MOST_ALIKE)) {
        const likeness = this.#likeness(index, partner);
        if (likeness >= 0.5) offers.push({ index, partner, likeness });
      }
    }
    offers.sort(
      (one, other) =>
        other.likeness - one.likeness || Math.abs(one.index - one.partner) - Math.abs(other.index - other.partner),
    );
    for (const { index, partner } of offers)
      if (this.#toRight[index] === NONE && this.#toLeft[partner] === NONE) this.#pair(index, partner);
  }

  /** Finds the moves, and then pairs what is left between two items that stay. */
  finish(ignoresOrder: boolean, hasIds: boolean): Alignment {
    const [toRight, toLeft] = [this.#toRight, this.#toLeft];
    const staying = ignoresOrder ? [] : longestRising(toRight);
    const moved = new Uint8Array(toRight.length);
    if (!ignoresOrder) toRight.forEach((partner, index) => void (partner !== NONE && moved.fill(1, index, index + 1)));
    // An array in which nothing is recognised is taken to have been edited in place.
    const mostUnlike = hasIds ? 1 : toRight.some((partner) => partner !== NONE) ? 2 : Number.POSITIVE_INFINITY;
    let [index, partner] = [0, 0];
    for (const stay of [...staying, toRight.length]) {
      const past = toRight[stay] ?? toLeft.length;
      while (index < stay && partner < past) {
        if (toRight[index] !== NONE) index++;
        else if (toLeft[partner] !== NONE) partner++;
        else if (this.#isSameRecord(index, partner, mostUnlike)) this.#pair(index++, partner++);
        else if (stay - index > past - partner) index++;
        else partner++;
      }
      moved[stay] = 0;
      index = stay + 1;
      partner = past + 1;
    }
    return { toRight, toLeft, moved };
  }

  /** Two records that have little in common are a removal and an addition, unless they have hardly any members. */
  #isSameRecord(index: number, partner: number, mostUnlike: number): boolean {
    const [{ tree, items }, right] = [this.#left, this.#right];
    const [item, other] = [items[index] as number, right.items[partner] as number];
    if (tree.kind(item) > Kind.Array || tree.kind(item) !== right.tree.kind(other)) return true;
    return (
      Math.max(tree.children(item).length, right.tree.children(other).length) <= mostUnlike ||
      this.#likeness(index, partner) >= 0.5
    );
  }

  #likeness(index: number, partner: number): number {
    const ours = new Set(featuresOf(this.#left.tree, this.#left.items[index] as number));
    const theirs = new Set(featuresOf(this.#right.tree, this.#right.items[partner] as number));
    return [...ours].filter((feature) => theirs.has(feature)).length / Math.max(ours.size, theirs.size, 1);
  }

  #pair(index: number, partner: number): void {
    this.#toRight[index] = partner;
    this.#toLeft[partner] = index;
  }
}

function memberHash(tree: Tree, node: number, nameHash: number): number | undefined {
  const past = tree.kind(node) === Kind.Object ? tree.past(node) : node;
  for (let member = node + 1; member < past; member = tree.past(member))
    if (tree.nameHash(member) === nameHash) return tree.hash(member);
  return undefined;
}

/** A hash for each member with its name, or for each item. */
function featuresOf(tree: Tree, node: number): number[] {
  const children = tree.children(node).filter((child) => !tree.isIgnored(child));
  return children.map((child) => mixed(tree.nameHash(child), tree.hash(child)));
}
