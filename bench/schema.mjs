import { validate } from "../src/main/typescript/entries/library/index.ts";
import { loadSchema } from "../src/main/typescript/entries/library/schema.ts";
import { flat, generate, SHAPES } from "./documents.mjs";
import { insist, milliseconds, ratio, table, timed } from "./measure.mjs";
import { vscodeChecker } from "./peers.mjs";

const closed = (properties) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});
const SOURCE = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "array",
  items: closed({
    id: { type: "integer", minimum: 0 },
    name: { type: "string", minLength: 1 },
    email: { type: "string", pattern: "^[^@]+@[^@]+$" },
    active: { type: "boolean" },
    price: { type: "number", maximum: 1000 },
    tags: { type: "array", items: { type: "string" } },
    address: closed({
      city: { type: "string" },
      zip: { type: "string" },
      note: { anyOf: [{ type: "string" }, { type: "null" }] },
    }),
  }),
};

const schema = await loadSchema(SOURCE);
const vscode = vscodeChecker(SOURCE);
const valid = generate(SHAPES["indented records"], 5);
const row = table("5 MB of records against a schema", "Errors", "jsonproof", "VS Code", "Against VS Code");

for (const errors of [0, 1000]) {
  // The price of every tenth record becomes a string.
  let seen = 0;
  const text = flat(
    valid.replace(/(?<="price": )[\d.]+/g, (price) =>
      seen++ % 10 === 0 && seen <= 10 * errors ? `"${price}"` : price,
    ),
  );
  const ours = await timed(() => insist(validate(text, { schema }).issues.length === errors, `${errors} issues`));
  const theirs = await timed(async () =>
    insist((await vscode(text)).diagnostics.length === errors, `${errors} diagnostics`),
  );
  row(errors, milliseconds(ours), milliseconds(theirs), ratio(ours, theirs));
}
