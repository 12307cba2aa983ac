import { create } from "jsondiffpatch";
import { compare } from "../src/main/typescript/entries/library/compare.ts";
import { generate, SHAPES } from "./documents.mjs";
import { insist, milliseconds, ratio, table, timed } from "./measure.mjs";

/** jsondiffpatch takes time and memory with the square of an array's length. */
const LARGEST_FOR_PEER = 1;
const peer = create({ objectHash: (item) => item.id });
const shuffled = (records) =>
  records
    .map((record, index) => [Math.imul(index, 0x9e3779b1), record])
    .sort((a, b) => a[0] - b[0])
    .map(([, record]) => record);
const EDITS = {
  "a few edits": (records) =>
    records.toSpliced(100, 1).map((record, index) => (index % 1000 === 5 ? { ...record, price: -1 } : record)),
  reversed: (records) => records.toReversed(),
  shuffled,
  "wholly different": (records) => records.map(({ id }) => ({ id: -1 - id, label: `other ${id}`, sizes: [id, 1] })),
};
const row = table(
  "Comparing two texts, against JSON.parse of both",
  "Second text",
  "MB",
  "JSON.parse",
  "jsonproof",
  "jsondiffpatch",
);

for (const size of [1, 10]) {
  const left = generate(SHAPES["indented records"], size);
  for (const [name, edit] of Object.entries(EDITS)) {
    const right = JSON.stringify(edit(JSON.parse(left)), null, 2);
    const parse = await timed(() => [JSON.parse(left), JSON.parse(right)]);
    const ours = await timed(() => insist(!compare(left, right).equal, "a difference"));
    const theirs =
      size <= LARGEST_FOR_PEER &&
      (await timed(() => insist(peer.diff(JSON.parse(left), JSON.parse(right)), "a difference")));
    row(name, size, milliseconds(parse), ratio(ours, parse), theirs ? ratio(theirs, parse) : "–");
  }
}
