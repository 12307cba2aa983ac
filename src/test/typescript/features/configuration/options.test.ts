import { editorOptionsRegistry } from "monaco-editor/editor/common/config/editorOptions";
import { expect, test } from "vitest";
import monacoOptions from "../../../../main/typescript/features/configuration/monaco-options.js";
import { formsOf } from "../../../../main/typescript/features/configuration/option-schema.ts";
import {
  BOUNDS,
  CONFIGURATION_SCHEMA,
  REFUSED,
  refusalOf,
} from "../../../../main/typescript/features/configuration/options.ts";

const schemaAt = (root, name) => name.split(".").reduce((group, step) => group?.properties?.[step], root);

test("each of Monaco's options is either allowed or refused", () => {
  const names = editorOptionsRegistry.map(({ name }) => name).filter((name) => name !== "_never_");
  expect(names.length).toBeGreaterThan(150);
  expect(names.filter((name) => !schemaAt(CONFIGURATION_SCHEMA, name) === !refusalOf(name))).toEqual([]);
});

test("each safeguard names an option that Monaco still has", () => {
  const exists = (name) => schemaAt(monacoOptions, name) || monacoOptions.undescribed.includes(name);
  expect(Object.keys(REFUSED).filter((name) => !exists(name))).toEqual([]);
  for (const [name, bounds] of Object.entries(BOUNDS)) {
    expect(formsOf(schemaAt(CONFIGURATION_SCHEMA, name)), name).toContainEqual(expect.objectContaining(bounds));
  }
});

test("options and their choices keep Monaco's descriptions, without VS Code's links", () => {
  expect(schemaAt(CONFIGURATION_SCHEMA, "tabSize").description).toContain("`detectIndentation`");
  const side = schemaAt(CONFIGURATION_SCHEMA, "minimap.size");
  expect(side.enumDescriptions).toHaveLength(side.enum.length);
});
