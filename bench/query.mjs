import { jsonpath } from "json-p3";
import { query } from "../src/main/typescript/entries/library/query.ts";
import { generate, SHAPES } from "./documents.mjs";
import { insist, milliseconds, ratio, table, timed } from "./measure.mjs";

const text = generate(SHAPES["indented records"], 10);
const row = table(
  "Queries over 10 MB of records, against JSON.parse",
  "Query",
  "Matches",
  "JSON.parse",
  "jsonproof",
  "json-p3",
);

for (const path of ["$[?@.price > 990].name", "$[?@.active == true && @.price > 500]", "$..city", "$[20000].name"]) {
  const byPeer = () => Array.from(jsonpath.lazyQuery(path, JSON.parse(text))).length;
  const matches = byPeer();
  const parse = await timed(() => JSON.parse(text));
  const ours = await timed(() => insist(query(text, path).length === matches, `${matches} matches`));
  row(
    `\`${path}\``,
    matches.toLocaleString("en"),
    milliseconds(parse),
    ratio(ours, parse),
    ratio(await timed(byPeer), parse),
  );
}
