// Hyperjump insists on the `u` flag, which refuses common patterns such as `\_`, and joins the patterns of
// `patternProperties` into one, which breaks their back-references.
import { entries, value as schemaValue } from "@hyperjump/browser";
import { Validation } from "@hyperjump/json-schema/experimental";
import { isJsonObject, type JsonObject } from "../../../core/plain-value.ts";
import { mendKeyword } from "./evaluation.ts";

/** The compiled form of `additionalProperties`: the test for a name that other keywords cover, and the schema for the rest. */
export type Additional = [covered: { test(name: string): boolean }, schema: string];

export function mendPatternKeywords(): void {
  mendKeyword<RegExp>("pattern", { compile: async (schema) => regExpOf(schemaValue(schema)) });
  mendKeyword<[RegExp, string][]>("patternProperties", {
    compile: async (schema, ast) => {
      const compiled: [RegExp, string][] = [];
      for await (const [pattern, member] of entries(schema)) {
        compiled.push([regExpOf(pattern), await Validation.compile(member as typeof schema, ast, schema)]);
      }
      return compiled;
    },
  });
  mendKeyword<Additional>("additionalProperties", {
    compile: async (schema, ast, parent) => {
      const namesIn = (keyword: string): string[] => {
        const members = schemaValue<JsonObject>(parent)[keyword];
        return isJsonObject(members) ? Object.keys(members) : [];
      };
      const names = new Set(namesIn("properties"));
      const patterns = namesIn("patternProperties").map(regExpOf);
      const test = (name: string): boolean => names.has(name) || patterns.some((pattern) => pattern.test(name));
      return [{ test }, await Validation.compile(schema, ast, parent)];
    },
  });
}

function regExpOf(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return new RegExp(pattern);
  }
}
