import type { Advice, Route, ValueAdvice } from "../../platform/documents/feature.ts";
import { formsOf, memberSchema, type OptionSchema } from "./option-schema.ts";
import { CONFIGURATION_SCHEMA } from "./options.ts";

export function configurationAdvice({ path }: Route): Advice {
  let schemas = [CONFIGURATION_SCHEMA];
  for (const step of path) {
    schemas = schemas
      .flatMap(formsOf)
      .flatMap((form) => (typeof step === "number" ? form.items : memberSchema(form, step)) ?? []);
  }
  const members = schemas
    .flatMap(formsOf)
    .flatMap(({ properties = {} }) => Object.entries(properties))
    .map(([name, schema]) => ({ name, isRequired: false, ...valueAdvice([schema]) }));
  return { ...valueAdvice(schemas), members };
}

function valueAdvice(schemas: OptionSchema[]): ValueAdvice {
  const forms = schemas.flatMap(formsOf);
  return {
    description: [...schemas, ...forms].find(({ description }) => description)?.description,
    types: [...new Set(forms.flatMap(({ type }) => type ?? []))],
    choices: forms.flatMap(({ enum: choices = [], enumDescriptions }) =>
      choices.map((value, index) => ({ value, description: enumDescriptions?.[index] || undefined })),
    ),
    suggestions: [],
  };
}
