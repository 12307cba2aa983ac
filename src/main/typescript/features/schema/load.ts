import { JSONDocument } from "../../core/ast/document.ts";
import { isError } from "../../core/issues/finding.ts";
import { escapeUnprintable, quoted } from "../../core/issues/quoting.ts";
import { pathOf } from "../../core/paths/locate.ts";
import { toPointer } from "../../core/paths/path.ts";
import { isJsonObject, type Json } from "../../core/plain-value.ts";
import { percentDecoded } from "../../core/syntax/escapes.ts";
import { DEFAULT_DRAFT, DRAFT_URIS, type Draft, draftNamed } from "./drafts.ts";
import { CompileError, compileSchema, learnDialect } from "./hyperjump/compile.ts";
import { findLoop } from "./hyperjump/outline.ts";
import { dialectNamed, type Source } from "./hyperjump/prepare.ts";
import type { SchemaOptions } from "./load-schema.ts";
import { LoadedSchema } from "./schema.ts";
import { SchemaError, type SchemaPlace } from "./schema-error.ts";

export interface Library {
  /** Where the schema came from, which its relative references start from unless it has an `$id`. */
  base?: string | undefined;
  /** The parsed schema at a URI, if there is one. `fromRoot` is that URI relative to the schema's own, or itself. */
  find(uri: string, fromRoot: string): unknown;
}

/** Stands for the place of a schema that has none. No such host can exist. */
const NOWHERE = "https://schema.invalid/";
const MOST_META_LEVELS = 8;
const metaSchemas = new Map<Draft, Promise<LoadedSchema>>();

/** Finds a document by its key, and failing that by its `$id`. */
export function libraryOf(documents: Record<string, unknown>, base?: string): Library {
  const bare = (uri: unknown): string => String(uri).replace(/^\.\/|#$/g, "");
  const find = (uri: string, fromRoot: string): unknown => {
    const key = Object.keys(documents).find((name) => [uri, fromRoot, decoded(fromRoot)].includes(bare(name)));
    if (key !== undefined) return documents[key];
    return Object.values(documents).find((other) => isJsonObject(other) && bare(other.$id ?? other.id) === uri);
  };
  return { base, find };
}

export async function loadFrom(schema: unknown, library: Library, options: SchemaOptions): Promise<LoadedSchema> {
  const { draft = DEFAULT_DRAFT, assertFormats = true } = options;
  if (!Object.hasOwn(DRAFT_URIS, draft))
    throw new RangeError(`draft must be one of ${Object.keys(DRAFT_URIS).join(", ")}`);
  const loader = new Loader(schema, library);
  const root = loader.sourceOf(schema, loader.base, DRAFT_URIS[draft]);
  await loader.checkSources();
  const compiled = await compileSchema(root, (uri) => loader.sourceOf(loader.find(uri), uri, root.dialect)).catch(
    async (error: unknown) => {
      // A document that is no schema explains a failure better than Hyperjump can.
      await loader.checkSources();
      throw loader.explained(error);
    },
  );
  await loader.checkSources();
  const loaded = new LoadedSchema(compiled, assertFormats);
  const loop = findLoop(loaded.outline, [loaded.outline.root], false);
  if (loop)
    throw new SchemaError("ref-loop", "A `$ref` loop: this schema refers to itself without end", loader.placeOf(loop));
  return loaded;
}

/** The schema that a draft's schemas must match. */
export function loadMetaSchema(draft: Draft): Promise<LoadedSchema> {
  const source = { schema: { $ref: DRAFT_URIS[draft] }, uri: NOWHERE, dialect: DRAFT_URIS[DEFAULT_DRAFT] };
  const loading =
    metaSchemas.get(draft) ?? compileSchema(source, () => source).then((compiled) => new LoadedSchema(compiled, false));
  metaSchemas.set(draft, loading);
  return loading;
}

class MissingDocument extends Error {}

/** The documents of one load. */
class Loader {
  readonly base: string;
  private readonly library: Library;
  /** The schema's own URI, after its `$id`. */
  private readonly rootUri: string;
  private readonly unchecked: Source[] = [];

  constructor(schema: unknown, library: Library) {
    this.library = library;
    this.base = library.base ?? NOWHERE;
    const id = isJsonObject(schema) ? (schema.$id ?? schema.id) : undefined;
    this.rootUri =
      typeof id === "string" && URL.canParse(id, this.base)
        ? new URL(id, this.base).href.replace(/#.*/, "")
        : this.base;
  }

  find(uri: string): unknown {
    const found = this.library.find(uri, this.fromRoot(uri));
    if (found === undefined) throw new MissingDocument(uri);
    return found;
  }

  sourceOf(schema: unknown, uri: string, fallback: string, level = 0): Source {
    const named = isJsonObject(schema) && typeof schema.$schema === "string" ? schema.$schema : fallback;
    const source = { schema: schema as Json, uri, dialect: dialectNamed(named, fallback) };
    if (!draftNamed(source.dialect)) source.dialect = this.customDialect(source, fallback, level);
    this.unchecked.push(source);
    return source;
  }

  /** Checks each document that has been read against its draft. */
  async checkSources(): Promise<void> {
    for (const { schema, uri, dialect } of this.unchecked.splice(0)) {
      const draft = draftNamed(dialect);
      // Draft 4 has no boolean schemas, but every tool takes them.
      if (!draft || typeof schema === "boolean") continue;
      const document = new JSONDocument(JSON.stringify(schema) ?? "null");
      const { root, findings } = document.analysis;
      const fault = findings.concat((await loadMetaSchema(draft)).check(document)).find(isError);
      if (!fault) continue;
      const node = root?.findBySpan(fault);
      const place = { ...this.placeOf(uri), pointer: node ? toPointer(pathOf(node)) : "" };
      throw new SchemaError("invalid-schema", `The schema is broken: ${fault.message}`, place);
    }
  }

  explained(error: unknown): SchemaError {
    const { cause, message } = error as Error;
    if (cause instanceof SchemaError) return cause;
    const place = this.placeOf(error instanceof CompileError ? error.url : this.base);
    const atRef = { ...place, pointer: `${place.pointer}/$ref` };
    if (cause instanceof MissingDocument) {
      const missing = this.shown(cause.message);
      return new SchemaError(
        "unresolved-ref",
        `Unresolved \`$ref\`: no schema was given for ${escapeUnprintable(missing)}`,
        atRef,
        missing,
      );
    }
    if (error instanceof CompileError && error.reference !== undefined) {
      return new SchemaError(
        "unresolved-ref",
        `Unresolved \`$ref\`: there is no schema at ${escapeUnprintable(decoded(error.reference))}`,
        atRef,
      );
    }
    return new SchemaError("invalid-schema", `The schema is broken: ${escapeUnprintable(message)}`, place);
  }

  placeOf(url: string): SchemaPlace {
    const [uri = "", fragment = ""] = url.split(/#(.*)/s);
    return { uri: uri === this.base || uri === this.rootUri ? "" : this.shown(uri), pointer: decoded(fragment) };
  }

  /** A meta-schema of the user's own either lists its vocabularies, or adds nothing that is checked to its own draft. */
  private customDialect({ uri, dialect }: Source, fallback: string, level: number): string {
    const place = { ...this.placeOf(uri), pointer: "/$schema" };
    if (/json-schema\.org\/draft/.test(dialect) || level > MOST_META_LEVELS) {
      throw new SchemaError("invalid-schema", `The draft ${escapeUnprintable(dialect)} is not supported`, place);
    }
    const meta = this.library.find(dialect, this.fromRoot(dialect));
    if (!isJsonObject(meta))
      throw new SchemaError(
        "unresolved-ref",
        `${quoted("$schema")} names no known draft, and no schema was given for ${escapeUnprintable(dialect)}`,
        place,
        dialect,
      );
    const source = this.sourceOf(meta, dialect, fallback, level + 1);
    if (!isJsonObject(meta.$vocabulary)) return source.dialect;
    try {
      learnDialect(source);
    } catch (error) {
      throw this.explained(error);
    }
    return dialect;
  }

  private fromRoot(uri: string): string {
    const folder = this.rootUri.slice(0, this.rootUri.lastIndexOf("/") + 1);
    return uri.startsWith(folder) ? uri.slice(folder.length) : uri;
  }

  private shown(uri: string): string {
    return uri.startsWith(NOWHERE) ? decoded(uri.slice(NOWHERE.length)) : uri;
  }
}

function decoded(text: string): string {
  return percentDecoded(text) ?? text;
}
