import fc from "fast-check";
import JSON5 from "json5";
import { expect, test, vi } from "vitest";
import { pathOf } from "../../../../main/typescript/core/paths/locate.ts";
import { toPointer } from "../../../../main/typescript/core/paths/path.ts";
import { format, parse } from "../../../../main/typescript/entries/library/index.ts";
import { query } from "../../../../main/typescript/entries/library/query.ts";
import { SEEDED, validJson5 } from "../../support/arbitraries.ts";

vi.spyOn(console, "warn").mockImplementation(() => undefined);

test("formatting and sorting keep the value of JSON5", () => {
  const law = fc.property(validJson5, fc.constantFrom(0, 2), fc.boolean(), (text, indent, sortKeys) => {
    expect(JSON5.parse(format(text, { dialect: "json5", indent, sortKeys }))).toEqual(JSON5.parse(text));
  });
  fc.assert(law, SEEDED);
});

test("a path in JSON5 leads to its node's span", () => {
  const law = fc.property(validJson5, (value) => {
    const text = `/* [ */ ${value} // ]`;
    // The last node is never hidden by a later key of the same name.
    const node = [...parse(text, { dialect: "json5" }).root.walk()].at(-1);
    const match = query(text, "$..*", { dialect: "json5" }).find(({ pointer }) => pointer === toPointer(pathOf(node)));
    expect(match?.position).toEqual(node.parent && node.position);
  });
  fc.assert(law, SEEDED);
});
