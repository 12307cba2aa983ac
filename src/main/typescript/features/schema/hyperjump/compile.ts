// The one way into Hyperjump. It has each mend in this folder applied, keeps nothing global, and never fetches.
import { type Browser, value as schemaValue } from "@hyperjump/browser";
import "@hyperjump/json-schema/draft-04";
import "@hyperjump/json-schema/draft-06";
import "@hyperjump/json-schema/draft-07";
import "@hyperjump/json-schema/draft-2019-09";
import { setShouldValidateSchema } from "@hyperjump/json-schema/draft-2020-12";
import {
  buildSchemaDocument,
  type CompiledSchema,
  compile,
  defineVocabulary,
  getSchema,
  loadDialect,
  type SchemaDocument,
  Validation,
} from "@hyperjump/json-schema/experimental";
import "@hyperjump/json-schema/formats";
import { isJsonObject, type Json, type JsonObject } from "../../../core/plain-value.ts";
import { DRAFT_URIS, draftNamed } from "../drafts.ts";
import { KEYWORD_PREFIX } from "./evaluation.ts";
import { mendNumberKeywords } from "./number-keywords.ts";
import { mendPatternKeywords } from "./pattern-keywords.ts";
import { isLegacy, prepare, type Source } from "./prepare.ts";

/** What went wrong, and in which schema. */
export class CompileError extends Error {
  readonly url: string;
  /** The schema's `$ref`, where that is what failed. */
  readonly reference: string | undefined;

  constructor(cause: unknown, url: string, reference: string | undefined) {
    super((cause as Error).message, { cause });
    this.url = url;
    this.reference = reference;
  }
}

type Documents = Record<string, SchemaDocument>;

const ANNOTATIONS = /\/(?:title|description|default|examples|unknown#.*)$/;

/** Has Hyperjump learn the vocabularies of a custom meta-schema, which it does by reading it. */
export function learnDialect(source: Source): void {
  documentOf(source);
}

/** `find` gives each other document that is referred to, or throws. */
export async function compileSchema(root: Source, find: (uri: string) => Source): Promise<CompiledSchema> {
  const known: Documents = Object.create(null);
  const add = (source: Source): SchemaDocument => {
    const document = documentOf(source);
    for (const [uri, embedded] of Object.entries(document.embedded ?? {})) known[uri] ??= embedded as SchemaDocument;
    known[source.uri] ??= document;
    return document;
  };
  const document = add(root);
  // Hyperjump fetches what its cache lacks, and its registry is global and refuses `file:` ids. This cache lacks nothing.
  const _cache = new Proxy(known, {
    get: (_, uri: string) => {
      const draft = draftNamed(uri);
      return known[uri] ?? (draft ? known[DRAFT_URIS[draft]] : add(find(uri)));
    },
  });
  return compile(await getSchema(document.baseUri, { _cache, document } as unknown as Browser));
}

function documentOf(source: Source): SchemaDocument {
  return buildSchemaDocument(prepare(source.schema, source) as JsonObject, source.uri, source.dialect);
}

/**
 * Up to draft 7, Hyperjump replaces a schema by what its `$ref` points to. That loses the `definitions` beside a root
 * `$ref`, and never ends on a loop. Here it is the keyword of the later drafts, and its siblings are dropped afterwards.
 * Real draft 4 schemas also use `const`.
 */
function mendLegacyDialects(): void {
  const mends = "urn:jsonproof:legacy";
  defineVocabulary(mends, { $ref: `${KEYWORD_PREFIX}ref`, const: `${KEYWORD_PREFIX}const` });
  for (const dialect of Object.values(DRAFT_URIS).filter(isLegacy))
    loadDialect(dialect, { [dialect]: true, [mends]: true }, true);
}

/** Hyperjump's errors do not say where they arose. */
function mendCompilation(): void {
  const compileStock = Validation.compile;
  Validation.compile = async (schema, ast, parent) => {
    const value = schemaValue<Json | undefined>(schema);
    if (typeof value !== "boolean" && !isJsonObject(value)) throw new Error("There is no schema at that place");
    const reference = (value as JsonObject).$ref as { href?: string } | undefined;
    const url = await compileStock(schema, ast, parent).catch((cause: unknown) => {
      if (cause instanceof CompileError) throw cause;
      const isPattern = cause instanceof SyntaxError;
      throw new CompileError(
        cause,
        `${schema.document.baseUri}#${encodeURI(schema.cursor)}`,
        isPattern ? undefined : reference?.href,
      );
    });
    const keywords = ast[url];
    if (reference?.href !== undefined && isLegacy(schema.document.dialectId) && Array.isArray(keywords)) {
      ast[url] = keywords.filter(([id]) => id === `${KEYWORD_PREFIX}ref` || ANNOTATIONS.test(id));
    }
    return url;
  };
}

// Schemas are checked by `load.ts`, which can say what is wrong with them.
setShouldValidateSchema(false);
mendLegacyDialects();
mendCompilation();
mendNumberKeywords();
mendPatternKeywords();
