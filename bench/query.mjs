import { jsonpath } from "json-p3";
import { query } from "../src/main/typescript/entries/library/query.ts";
import { generate, SHAPES } from "./documents.mjs";
import { insist, milliseconds, ratio, table, timed } from "./measure.mjs";

const text = generate(SHAPES["indented records"], 10);
const row = table("A filter over 10 MB of records", "Query", "Matches", "JSON.parse and json-p3", "jsonproof");

for (const filter of ["$[?@.price > 990].name", "$[?@.active == true && @.price > 500]"]) {
  const alone = () => jsonpath.query(filter, JSON.parse(text)).length;
  const matches = alone();
  const peer = await timed(alone);
  const ours = await timed(() => insist(query(text, filter).length === matches, `${matches} matches`));
  row(`\`${filter}\``, matches.toLocaleString("en"), milliseconds(peer), ratio(ours, peer));
}
