// Hyperjump has no messages, and its outputs lose which branch failed how. This keeps the tree of what failed.
import { setShouldValidateFormat } from "@hyperjump/json-schema/draft-2020-12";
import {
  type CompiledSchema,
  type EvaluationPlugin,
  interpret,
  type ValidationContext,
} from "@hyperjump/json-schema/experimental";
import { fromJs, type JsonNode } from "@hyperjump/json-schema/instance/experimental";
import type { Json } from "../../../core/plain-value.ts";
import { type Numbers, withNumbers } from "./evaluation.ts";
import { type KeywordUse, keywordUse } from "./outline.ts";

export interface FailedSchema {
  url: string;
  instance: JsonNode;
  /** None for the schema `false`. */
  keywords: FailedKeyword[];
}

export interface FailedKeyword extends KeywordUse {
  /** The subschemas that failed under it. */
  schemas: FailedSchema[];
}

interface Context extends ValidationContext {
  failedKeywords?: FailedKeyword[] | undefined;
  failedSchemas?: FailedSchema[];
}

/** Undefined where the value matches. */
export function findFailure(
  compiled: CompiledSchema,
  value: Json,
  numbers: Numbers,
  assertFormats: boolean,
): FailedSchema | undefined {
  let last: FailedSchema | undefined;
  // A keyword's context is the one that its subschemas are given. Nothing is made for what passes.
  const plugin: EvaluationPlugin<Context> = {
    afterKeyword(node, _, context, isValid, schemaContext) {
      if (isValid) return;
      schemaContext.failedKeywords ??= [];
      schemaContext.failedKeywords.push({ ...keywordUse(node), schemas: context.failedSchemas ?? [] });
    },
    afterSchema(url, instance, context, isValid) {
      if (isValid) return;
      last = { url, instance, keywords: context.failedKeywords ?? [] };
      context.failedKeywords = undefined;
      context.failedSchemas ??= [];
      context.failedSchemas.push(last);
    },
  };
  setShouldValidateFormat(assertFormats);
  const { valid } = withNumbers(numbers, () => interpret(compiled, fromJs(value), { plugins: [plugin] }));
  return valid ? undefined : last;
}
