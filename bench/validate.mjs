import { validate } from "../src/main/typescript/entries/library/index.ts";
import { generate, SHAPES, withMistakes } from "./documents.mjs";
import { insist, milliseconds, ratio, SIZES, table, timed } from "./measure.mjs";
import { jsonParse, vscodeChecker } from "./peers.mjs";

const vscode = vscodeChecker();
const row = table(
  "validate, against JSON.parse of the valid text",
  ...["Shape", "MB", "JSON.parse", "Valid", "1 mistake", "10 mistakes", "Faster than VS Code"],
);

for (const size of SIZES) {
  for (const [name, shape] of Object.entries(SHAPES)) {
    const { dialect } = shape;
    const text = generate(shape, size);
    const peer = await timed(() => jsonParse(text, dialect));
    const times = [];
    for (const mistakes of [0, 1, 10]) {
      const subject = withMistakes(text, mistakes);
      const errors = () => validate(subject, { dialect }).issues.filter(({ severity }) => severity === "error");
      times.push(await timed(() => insist(errors().length === mistakes, `${mistakes} errors in ${name}`)));
    }
    // VS Code does not check JSON Lines.
    const lead = dialect ? "–" : ratio(await timed(() => vscode(text)), times[0]);
    row(name, size, milliseconds(peer), ...times.map((time) => ratio(time, peer)), lead);
  }
}
