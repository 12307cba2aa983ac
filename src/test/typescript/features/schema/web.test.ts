import { expect, test } from "vitest";
import { readCatalogue, searchCatalogue } from "../../../../main/typescript/features/schema/catalogue.ts";
import { gather } from "../../../../main/typescript/features/schema/gather.ts";
import { inspectSchema, missingFrom } from "../../../../main/typescript/features/schema/inspection.ts";
import {
  addressOf,
  asSchemaSet,
  MAX_SCHEMA_FILES,
  MAX_SCHEMA_SIZE,
  NO_SCHEMA,
} from "../../../../main/typescript/features/schema/schema-set.ts";

const HOST = "https://schemas.test/";

test.each([
  ["https://a.test/s.json#/x", "https://a.test/s.json"],
  ["http://a.test/s.json", "https://a.test/s.json"],
  ["http://localhost:8080/s.json", "http://localhost:8080/s.json"],
  ["http://localhost.a.test/s.json", "https://localhost.a.test/s.json"],
  ["https://me:secret@a.test/", undefined],
  ["file:///s.json", undefined],
  ["./s.json", undefined],
])("%s is fetched from %s", (uri, address) => expect(addressOf(uri)).toBe(address));

const entries = readCatalogue({
  schemas: [
    {
      name: "Wharf",
      description: "Where a boat ties up",
      fileMatch: ["**/.wharf/*.json", "**/.wharf/dock.json"],
      url: HOST,
    },
    { name: "Boat", fileMatch: ["boat*.json", "*.hull.{json,yml}", 3], url: HOST },
    { name: "Local", url: "http://localhost/s.json" },
    null,
  ],
});

test.each([
  ["Boat.prod.json", ["Boat"]],
  ["a.hull.yml", ["Boat"]],
  ["dock.json", ["Wharf"]],
  ["other.json", []],
  ["boat", ["Boat", "Wharf"]],
  ["", ["Wharf", "Boat"]],
])("the catalogue finds for %j %j", (query, names) => {
  expect(searchCatalogue(entries, query).map(({ name }) => name)).toEqual(names);
});

test("what is no catalogue, or no set, is refused", () => {
  expect(readCatalogue({ schemas: {} })).toBeUndefined();
  expect(asSchemaSet(NO_SCHEMA)).toBe(NO_SCHEMA);
  const huge = { name: "a", text: " ".repeat(MAX_SCHEMA_SIZE + 1) };
  for (const damage of [{ files: [] }, { files: [{ name: "a" }] }, { files: [huge] }, { draft: "constructor" }]) {
    expect(asSchemaSet({ ...NO_SCHEMA, ...damage })).toBeUndefined();
  }
});

async function gatherFrom(uri, schemaAt) {
  const asked = [];
  const { set, failure } = await gather(uri, undefined, {
    download: async (address) => {
      asked.push(address);
      const schema = schemaAt(address.replace(HOST, ""));
      return schema ? { text: JSON.stringify(schema) } : { failure: { cause: "status", address } };
    },
    findMissing: async (partial) => missingFrom(partial),
  });
  return { asked, set, failure };
}

test("schemas that refer to each other are each fetched once, and a fragment is kept", async () => {
  const schemas = {
    "a.json": { $defs: { part: { items: { $ref: "sub/b.json" } } } },
    "sub/b.json": {
      items: { $ref: "../a.json" },
      properties: { x: { $ref: "https://json-schema.org/draft-07/schema" } },
    },
  };
  const { asked, set } = await gatherFrom(`${HOST}a.json#/$defs/part`, (path) => schemas[path]);
  expect(asked).toEqual([`${HOST}a.json`, `${HOST}sub/b.json`]);
  expect(JSON.parse(set.files[0].text)).toEqual({ $ref: `${HOST}a.json#/$defs/part` });
  expect(inspectSchema(set).inspection).toMatchObject({ fault: undefined, absent: [] });
});

test("an endless chain ends at the limit, and a reference to loopback is not followed", async () => {
  const chain = await gatherFrom(`${HOST}1`, (path) => ({ items: { $ref: `${Number(path) + 1}` } }));
  expect([chain.asked.length, chain.failure.cause]).toEqual([MAX_SCHEMA_FILES, "too-many"]);
  const local = await gatherFrom(`${HOST}a`, () => ({ $ref: "http://localhost/b" }));
  expect([local.asked, local.failure.cause]).toEqual([[`${HOST}a`], "local"]);
});

test("SchemaStore's two hosts are asked as one, and one file that fails does not stop the rest", async () => {
  const STORE = "https://www.schemastore.org/";
  const refs = [
    "https://json.schemastore.org/gone",
    "https://json.schemastore.org/lint",
    `${STORE}lint.json`,
    "lint.json",
  ];
  const schemas = {
    [`${STORE}package.json`]: {
      $id: "https://json.schemastore.org/package.json",
      items: { anyOf: refs.map(($ref) => ({ $ref })) },
    },
    [`${STORE}lint.json`]: { $id: "https://json.schemastore.org/lint.json" },
  };
  const { asked, set, failure } = await gatherFrom(
    "https://json.schemastore.org/package",
    (address) => schemas[address],
  );
  expect(asked).toEqual(["package", "gone", "lint"].map((name) => `${STORE}${name}.json`));
  expect([failure.address, missingFrom(set)]).toEqual([`${STORE}gone.json`, [refs[0]]]);
});
