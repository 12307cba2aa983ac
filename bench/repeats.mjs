import { jsonrepair } from "jsonrepair";
import { repair, validate } from "../src/main/typescript/entries/library/index.ts";
import { REPEATED, spoiled } from "../src/test/typescript/support/mistakes/repeats.ts";
import { flat } from "./documents.mjs";
import { insist, ratio, table, timed } from "./measure.mjs";

const SIZE = 1e6;
const row = table(
  "One mistake in every record of 1 MB, against JSON.parse of the valid text",
  ...["Mistake", "validate", "repair", "jsonrepair"],
);

function minified(mend, text) {
  try {
    return JSON.stringify(JSON.parse(mend(text)));
  } catch {
    return undefined;
  }
}

for (const kind of Object.keys(REPEATED)) {
  const sample = spoiled(kind, Math.round((100 * SIZE) / spoiled(kind, 100).text.length));
  const [text, meant] = [flat(sample.text), flat(sample.meant)];
  const value = JSON.stringify(JSON.parse(meant));
  insist(minified((broken) => repair(broken).text, text) === value, `the value meant for ${kind}`);
  const parsing = await timed(() => JSON.parse(meant));
  const ours = [await timed(() => validate(text)), await timed(() => repair(text))];
  const theirs = minified(jsonrepair, text);
  const peer =
    theirs === value ? ratio(await timed(() => jsonrepair(text)), parsing) : theirs ? "another value" : "fails";
  row(kind, ...ours.map((time) => ratio(time, parsing)), peer);
}
