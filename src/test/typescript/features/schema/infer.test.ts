import fc from "fast-check";
import { expect, test } from "vitest";
import { JSONDocument } from "../../../../main/typescript/core/ast/document.ts";
import { validate } from "../../../../main/typescript/entries/library/index.ts";
import { loadSchema } from "../../../../main/typescript/entries/library/schema.ts";
import { inferSchema } from "../../../../main/typescript/features/schema/infer.ts";
import { SEEDED, validText } from "../../support/arbitraries.ts";

test("a document passes the schema that is inferred from it", async () => {
  const awkward = fc.constantFrom("[1, 1.00000000000000000001]", '{"$ref": "#", "$id": "a", "const": {"id": "b"}}');
  const law = fc.asyncProperty(fc.oneof(validText, validText, awkward), async (text) => {
    const schema = await loadSchema(inferSchema(new JSONDocument(text)));
    expect(validate(text, { schema }).valid).toBe(true);
  });
  await fc.assert(law, { ...SEEDED, numRuns: 100 });
});

test("records are merged, and a member is required if each has it", () => {
  expect(inferSchema(new JSONDocument('{"id": 1, "a": [0.5]}\n{"id": null}', "jsonl"))).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: { id: { type: ["integer", "null"] }, a: { type: "array", items: { type: "number" } } },
    required: ["id"],
  });
});
