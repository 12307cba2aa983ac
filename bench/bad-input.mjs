import { repair, validate } from "../src/main/typescript/entries/library/index.ts";
import { flat } from "./documents.mjs";
import { insist, milliseconds, ratio, SIZES, table, timed } from "./measure.mjs";

const INPUTS = {
  "open brackets": ["", "[", ""],
  "open braces": ["", "{", ""],
  quotes: ["", '"', ""],
  prose: ["", "It was a bright day, and nobody said so. \n", ""],
  "Python rows": ["[", "{'id': 7, 'name': 'amber brook', 'ok': True, 'note': None, 'tags': ['a', 'b']},\n", "{}]"],
  "values without commas": ["[", '12345 "amber"\n', "]"],
};

const large = Math.min(Math.max(...SIZES), 10);
const row = table(
  `Bad input: ${large} MB, and that against a tenth of it`,
  ...["Input", "validate", "Growth", "repair", "Growth"],
);

for (const [name, [opener, piece, closer]] of Object.entries(INPUTS)) {
  const texts = [large / 10, large].map((size) => flat(opener + piece.repeat((size * 1e6) / piece.length) + closer));
  const cells = [];
  for (const work of [(text) => insist(!validate(text).valid, `errors in ${name}`), repair]) {
    const [shorter, longer] = [await timed(() => work(texts[0])), await timed(() => work(texts[1]))];
    cells.push(milliseconds(longer), ratio(longer, shorter));
  }
  row(name, ...cells);
}
