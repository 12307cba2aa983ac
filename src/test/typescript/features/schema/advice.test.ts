import { expect, test } from "vitest";
import { loadSchema } from "../../../../main/typescript/entries/library/schema.ts";

const schema = await loadSchema({
  $schema: "http://json-schema.org/draft-07/schema#",
  properties: { shapes: { items: { oneOf: [{ $ref: "#/definitions/circle" }, { $ref: "#/definitions/box" }] } } },
  patternProperties: { "^x-": { $ref: "#/definitions/size", description: "An extension" } },
  definitions: {
    size: { type: "number", default: 0, description: "In metres" },
    circle: { properties: { kind: { const: "circle", title: "Round" }, radius: { $ref: "#/definitions/size" } } },
    box: {
      properties: { fill: {}, kind: { const: "box" }, width: { $ref: "#/definitions/size" } },
      required: ["width"],
    },
  },
});
const adviceAt = (path, shape = {}) =>
  schema.adviceAt({ path, scalars: [new Map(), new Map(), new Map(Object.entries(shape))] });

test("members come from the branches that are still possible, required ones first", () => {
  const names = (shape) =>
    adviceAt(["shapes", 0], shape).members.map(({ name, isRequired }) => name + (isRequired ? "*" : ""));
  expect(names({})).toEqual(["kind", "radius", "fill", "width"]);
  expect(names({ kind: "box" })).toEqual(["width*", "fill", "kind"]);
});

test("a discriminator offers the choices of every branch", () => {
  expect(adviceAt(["shapes", 0, "kind"], { kind: "box" }).choices).toEqual([
    { value: "circle", description: "Round" },
    { value: "box", description: undefined },
  ]);
});

test("a value has its description, type and default through a $ref", () => {
  expect(adviceAt(["x-a"])).toMatchObject({
    description: "An extension",
    types: ["number"],
    suggestions: [{ value: 0, isDefault: true }],
  });
});
