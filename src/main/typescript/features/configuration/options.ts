import type { Refusal } from "../../core/issues/catalogue/configuration.ts";
import { SWITCH_NAME, THEMES } from "./mode.ts";
import monacoOptions from "./monaco-options.js";
import type { OptionSchema } from "./option-schema.ts";
import { BOUNDS, REFUSED, REFUSED_CHOICES } from "./safeguards.ts";

/** Everything that a document may set. */
export const CONFIGURATION_SCHEMA: OptionSchema = {
  type: "object",
  properties: {
    [SWITCH_NAME]: { description: "Applies this document to the editor as its configuration.", type: "boolean" },
    theme: {
      description: "The colours of the editor and of the page.",
      type: "string",
      enum: [...THEMES],
      enumDescriptions: ["Light.", "Dark.", "High contrast, dark.", "High contrast, light."],
    },
    ...safeguardMembers(monacoOptions.properties, ""),
  },
};

/** Why a real option of Monaco, given by its dotted name, is not in the schema. */
export function refusalOf(name: string): Refusal | undefined {
  if (Object.hasOwn(REFUSED, name)) return REFUSED[name];
  return monacoOptions.undescribed.includes(name) ? "reserved" : undefined;
}

function safeguardMembers(properties: Record<string, OptionSchema>, prefix: string): Record<string, OptionSchema> {
  const allowed = Object.entries(properties).filter(([name]) => !refusalOf(prefix + name));
  return Object.fromEntries(allowed.map(([name, schema]) => [name, safeguard(schema, prefix + name)]));
}

function safeguard(schema: OptionSchema, name: string): OptionSchema {
  if (schema.anyOf) return { ...schema, anyOf: schema.anyOf.map((form) => safeguard(form, name)) };
  if (schema.properties) return { ...schema, properties: safeguardMembers(schema.properties, `${name}.`) };
  if (schema.enum) {
    const isKept = (_: unknown, index: number): boolean => schema.enum?.[index] !== REFUSED_CHOICES[name];
    return { ...schema, enum: schema.enum.filter(isKept), enumDescriptions: schema.enumDescriptions?.filter(isKept) };
  }
  return schema.type === "number" || schema.type === "integer" ? { ...schema, ...BOUNDS[name] } : schema;
}
