import { format } from "../src/main/typescript/entries/library/index.ts";
import { generate, SHAPES } from "./documents.mjs";
import { milliseconds, ratio, SIZES, table, timed } from "./measure.mjs";

const row = table(
  "format, against JSON.stringify(JSON.parse(text), null, 2)",
  ...["Shape", "MB", "Peer", "Format", "Minify", "Sort keys"],
);

const size = Math.min(Math.max(...SIZES), 10);
for (const [name, shape] of Object.entries(SHAPES)) {
  if (shape.dialect) continue;
  const text = generate(shape, size);
  const peer = await timed(() => JSON.stringify(JSON.parse(text), null, 2));
  const cells = [];
  for (const options of [{}, { indent: 0 }, { sortKeys: true }])
    cells.push(ratio(await timed(() => format(text, options)), peer));
  row(name, size, milliseconds(peer), ...cells);
}
